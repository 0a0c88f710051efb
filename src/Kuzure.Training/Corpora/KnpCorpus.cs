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
                words = [];
                phrases = [];
            }
            else if (Arc().Match(line) is { Success: true } arc)
            {
                if (line[0] == '*')
                {
                    int head = int.Parse(arc.Groups["head"].ValueSpan, CultureInfo.InvariantCulture);
                    phrases.Add(new TaggedPhrase(words.Count, head));
                }
            }
            else if (line.Length > 0 && !line.StartsWith("# S-ID", StringComparison.Ordinal))
            {
                words.Add(ParseWord(line, path, number));
            }
        }

        if (words.Count > 0)
        {
            throw new KuzureException("the last sentence has no EOS line", path, number);
        }
    }

    // Each of the four parts of the tag is followed by its number.
    private static TaggedWord ParseWord(string line, string path, long number)
    {
        string[] fields = line.Split(' ');
        if (fields is not [not "", var reading, var lemma, var tag, _, var subTag, _, var type, _, var form, _, ..])
        {
            throw new KuzureException(
                $"a word in KNP format has a surface and 10 more fields, and this line has {fields.Length} in all",
                path,
                number);
        }

        return new TaggedWord(fields[0], reading, lemma, new PartOfSpeech(tag, subTag, type, form));
    }

    // * starts a phrase, and + a smaller unit inside one, which is of no use here.
    [GeneratedRegex("^[*+] (?<head>-?[0-9]{1,9})[DPIA]")]
    private static partial Regex Arc();
}
