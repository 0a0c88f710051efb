using Kuzure.Readings;
using Kuzure.Readings.Listing;
using Kuzure.Text;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Readings;

/// <summary>
/// Writes the filter that tells where a compound may start. Most of the lexicon's words are one token, or are read
/// rightly apart, and looking those up would only cost time.
/// </summary>
internal static class Joints
{
    private const int JointsPerWord = 4;

    /// <summary>Has every run of tokens looked up, as training needs.</summary>
    public static void AllowAll(ModelWriter file) => file.Set<ulong>(ReadingLexicon.JointSection, [ulong.MaxValue]);

    /// <summary>Keeps the compounds that matter in one of the lines, or where they stand alone.</summary>
    public static void Narrow(ModelWriter file, IEnumerable<string> lines, Analyzer analyzer)
    {
        var worker = analyzer.WithLevel(Level.None).CreateWorker();
        var joined = ReadingTraining.ReadWith(file, worker);
        file.Set<ulong>(ReadingLexicon.JointSection, [0]);
        var apart = ReadingTraining.ReadWith(file, worker);

        HashSet<(string Start, char Next)> joints = [];
        var words = joined.Lexicon.Spellings().Where(word => word.Length > 1 && !char.IsAscii(word[0]));
        foreach (string line in lines.Concat(words.SelectMany(word => (string[])[word, $"その{word}を見る"])))
        {
            worker.Analyze(line);
            for (int first = 0, last; first < worker.Count; first = last + 1)
            {
                last = joined.LastJoinedTo(first);
                if (last > first && !joined[first].IsNumeric && Matters(joined, apart, first, last))
                {
                    joints.UnionWith(JointsOf(joined, first, last));
                }
            }
        }

        ulong[] filter = new ulong[(joints.Count / JointsPerWord) + 1];
        foreach (var (start, next) in joints)
        {
            var (word, bits) = ReadingLexicon.JointOf(start, next, filter.Length);
            filter[word] |= bits;
        }

        file.Set<ulong>(ReadingLexicon.JointSection, filter);
    }

    // In another context, a word that has a choice might be read wrongly apart. Looking for kana after a word costs
    // too much to allow for that, as most words have kana after them.
    private static bool Matters(TokenReadings joined, TokenReadings apart, int first, int last)
    {
        bool isBeforeKanji = apart.KindOf(first + 1).HasFlag(WordKind.StartsWithKanji);
        return Enumerable.Range(first, last - first + 1).Any(token =>
            !joined.Of(token).SequenceEqual(apart.Of(token))
            || (isBeforeKanji && apart.KindOf(token).HasFlag(WordKind.Chosen)));
    }

    private static IEnumerable<(string, char)> JointsOf(TokenReadings readings, int first, int last)
    {
        string start = "";
        for (int token = first; token < last; token++)
        {
            start += readings.Token(token).Word.ToString();
            char next = readings.Token(token + 1).Word[0];
            yield return (start, next);
            if (token == first)
            {
                yield return (start, Kanji.Is(next) ? ReadingLexicon.AnyKanji : ReadingLexicon.AnyOther);
            }
        }
    }
}
