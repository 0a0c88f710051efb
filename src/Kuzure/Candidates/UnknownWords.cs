using System.Runtime.CompilerServices;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>Proposes words that no dictionary has, where the segmenter would put one.</summary>
internal sealed class UnknownWords(
    SystemDictionary words,
    ModelSettings settings,
    CodedLine line,
    NoisyLookup lookup,
    WordCandidates candidates)
{
    private const int LongestUnknown = 32, LongestStem = 8;

    // A long stretch of hiragana is nearly always several words, and one guess for all of it would hide their noise.
    private const int LongestInHiragana = 6;

    // A stem that is not in katakana: ふぁぼる, 事故る.
    private const int LongestJapaneseStem = 4;

    private readonly SystemDictionary _words = words;
    private readonly Table<short> _weights = words.File.Section<short>(Sections.Weights);
    private readonly Table<int> _unknownTags = words.File.Section<int>(Sections.UnknownTags);
    private readonly Table<int> _predicates = words.File.Section<int>(Sections.UnknownPredicates);
    private readonly int _mostAgainst = settings.UnknownOdds;
    private readonly int _mostAgainstInDoubt = words.SecondLook?.UnknownOdds ?? 0;
    private readonly bool _judgesInside = words.SecondLook is not null;
    private readonly int _longestFragment = settings.LongestFragment;

    /// <summary>Proposes the spans that the segmenter finds likely enough, and that the dictionary lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Propose()
    {
        // Most often the segmenter allows one word here, and the dictionary has it.
        int end = line.NextOpen[candidates.Start];
        int length = end - candidates.Start;
        if (line.Gaps[end] < Gap.Sure || length > LongestUnknown || !candidates.HasCertainWord(length))
        {
            ProposeSpans();
        }
    }

    /// <summary>The features that an unknown word's edge was scored by.</summary>
    public void Features<TSink>(ref TSink sink, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        int end = edge.Start + edge.Origin.StemLength;

        // Several shapes share a tag's entry, so the shape is found again from the text.
        var shape = UnknownFeatures.ShapeOf(line[edge.Start].Type, line.Types(edge.Start, end));
        int slot = Tags((int)shape).IndexOf(edge.Entry);
        int shapeOrStem = slot >= 0 ? (int)shape : UnknownFeatures.OfStem(shape);
        if (slot < 0)
        {
            string type = _words.Tag(_words.Forms[_words.Entries[edge.Entry].Form].Pos).ConjugationType;
            slot = Array.FindIndex(_predicates.Span.ToArray(), paradigm => ConjugationType(paradigm) == type);
        }

        SpanFeatures(ref sink, edge.Start, end, shapeOrStem);
        UnknownFeatures.OfTag(ref sink, line, edge.Start, end, shapeOrStem, slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SpanFeatures<TSink>(ref TSink sink, int start, int end, int shape)
        where TSink : struct, IFeatureSink
    {
        UnknownFeatures.OfEnds(ref sink, line, start, end, shape);
        if (_judgesInside)
        {
            UnknownFeatures.OfInside(ref sink, line, start, end, shape);
            UnknownFeatures.OfEdits(ref sink, lookup.Sites, start, end, shape);
        }
    }

    private string ConjugationType(int paradigm) => _words.Tag(_words.Paradigms[paradigm].Pos).ConjugationType;

    private void ProposeSpans()
    {
        int start = candidates.Start;
        var (gaps, odds) = (line.Gaps, line.Odds);
        int[] sites = lookup.Sites.First;
        int longest = line[start].Type == CharType.Hiragana ? LongestInHiragana : LongestUnknown;
        int types = 0;

        // How much further the word may go against the segmenter: by its start, the gaps that it crosses, and its end.
        bool isDoubted = line.IsDoubted(start);
        int slack = (isDoubted ? _mostAgainstInDoubt : _mostAgainst) - Math.Max(0, -odds[start]);
        for (int end = start + 1; slack >= 0 && end - start <= longest; end++)
        {
            types |= 1 << (int)line[end - 1].Type;
            if (_judgesInside && WordLimits.IsBeyondAWord(line, start, end, types))
            {
                break;
            }

            if (!candidates.HasCertainWord(end - start))
            {
                bool hasSite = sites[end] != 0;
                if (gaps[end] >= Gap.Open && -odds[end] <= slack && !(hasSite && IsKatakanaFragment(start, end)))
                {
                    AddUnknown(end, end, types, 0);
                }

                if (hasSite && gaps[end] < Gap.Sure)
                {
                    AddLengthenedUnknown(end, types, slack);
                }
            }

            if (gaps[end] >= Gap.Sure)
            {
                break;
            }

            if (MayBeStem(start, end, types))
            {
                AddUnknownPredicates(end, Shape.Katakana);
                if (IsKnownLoanword(start, end))
                {
                    break; // with hiragana stuck to it, it is no new noun
                }
            }
            else if (isDoubted && OtherStem(start, end, types) is { } shape)
            {
                AddUnknownPredicates(end, shape);
            }

            slack -= Math.Max(0, (int)odds[end]);
        }

        if (!candidates.HasPlainWord)
        {
            int end = line.NextOpen[start];
            AddUnknown(end, end, line.Types(start, end), 0);
        }
    }

    private ReadOnlySpan<int> Tags(int shape) =>
        _unknownTags.Slice(shape * UnknownFeatures.TagsPerShape, UnknownFeatures.TagsPerShape);

    // The キニ of キニナリマス.
    private bool IsKatakanaFragment(int start, int end) =>
        end - start <= _longestFragment && lookup.Sites.HasScript(start) && lookup.Sites.HasScript(end);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayBeStem(int start, int end, int types) =>
        line[end].Type == CharType.Hiragana
        && end - start is > 1 and <= LongestStem
        && UnknownFeatures.ShapeOf(line[start].Type, types) == Shape.Katakana;

    private Shape? OtherStem(int start, int end, int types)
    {
        var shape = UnknownFeatures.ShapeOf(line[start].Type, types);
        bool fits = (shape, end - start) is
            (Shape.Hiragana, > 1 and <= LongestJapaneseStem)
            or (Shape.Kanji, < LongestJapaneseStem)
            or (Shape.Letters, > 1 and <= LongestStem);
        bool isPlain = (types & (1 << (int)CharType.Symbol)) == 0 && line.Gaps[end] != Gap.Sealed;
        return fits && isPlain && line[end].Type == CharType.Hiragana ? shape : null;
    }

    private bool IsKnownLoanword(int start, int end) =>
        _longestFragment > 0
        && end - start >= _longestFragment
        && line.Gaps[end] >= Gap.Open
        && candidates.HasCertainWord(end - start);

    // 武田ーー: the lengthening goes with the word before it, known or not.
    private void AddLengthenedUnknown(int stemEnd, int types, int slack)
    {
        var sites = lookup.Sites;
        for (int i = sites.First[stemEnd]; i != 0; i = sites[i].Next)
        {
            if (sites[i].IsDeletion && sites[i].MayEndWord && -line.Odds[sites[i].End] <= slack)
            {
                AddUnknown(stemEnd, sites[i].End, types, lookup.Link(i, 0));
            }
        }
    }

    private void AddUnknown(int stemEnd, int end, int types, int edits)
    {
        int shape = (int)UnknownFeatures.ShapeOf(line[candidates.Start].Type, types);
        var tags = Tags(shape);
        var shared = new WeightSum(_weights);
        SpanFeatures(ref shared, candidates.Start, stemEnd, shape);
        var ofTags = default(TagFeatures);
        UnknownFeatures.OfTag(ref ofTags, line, candidates.Start, stemEnd, shape, slot: 0);
        for (int slot = 0; slot == 0 || (slot < tags.Length && tags[slot] != 0); slot++)
        {
            int score = ofTags.Score(shared, slot);
            candidates.Add(tags[slot], end, edits, Origin.Unknown(stemEnd - candidates.Start), score);
        }
    }

    // ヌポったら: a stem that goes on as a verb or an adjective would. No such stem ends in ー (カレーる).
    private void AddUnknownPredicates(int stemEnd, Shape shape)
    {
        if (line[stemEnd - 1].Type is CharType.LongMark or CharType.Symbol)
        {
            return;
        }

        int stem = UnknownFeatures.OfStem(shape);
        var shared = new WeightSum(_weights);
        SpanFeatures(ref shared, candidates.Start, stemEnd, stem);

        // Any other stem would fit the vowel verbs and the adjectives far too often by chance.
        int paradigms = shape == Shape.Katakana ? _predicates.Length : 1;
        for (int slot = 0; slot < paradigms; slot++)
        {
            var sum = shared;
            UnknownFeatures.OfTag(ref sum, line, candidates.Start, stemEnd, stem, slot);
            candidates.LookUpEndings(_words.StemNode(_words.Paradigms[_predicates[slot]]), stemEnd, sum.Total);
        }
    }
}
