using System.Text.RegularExpressions;
using Kuzure.IO;
using Kuzure.Lexicon;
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

    /// <summary>
    /// A tagged sentence as chat would have it, with no particle or comma between a noun and what follows and with no
    /// full stop; null if it has none to lose. Such a noun is read as before, though it now touches another word.
    /// </summary>
    public static ReadLine? Clipped(TaggedSentence sentence, string source)
    {
        var words = sentence.Words;
        List<TaggedWord> kept = [.. words.Where((_, i) => !IsDroppedInChat(words, i))];
        return kept.Count < words.Count - 1 ? Of(sentence with { Words = kept }, source) : null;
    }

    /// <summary>The phrases of <c>reading-examples.tsv</c>, which explains how they are written.</summary>
    public static IEnumerable<ReadLine> ReadExamples(Tables tables) =>
        from row in tables.ReadOrBuiltIn("reading-examples.tsv", 2)
        from word in ListedWords.Pairs(row)
        from phrase in row.Items(1)
        let kana = Unread().Replace(phrase, $"{Untold}").Replace("_", word.Kana)
        select phrase.Contains('_')
            ? new ReadLine(phrase.Replace("_", word.Spelling), kana, Examples)
            : throw row.Bad($"{phrase} has no _ to stand for the word");

    private static bool IsDroppedInChat(IReadOnlyList<TaggedWord> words, int index)
    {
        if (index == 0 || index == words.Count - 1)
        {
            return index > 0 && words[index].Pos.SubTag == JumanSubTag.FullStop;
        }

        var before = words[index - 1].Pos;
        bool isBeforePredicate = words[index + 1].Pos.Tag is JumanTag.Verb or JumanTag.Adjective;
        return words[index].Surface switch
        {
            "を" or "が" => before.Tag == JumanTag.Noun && isBeforePredicate,
            "、" or "は" => before.SubTag == JumanSubTag.TemporalNoun || before.Tag == JumanTag.Adverb,
            _ => false,
        };
    }

    private static bool IsTold(TaggedWord word) =>
        !word.Reading.Contains('/') && !word.Reading.Any(c => Kanji.Is(c) || CharacterWidth.IsAlphanumeric(c));

    [GeneratedRegex(@"[^_\p{IsHiragana}\p{IsKatakana}\p{P}]+")]
    private static partial Regex Unread();
}
