using Kuzure.Text;

namespace Kuzure.Keys;

/// <summary>Removes the differences that never make another word: width, case and the form of a kanji.</summary>
internal static class PlainSpelling
{
    public static string Of(ReadOnlySpan<char> word, bool keepsCase = false)
    {
        char[] plain = new char[word.Length];
        return new string(plain, 0, Write(word, plain, keepsCase));
    }

    /// <returns>The length written, which is at most the word's.</returns>
    public static int Write(ReadOnlySpan<char> word, Span<char> plain, bool keepsCase = false)
    {
        int length = 0;
        foreach (char c in word)
        {
            if (length > 0 && CharacterWidth.Compose(plain[length - 1], c) is not '\0' and var voiced)
            {
                plain[length - 1] = voiced;
                continue;
            }

            // The wave dash is a Japanese sign, not a wide tilde.
            char narrow = c == '～' ? c : CharacterWidth.ToAscii(CharacterWidth.WidenKana(c));
            plain[length++] = keepsCase ? narrow : char.ToLowerInvariant(narrow);
        }

        return length;
    }
}
