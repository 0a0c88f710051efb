using System.Globalization;
using System.Text.RegularExpressions;
using Kuzure.IO;

namespace Kuzure.Training.Corpora;

/// <summary>A word of a tagged corpus.</summary>
internal sealed record TaggedWord(string Surface, string Reading, string Lemma, PartOfSpeech Pos);

/// <summary>A phrase (bunsetsu): the index of its first word, and of the phrase it depends on, or -1.</summary>
internal readonly record struct TaggedPhrase(int FirstWord, int Head);

internal sealed record TaggedSentence(IReadOnlyList<TaggedWord> Words, IReadOnlyList<TaggedPhrase> Phrases)
{
    public string Text => string.Concat(Words.Select(word => word.Surface));
}

/// <summary>Reads corpora in KNP format.</summary>
internal static partial class KnpCorpus
{
    public static IEnumerable<TaggedSentence> Read(string path)
    {
        List<TaggedWord> words = [];
        List<TaggedPhrase> phrases = [];
        long number = 0;
        foreach (string line in TextFile.ReadLines(path))
        {
            number++;
            if (line == "EOS")
            {
                yield return new TaggedSentence(words, phrases);
                (words, phrases) = ([], []);
            }
            else if (Arc().Match(line) is { Success: true } arc)
            {
                if (line[0] == '*')
                {
                    phrases.Add(new TaggedPhrase(words.Count, int.Parse(arc.Groups[1].ValueSpan, CultureInfo.InvariantCulture)));
                }
            }
            else if (line.Length > 0 && !line.StartsWith("# S-ID", StringComparison.Ordinal))
            {
                string[] field = line.Split(' ');
                if (field.Length < 11 || field[0].Length == 0)
                {
                    throw new KuzureException($"a word in KNP format has a surface and 10 more fields, and this line has {field.Length} in all", path, number);
                }

                words.Add(new TaggedWord(field[0], field[1], field[2], new PartOfSpeech(field[3], field[5], field[7], field[9])));
            }
        }

        if (words.Count > 0)
        {
            throw new KuzureException("the last sentence has no EOS line", path, number);
        }
    }

    [GeneratedRegex("^[*+] (-?[0-9]{1,9})[DPIA]")]
    private static partial Regex Arc();
}
