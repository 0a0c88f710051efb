using System.Buffers;
using System.Text;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>Reads runs of Latin letters: listed words by the lexicon, and initials by their letters.</summary>
internal sealed class LatinWords(ReadingLexicon lexicon)
{
    // Capitals as few as these are initials even if they spell a word (IT, US). More than the most are never so.
    private const int SurelyInitials = 2, MostInitials = 5;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy");

    private static readonly string[] LetterNames =
        [.. EmbeddedTable.Rows("readings/letters.tsv").Select(row => row[1])];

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
        if (letters.Length > ReadingLexicon.LongestSpelling || !letters.ContainsAnyExcept('w', 'ｗ'))
        {
            return false;
        }

        Span<char> key = stackalloc char[letters.Length];
        for (int i = 0; i < key.Length; i++)
        {
            key[i] = CharacterWidth.ToAscii(letters[i]);
        }

        bool isCapitals = !key.ContainsAnyInRange('a', 'z');
        ToKey(key);
        if (key.Length > 1 && TryListed(key, output))
        {
            return true;
        }

        Ascii.ToLowerInPlace(key, out _);
        bool hasVowel = key.ContainsAny(Vowels);
        if (isCapitals && key.Length > SurelyInitials && hasVowel && TryListed(key, output))
        {
            return true;
        }

        bool isInitials = key.Length == 1 || ((isCapitals || !hasVowel) && key.Length <= MostInitials);
        foreach (char letter in isInitials ? key : default)
        {
            output.Append(LetterNames[letter - 'a']);
        }

        return isInitials;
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
