using System.Buffers;
using System.Text;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>Reads runs of Latin letters: listed words by the lexicon, and initials by their letters.</summary>
internal sealed class LatinReadings(ReadingLexicon lexicon)
{
    // Capitals as few as these are initials even if they spell a word (IT, US). More than the most are never so.
    private const int SurelyInitials = 2, MostInitials = 5;

    private const int ShortestHalf = 3;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy");

    private static readonly Dictionary<char, string> Names =
        EmbeddedTable.Rows("readings/letters.tsv").ToDictionary(row => row[0][0], row => row[1]);

    /// <summary>The English name of a small letter, or of a digit.</summary>
    public static string NameOf(char c) => Names[CharacterWidth.ToAscii(c)];

    /// <summary>The spelling under which the lexicon lists a word: in lower case, unless it is all capitals.</summary>
    public static void ToKey(Span<char> ascii)
    {
        if (ascii.ContainsAnyInRange('a', 'z'))
        {
            Ascii.ToLowerInPlace(ascii, out _);
        }
    }

    /// <summary>Appends the reading, or the letters as they are if they have none.</summary>
    public void Read(ReadOnlySpan<char> letters, KanaBuffer output)
    {
        int start = output.Length;
        if (!TryWord(letters, output) && !TryHumps(letters, output))
        {
            output.Length = start;
            output.Append(letters);
        }
    }

    // PlayStation, macOS: a part starts at each capital that follows a small letter.
    private bool TryHumps(ReadOnlySpan<char> letters, KanaBuffer output)
    {
        int start = 0;
        for (int at = 1; at < letters.Length; at++)
        {
            if (char.IsLower(letters[at - 1]) && char.IsUpper(letters[at]))
            {
                if (!TryWord(letters[start..at], output))
                {
                    return false;
                }

                start = at;
            }
        }

        return start > 0 && TryWord(letters[start..], output);
    }

    private bool TryWord(ReadOnlySpan<char> letters, KanaBuffer output)
    {
        // A run of w is laughter, which is not spoken.
        bool isLaughter = letters is not ("W" or "Ｗ") && !letters.ContainsAnyExcept("wｗWＷ");
        if (isLaughter || letters.Length > ReadingLexicon.LongestSpelling)
        {
            return false;
        }

        Span<char> small = stackalloc char[letters.Length], capitals = stackalloc char[letters.Length];
        bool isCapitals = true;
        for (int i = 0; i < letters.Length; i++)
        {
            small[i] = char.ToLowerInvariant(CharacterWidth.ToAscii(letters[i]));
            capitals[i] = char.ToUpperInvariant(small[i]);
            isCapitals &= char.IsUpper(letters[i]);
        }

        bool hasVowel = small.ContainsAny(Vowels);
        bool mayBeWord = !isCapitals || (hasVowel && letters.Length > SurelyInitials);
        if ((isCapitals && TryListed(capitals, output))
            || (mayBeWord && (TryListed(small, output) || TryListed(capitals, output))))
        {
            return true;
        }

        if (letters.Length == 1 || ((isCapitals || !hasVowel) && letters.Length <= MostInitials))
        {
            foreach (char letter in small)
            {
                output.Append(NameOf(letter));
            }

            return true;
        }

        return TryTwoWords(small, output) || RomajiWords.TryRead(small, output);
    }

    // Birdland. Short words would be found in anything.
    private bool TryTwoWords(scoped ReadOnlySpan<char> key, KanaBuffer output)
    {
        for (int split = key.Length - ShortestHalf; split >= ShortestHalf; split--)
        {
            if (IsCommon(key[..split]) && IsCommon(key[split..]))
            {
                return TryListed(key[..split], output) && TryListed(key[split..], output);
            }
        }

        return false;
    }

    private bool IsCommon(scoped ReadOnlySpan<char> key)
    {
        var readings = lexicon.Find(key);
        return readings.MoveNext() && readings.Current is { Frequency: > 1, IsName: false };
    }

    private bool TryListed(scoped ReadOnlySpan<char> key, KanaBuffer output)
    {
        var readings = lexicon.Find(key);
        if (!readings.MoveNext())
        {
            return false;
        }

        readings.Current.AppendTo(output);
        return true;
    }
}
