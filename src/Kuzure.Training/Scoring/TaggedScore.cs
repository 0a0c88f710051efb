namespace Kuzure.Training.Scoring;

/// <summary>What is scored of a word.</summary>
internal readonly record struct ScoredWord(string Surface, string Tag, string SubTag);

/// <summary>
/// F1 of words, in percent. A word is right if it has the place of a gold word. White space is left out, since
/// analysers differ on whether it is a word.
/// </summary>
internal sealed class TaggedScore
{
    private long _gold, _given, _rightWords, _rightTags, _rightSubTags;

    public int Sentences { get; private set; }

    public double Words => F1(_rightWords);

    /// <summary>Words with the right tag.</summary>
    public double Tags => F1(_rightTags);

    /// <summary>Words with the right tag and sub-tag.</summary>
    public double SubTags => F1(_rightSubTags);

    /// <summary>Scores a sentence.</summary>
    /// <param name="gold">Its right words.</param>
    /// <param name="given">The analyser's.</param>
    /// <param name="mistakes">Gets each stretch that is split wrongly, and each word whose tag is wrong.</param>
    public void Add(IEnumerable<ScoredWord> gold, IEnumerable<ScoredWord> given, Mistakes? mistakes = null)
    {
        var (wanted, found) = (Place(gold), Place(given));
        Sentences++;
        _gold += wanted.Count;
        _given += found.Count;

        // Each stretch runs from one boundary that both have to the next.
        for (int w = 0, f = 0, firstWanted = 0, firstFound = 0; w < wanted.Count && f < found.Count;)
        {
            int order = wanted[w].End.CompareTo(found[f].End);
            w += order <= 0 ? 1 : 0;
            f += order >= 0 ? 1 : 0;
            if (order != 0)
            {
                continue;
            }

            if (w - firstWanted == 1 && f - firstFound == 1)
            {
                AddWord(wanted[firstWanted].Word, found[firstFound].Word, mistakes);
            }
            else
            {
                mistakes?.Add("split", Join(found[firstFound..f]), Join(wanted[firstWanted..w]));
            }

            (firstWanted, firstFound) = (w, f);
        }
    }

    private static string Join(List<(int End, ScoredWord Word)> words) =>
        string.Join('/', words.Select(placed => placed.Word.Surface));

    private static List<(int End, ScoredWord Word)> Place(IEnumerable<ScoredWord> words)
    {
        List<(int End, ScoredWord Word)> placed = [];
        int end = 0;
        foreach (var word in words)
        {
            if (word.Surface.Count(c => !char.IsWhiteSpace(c)) is > 0 and var length)
            {
                placed.Add((end += length, word));
            }
        }

        return placed;
    }

    private void AddWord(ScoredWord wanted, ScoredWord found, Mistakes? mistakes)
    {
        _rightWords++;
        if (wanted.Tag != found.Tag)
        {
            mistakes?.Add("tag", $"{found.Surface} {found.Tag}", $"{wanted.Surface} {wanted.Tag}");
            return;
        }

        _rightTags++;
        _rightSubTags += wanted.SubTag == found.SubTag ? 1 : 0;
    }

    private double F1(long right) => right == 0 ? 0 : 200.0 * right / (_gold + _given);
}
