using Kuzure.Readings.Listing;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Readings;

/// <summary>Gathers readings of words in kanji or Latin letters: SudachiDict's, the corpora's and ours.</summary>
internal static class ListedWords
{
    private const int CostUnit = 100, CostOfPart = 160, CostOfAttested = 100;
    private const int MostFrequency = 7, MostReadingsOfName = 2, LongestKana = 24;

    /// <summary>Each spelling's readings, cheapest first.</summary>
    public static List<ListedWord[]> Gather(string corpora, IEnumerable<TaggedWord> tagged, Tables tables)
    {
        string folder = Path.Combine(corpora, "lexicon");
        var channels = SudachiLexicon.Frequencies(folder).DistinctBy(row => row.Spelling)
            .ToDictionary(row => row.Spelling, row => row.Channels);
        var uses = tables.ReadOrBuiltIn("reading-uses.tsv", 2)
            .Select(row => (Tag: row[0], Use: Enum.Parse<ReadingUse>(row[1])))
            .ToList();
        var sudachi = SudachiLexicon.Words(folder)
            .SelectMany(row => uses
                .Where(use => row.Tag.StartsWith(use.Tag, StringComparison.Ordinal))
                .Take(1)
                .Select(use => FromSudachi(row, use.Use)));
        var own = tables.ReadOrBuiltIn("reading-words.tsv", 1)
            .SelectMany(Pairs)
            .Select(word => new ListedWord(KeyOf(word.Spelling), word.Kana, ReadingUse.Attested, Cost: 0));
        return
        [
            .. own.Concat(sudachi).Concat(FromCorpora(tagged))
                .Where(IsWanted)
                .GroupBy(word => word.Spelling)
                .Select(words => Choose(words, FrequencyOf(channels.GetValueOrDefault(words.Key.ToLowerInvariant())))),
        ];
    }

    /// <summary>The items of a row's first column, which are written as spelling=reading.</summary>
    public static IEnumerable<(string Spelling, string Kana)> Pairs(TableRow row) => row.Items(0).Select(item =>
        item.Split('=') is [var spelling, var kana]
            ? (spelling, kana)
            : throw row.Bad($"{item} is not written as spelling=reading"));

    // Each step is four times as many channels.
    private static int FrequencyOf(int channels) =>
        channels == 0 ? 0 : Math.Min(1 + (int.Log2(channels) / 2), MostFrequency);

    private static ListedWord FromSudachi(SudachiRow row, ReadingUse use)
    {
        int cost = row.Cost is { } given ? Math.Clamp(given / CostUnit, 1, CostOfPart - 1) : CostOfPart;
        return new ListedWord(KeyOf(row.Spelling), Kana.ToHiragana(row.Reading), use, cost);
    }

    // A reading that the corpora give only once may be a slip.
    private static IEnumerable<ListedWord> FromCorpora(IEnumerable<TaggedWord> tagged) => tagged
        .Where(word => word.Surface.Length > 1 && word.Pos.SubTag != Lexicon.JumanSubTag.Numeral)
        .CountBy(word => (Spelling: KeyOf(word.Surface), word.Reading, Conjugates: word.Surface != word.Lemma))
        .Where(word => word.Value > 1 && !word.Key.Conjugates)
        .Select(word => new ListedWord(word.Key.Spelling, word.Key.Reading, ReadingUse.Attested, CostOfAttested));

    private static string KeyOf(string spelling)
    {
        char[] key = [.. spelling.Select(CharacterWidth.ToAscii)];
        LatinReadings.ToKey(key);
        return key.All(char.IsAsciiLetter) ? new string(key) : spelling;
    }

    private static bool IsWanted(ListedWord word)
    {
        string spelling = word.Spelling;
        bool isJapanese = spelling.Any(Kanji.Is) && spelling.All(c => Kanji.Is(c) || Kana.IsKana(c));

        // Two capitals are initials, whatever else SudachiDict knows them as: MV is not megavolt.
        bool isInitials = spelling.Length == 2 && spelling.All(char.IsUpper) && word.Cost > 0;
        return (isJapanese || (word.IsLatin && spelling.Length > 1 && !isInitials))
            && spelling.Length <= ReadingLexicon.LongestSpelling
            && word.Kana.Length is > 0 and <= LongestKana
            && word.Kana.All(c => Kana.IsHiragana(c) || c == 'ー');
    }

    private static ListedWord[] Choose(IGrouping<string, ListedWord> words, int frequency)
    {
        var listed = words.Where(word => word.Cost != CostOfAttested || word.Use != ReadingUse.Attested).ToList();
        var all = listed.Concat(words.ExceptBy(listed.Select(word => word.Kana), word => word.Kana));
        if (words.First().IsLatin)
        {
            // No context is asked about Latin words, so the one that is no name or unit is kept.
            var best = all.MinBy(word => (word.Use == ReadingUse.Suffix || word.IsName, word.Cost))!;
            return [best with { Frequency = frequency }];
        }

        return
        [
            .. all.OrderBy(word => word.Cost)
                .DistinctBy(word => (word.Kana, word.Use))
                .Where((word, rank) => rank == 0 || !word.IsName || word.Cost < CostOfPart)
                .GroupBy(word => word.Use)
                .SelectMany(use => use.First().IsName ? use.Take(MostReadingsOfName) : use)
                .OrderBy(word => word.Cost)
                .Select(word => word with { Frequency = frequency }),
        ];
    }
}
