using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Segmentation;

namespace Kuzure.Candidates;

/// <summary>A trained model's way: the segmenter prunes the gaps, and says where an unknown word may lie.</summary>
internal sealed class TrainedCandidates(SystemDictionary words, ModelSettings settings, LineParts parts)
    : ICandidateSource
{
    private readonly Segmenter _segmenter = new(words.File);

    private readonly Doubts? _doubts =
        words.SecondLook is null ? null : new Doubts(words, parts.Line, parts.Lattice);

    public UnknownWords UnknownWords { get; } = new(words, settings, parts.Line, parts.Lookup, parts.Candidates);

    public void ScoreGaps() => _segmenter.Score(parts.Line);

    public void JudgeGaps(bool undoNoise)
    {
        parts.Gaps.Judge(joinsAlphanumerics: true, wallsSpaces: true);
        if (words.SecondLook is { } secondLook)
        {
            parts.Gaps.Widen(secondLook);
        }
    }

    public bool MarkDoubts(int last) => _doubts?.Mark(last) == true;

    public void AddWords()
    {
        var (line, gaps, _, lattice, candidates, users) = parts;
        for (int start = 0; start < line.Length; start = line.NextOpen[start])
        {
            if (!lattice.IsReached(start))
            {
                continue;
            }

            candidates.Begin(start, gaps.Score(start));
            if (gaps.HasFixedSpan(start, out var span))
            {
                candidates.Add(span);
            }
            else
            {
                candidates.LookUp();
                UnknownWords.Propose();
            }

            users.AddTo(candidates);
        }
    }
}
