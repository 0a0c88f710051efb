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

    private readonly SystemDictionary _words = words;
    private readonly Table<short> _weights = words.File.Section<short>(Sections.Weights);
    private readonly Table<int> _unknownTags = words.File.Section<int>(Sections.UnknownTags);
    private readonly Table<int> _predicates = words.File.Section<int>(Sections.UnknownPredicates);
    private readonly int _mostAgainst = settings.UnknownOdds;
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
        int slot = _unknownTags.Span.IndexOf(edge.Entry);
        if (slot >= 0)
        {
            // Several shapes share a tag's entry, so the shape is found again from the text.
            int shape = (int)UnknownFeatures.ShapeOf(line[edge.Start].Type, Types(edge.Start, end));
            UnknownFeatures.Of(ref sink, line, edge.Start, end, shape, Tags(shape).IndexOf(edge.Entry));
            return;
        }

        string type = _words.Tag(_words.Forms[_words.Entries[edge.Entry].Form].Pos).ConjugationType;
        slot = Array.FindIndex(_predicates.Span.ToArray(), paradigm => ConjugationType(paradigm) == type);
        UnknownFeatures.Of(ref sink, line, edge.Start, end, UnknownFeatures.Shapes, slot);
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
        int slack = _mostAgainst - Math.Max(0, -odds[start]);
        for (int end = start + 1; slack >= 0 && end - start <= longest; end++)
        {
            types |= 1 << (int)line[end - 1].Type;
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
                AddUnknownPredicates(end);
                if (IsKnownLoanword(start, end))
                {
                    break; // with hiragana stuck to it, it is no new noun
                }
            }

            slack -= Math.Max(0, (int)odds[end]);
        }

        if (!candidates.HasPlainWord)
        {
            int end = line.NextOpen[start];
            AddUnknown(end, end, Types(start, end), 0);
        }
    }

    private int Types(int start, int end)
    {
        int types = 0;
        for (int at = start; at < end; at++)
        {
            types |= 1 << (int)line[at].Type;
        }

        return types;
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
        for (int slot = 0; slot == 0 || (slot < tags.Length && tags[slot] != 0); slot++)
        {
            var sum = new WeightSum(_weights);
            UnknownFeatures.Of(ref sum, line, candidates.Start, stemEnd, shape, slot);
            candidates.Add(tags[slot], end, edits, Origin.Unknown(stemEnd - candidates.Start), sum.Total);
        }
    }

    // ヌポったら: a katakana stem that goes on as a verb or an adjective would. No such stem ends in ー (カレーる).
    private void AddUnknownPredicates(int stemEnd)
    {
        for (int slot = 0; slot < _predicates.Length && line[stemEnd - 1].Type == CharType.Katakana; slot++)
        {
            var sum = new WeightSum(_weights);
            UnknownFeatures.Of(ref sum, line, candidates.Start, stemEnd, UnknownFeatures.Shapes, slot);
            candidates.LookUpEndings(_words.StemNode(_words.Paradigms[_predicates[slot]]), stemEnd, sum.Total);
        }
    }
}
