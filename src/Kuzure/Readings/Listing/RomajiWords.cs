using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>Reads Japanese that is written in Hepburn romaji: tsukihoshi, hokkaido.</summary>
internal static class RomajiWords
{
    private const int LongestSyllable = 3, ShortestWord = 4;

    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Syllables = Load();

    /// <summary>Appends the kana of a word in small letters, if it is romaji and does not look like English.</summary>
    public static bool TryRead(scoped ReadOnlySpan<char> word, KanaBuffer output)
    {
        if (word.Length < ShortestWord || word[^1] is 'e' or 'n' || !word.ContainsAnyExcept(word[0]))
        {
            return false;
        }

        int start = output.Length;
        while (!word.IsEmpty)
        {
            int length = Math.Min(LongestSyllable, word.Length);
            while (length > 0 && !Syllables.ContainsKey(word[..length]))
            {
                length--;
            }

            string? kana = word switch
            {
                _ when length > 0 => Syllables[word[..length]],
                ['n', ..] or ['m', 'b' or 'p', ..] => "ん",
                ['k', 'k', ..] or ['s', 's', ..] or ['t', 't' or 'c', ..] or ['p', 'p', ..] => "っ",
                _ => null,
            };
            if (kana is null)
            {
                output.Length = start;
                return false;
            }

            output.Append(kana);
            word = word[Math.Max(length, 1)..];
        }

        return true;
    }

    private static Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Load()
    {
        const string Plain = "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわ";
        const string Voiced = "がぎぐげござじずぜぞだでどばびぶべぼぱぴぷぺぽ", TakeSmallKana = "きしちにひみりぎじびぴ";
        var single = (Plain + Voiced).Select(kana => $"{kana}");
        var joined = TakeSmallKana.SelectMany(_ => "ゃゅょ", (kana, small) => $"{kana}{small}");
        return single.Concat(joined).ToDictionary(kana => Romaji.Of(kana)).GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
