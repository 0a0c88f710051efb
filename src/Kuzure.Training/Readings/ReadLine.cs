using System.Text.RegularExpressions;
using Kuzure.IO;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Readings;

/// <summary>A line to learn readings from.</summary>
/// <param name="Text">The line.</param>
/// <param name="Kana">Its reading, as spelled or as pronounced, with <see cref="Untold"/> for parts with none.</param>
/// <param name="Source">The name of its corpus, which may have habits of its own: にっぽん for every 日本.</param>
internal sealed partial record ReadLine(string Text, string Kana, string Source)
{
    public const char Untold = '\uFFFD';

    /// <summary>The source of the project's own examples.</summary>
    public const string Examples = "examples";

    /// <summary>A tagged sentence. A word that is given two readings, or its own spelling, is untold.</summary>
    public static ReadLine Of(TaggedSentence sentence, string source) => new(
        sentence.Text,
        string.Concat(sentence.Words.Select(word => IsTold(word) ? word.Reading : $"{Untold}")),
        source);

    /// <summary>The lines of a file of text, a tab and kana.</summary>
    public static IEnumerable<ReadLine> ReadFile(string path, string source)
    {
        foreach (var (index, line) in TextFile.ReadLines(path).Index().Where(line => line.Item.Length > 0))
        {
            yield return line.Split('\t') is [var text, var kana, ..]
                ? new ReadLine(text, kana, source)
                : throw new KuzureException("a line needs a text, a tab and its kana", path, index + 1);
        }
    }

    /// <summary>The phrases of <c>reading-examples.tsv</c>, which explains how they are written.</summary>
    public static IEnumerable<ReadLine> ReadExamples(Tables tables)
    {
        foreach (var row in tables.ReadOrBuiltIn("reading-examples.tsv", 3))
        {
            foreach (string phrase in row.Items(2))
            {
                string kana = Unread().Replace(phrase, $"{Untold}").Replace("_", row[1]);
                yield return phrase.Contains('_')
                    ? new ReadLine(phrase.Replace("_", row[0]), kana, Examples)
                    : throw row.Bad($"{phrase} has no _ to stand for the word");
            }
        }
    }

    private static bool IsTold(TaggedWord word) =>
        !word.Reading.Contains('/') && !word.Reading.Any(c => Kanji.Is(c) || CharacterWidth.IsAlphanumeric(c));

    [GeneratedRegex(@"[^_\p{IsHiragana}\p{IsKatakana}\p{P}]+")]
    private static partial Regex Unread();
}
