using System.Globalization;
using System.Runtime.CompilerServices;

namespace Kuzure.Text;

/// <summary>Finds graphemes of several UTF-16 units, and tells emoji from other graphemes.</summary>
internal static class Graphemes
{
    private const char EmojiSelector = '\uFE0F', Keycap = '\u20E3';

    // First and last of each range of the basic plane that is drawn as a picture. ☆, ★, ♪ and ♡ are text.
    private const string PictureRanges =
        "⌚⌛⏩⏳⏸⏺◽◾☀☄☎☎☑☑☔☕☘☘☝☝☠☠☢☣☮☯☹☺♈♓♨♨♻♻♿♿⚒⚗⚠⚡⚪⚫⚽⚾⛄⛅⛈⛈⛎⛔"
        + "⛩⛪⛰⛽✂✂✅✅✈✍✏✏✒✒✔✔✖✖✨✨✳✴❄❄❇❇❌❌❎❎❓❕❗❗❣❤➕➗➡➡➰➰➿➿⬅⬇⬛⬜⭐⭐⭕⭕";

    /// <summary>False for the common characters that never attach themselves to a neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayJoin(char c) => c is not (
        < '\u0300' // Latin
        or (>= '\u2010' and < '\u20D0') // punctuation
        or (>= '\u2100' and < '\u2C00') // symbols
        or (>= '\u3000' and < '\u302A') // Japanese punctuation
        or (>= '\u3030' and < '\u3099') // hiragana
        or (>= '\u309B' and <= Kanji.Last) // katakana and kanji
        or (>= '\uFF01' and < '\uFF9E')); // the other width

    /// <summary>Sets <paramref name="inside"/> at each offset within a grapheme, and says if there is any.</summary>
    public static bool MarkInsides(ReadOnlySpan<char> line, Span<bool> inside)
    {
        inside.Clear();
        bool any = false;
        for (int i = 0; i < line.Length;)
        {
            bool alone = !MayJoin(line[i]) && (i + 1 == line.Length || !MayJoin(line[i + 1]));
            int length = alone ? 1 : StringInfo.GetNextTextElementLength(line[i..]);
            if (length > 1)
            {
                inside.Slice(i + 1, length - 1).Fill(true);
                any = true;
            }

            i += length;
        }

        return any;
    }

    public static bool IsEmoji(ReadOnlySpan<char> grapheme) => grapheme switch
    {
        [>= '\uD83C' and <= '\uD83E', var low, ..] when char.IsLowSurrogate(low) => true,
        [var first, EmojiSelector or Keycap, ..] when CanBecomePicture(first) => true,
        _ => IsPicture(grapheme[0]),
    };

    private static bool CanBecomePicture(char c) =>
        (c == 'ℹ' || !char.IsLetter(c)) && !char.IsWhiteSpace(c) && c is not (>= '\uD83C' and <= '\uD83E');

    private static bool IsPicture(char c)
    {
        for (int i = 0; i < PictureRanges.Length && c >= PictureRanges[i] && c <= PictureRanges[^1]; i += 2)
        {
            if (c <= PictureRanges[i + 1])
            {
                return true;
            }
        }

        return false;
    }
}
