using System.Runtime.CompilerServices;
using Kuzure.Analysis;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>Proposes words that no dictionary has, where the segmenter would put one.</summary>
internal sealed class UnknownWords(Model model, CodedLine line, NoisyLookup lookup, WordCandidates candidates)
{
    private const int LongestUnknown = 32, LongestInHiragana = 6, LongestStem = 8;

    private readonly SystemDictionary _words = model.Words;
    private readonly Table<short> _weights = model.File.Section<short>(Sections.Weights);
    private readonly Table<int> _unknownTags = model.File.Section<int>(Sections.UnknownTags);
    private readonly Table<int> _predicates = model.File.Section<int>(Sections.UnknownPredicates);
    private readonly int _limit = model.Settings.UnknownOdds, _longestScrap = model.Settings.LongestFragment;

    /// <summary>Proposes the spans that the segmenter finds likely enough, and that the dictionary lacks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Propose()
    {
        // Most often the segmenter allows one word here, and the dictionary has it.
        int end = line.NextOpen[candidates.Start], length = end - candidates.Start;
        if (line.Gaps[end] < Gap.Sure || length > LongestUnknown || (candidates.CertainLengths & (1UL << length)) == 0)
        {
            ProposeSpans();
        }
    }

    /// <summary>The features that an unknown word's edge was scored by.</summary>
    public void Features<TSink>(ref TSink sink, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        int end = edge.Start + edge.Origin.StemLength, slot = _unknownTags.Span.IndexOf(edge.Entry);
        if (slot >= 0)
        {
            // Several shapes share a tag's entry, so the shape is found again from the text.
            int shape = (int)UnknownFeatures.ShapeOf(line[edge.Start].Type, Types(edge.Start, end));
            UnknownFeatures.Of(ref sink, line, edge.Start, end, shape, Tags(shape).IndexOf(edge.Entry));
            return;
        }

        string type = _words.Tag(_words.Forms[_words.Entries[edge.Entry].Form].Pos).ConjugationType;
        slot = Array.FindIndex(_predicates.Span.ToArray(), paradigm => _words.Tag(_words.Paradigms[paradigm].Pos).ConjugationType == type);
        UnknownFeatures.Of(ref sink, line, edge.Start, end, UnknownFeatures.Shapes, slot);
    }

    private void ProposeSpans()
    {
        var (start, limit) = (candidates.Start, _limit);
        var (gaps, odds, sites) = (line.Gaps, line.Odds, lookup.Sites.First);

        // A long stretch of hiragana is nearly always several words, and one guess for all of it would hide their noise.
        int against = Math.Max(0, -odds[start]), types = 0, longest = line[start].Type == CharType.Hiragana ? LongestInHiragana : LongestUnknown;
        for (int end = start + 1; against <= limit && end - start <= longest; against += Math.Max(0, (int)odds[end++]))
        {
            types |= 1 << (int)line[end - 1].Type;
            if ((candidates.CertainLengths & (1UL << (end - start))) == 0)
            {
                if (gaps[end] >= Gap.Open && against + Math.Max(0, -odds[end]) <= limit && !(sites[end] != 0 && IsScrap(start, end)))
                {
                    AddUnknown(end, end, types, 0);
                }

                if (sites[end] != 0 && gaps[end] < Gap.Sure)
                {
                    AddLengthenedUnknown(end, types, limit - against);
                }
            }

            if (gaps[end] >= Gap.Sure)
            {
                break;
            }

            if (line[end].Type == CharType.Hiragana && end - start is > 1 and <= LongestStem && UnknownFeatures.ShapeOf(line[start].Type, types) == Shape.Katakana)
            {
                AddUnknownPredicates(end);
                if (_longestScrap > 0 && end - start >= _longestScrap && gaps[end] >= Gap.Open && (candidates.CertainLengths & (1UL << (end - start))) != 0)
                {
                    break; // a known loanword with hiragana stuck to it is no new noun
                }
            }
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

    private ReadOnlySpan<int> Tags(int shape) => _unknownTags.Slice(shape * UnknownFeatures.TagsPerShape, UnknownFeatures.TagsPerShape);

    private bool IsScrap(int start, int end) => end - start <= _longestScrap && lookup.Sites.HasScript(start) && lookup.Sites.HasScript(end);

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
