using System.Globalization;
using System.Runtime.CompilerServices;

namespace Kuzure.Text;

/// <summary>Finds graphemes of several UTF-16 units, and tells emoji from other graphemes.</summary>
internal static class Graphemes
{
    // First and last of each range of the basic plane that is drawn as a picture. ☆, ★, ♪ and ♡ are text.
    private const string PictureRanges =
        "⌚⌛⏩⏳⏸⏺◽◾☀☄☎☎☑☑☔☕☘☘☝☝☠☠☢☣☮☯☹☺♈♓♨♨♻♻♿♿⚒⚗⚠⚡⚪⚫⚽⚾⛄⛅⛈⛈⛎⛔⛩⛪⛰⛽✂✂✅✅✈✍✏✏✒✒✔✔✖✖✨✨✳✴❄❄❇❇❌❌❎❎❓❕❗❗❣❤➕➗➡➡➰➰➿➿⬅⬇⬛⬜⭐⭐⭕⭕";

    /// <summary>False for the common characters that never attach themselves to a neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayJoin(char c) => c is not (< '\u0300' or (>= '\u2010' and < '\u20D0') or (>= '\u2100' and < '\u2C00')
        or (>= '\u3000' and < '\u302A') or (>= '\u3030' and < '\u3099') or (>= '\u309B' and < '\uA000') or (>= '\uFF01' and < '\uFF9E'));

    /// <summary>Sets <paramref name="inside"/> at each offset that lies within a grapheme, and says whether there is one.</summary>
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

    public static bool IsEmoji(ReadOnlySpan<char> grapheme)
    {
        char first = grapheme[0];
        if (grapheme.Length > 1 && (first is >= '\uD83C' and <= '\uD83E' ? char.IsLowSurrogate(grapheme[1])
            : grapheme[1] is '\uFE0F' or '\u20E3' && (first == 'ℹ' || !char.IsLetter(first)) && !char.IsWhiteSpace(first)))
        {
            return true;
        }

        for (int i = 0; i < PictureRanges.Length && first >= PictureRanges[i] && first <= PictureRanges[^1]; i += 2)
        {
            if (first <= PictureRanges[i + 1])
            {
                return true;
            }
        }

        return false;
    }
}
