using Kuzure.Keys;
using Kuzure.Training.Corpora;
using Kuzure.Variants.Latin;
using Kuzure.Variants.Words;

namespace Kuzure.Training.Variants;

/// <summary>Lists short English words with their katakana, for <see cref="Transliteration"/>.</summary>
internal static class LoanwordList
{
    // Longer words can be told by their letters.
    private const int LongestWord = 7;

    /// <summary>Writes the table for the dictionary in a data folder's lexicon/.</summary>
    public static void Write(string folder, TextWriter writer)
    {
        var words = SudachiLexicon.Words(folder)
            .Where(IsLoanword)
            .ToLookup(row => row.Spelling.ToLowerInvariant(), row => row.Reading);
        if (words.Count == 0)
        {
            throw new KuzureException("no English words here; name the folder that has sudachi-core.tsv.gz", folder);
        }

        writer.WriteLine("# Made by `kuzure variants learn loanwords` from SudachiDict; do not edit.");
        writer.WriteLine("# An English word, and how it is read.");
        foreach (var word in words.OrderBy(word => word.Key, StringComparer.Ordinal))
        {
            writer.WriteLine($"{word.Key}\t{string.Join(' ', word.Distinct().Order(StringComparer.Ordinal))}");
        }
    }

    // An acronym is read letter by letter, and is no spelling of that reading.
    private static bool IsLoanword(SudachiRow row) =>
        row.Spelling.Length is >= Transliteration.ShortestWord and <= LongestWord
        && char.IsAsciiLetter(row.Spelling[0])
        && row.Spelling.Skip(1).All(char.IsAsciiLetterLower)
        && Script.IsKatakana(row.Reading)
        && TagClass.Of(PartsOf(row.Tag)).Class == WordClass.Nominal;

    private static PartOfSpeech PartsOf(string tag) =>
        tag.Split('-') is [var main, var sub, ..] ? new(main, sub, "*", "*") : new(tag, "*", "*", "*");
}
