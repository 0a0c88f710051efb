using Kuzure.Lexicon;

namespace Kuzure.Candidates;

/// <summary>MeCab's way: every gap is open, spaces are passed over, and char.def proposes the unknown words.</summary>
internal sealed class MecabCandidates(SystemDictionary words, LineParts parts) : ICandidateSource
{
    private readonly CharCategories _categories = new(words, parts.Line, parts.Lookup, parts.Candidates);

    public UnknownWords? UnknownWords => null;

    public void ScoreGaps() => parts.Line.Odds.AsSpan(0, parts.Line.Length + 1).Clear();

    public void JudgeGaps(bool undoNoise) => parts.Gaps.Judge(joinsAlphanumerics: false, wallsSpaces: undoNoise);

    public bool MarkDoubts(int last) => false;

    public void AddWords()
    {
        var (line, gaps, _, lattice, candidates, users) = parts;
        for (int start = 0; start < line.Length; start = line.NextOpen[start])
        {
            if (!lattice.IsReached(start))
            {
                continue;
            }

            int afterSpaces = _categories.SpacesEnd(start);
            if (afterSpaces > start)
            {
                lattice.Skip(start, afterSpaces);
                continue;
            }

            candidates.Begin(start, gaps.Score(start));
            if (gaps.HasFixedSpan(start, out var span))
            {
                candidates.Add(span);
            }
            else
            {
                _categories.Propose();
                candidates.LookUp();
            }

            users.AddTo(candidates);
        }
    }
}
