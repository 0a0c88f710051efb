namespace Kuzure.Text.Spans;

/// <summary>The arms and tears around the face of an emoticon.</summary>
internal static class Limbs
{
    private const int LongestLimb = 8;
    private const string LeftArms = "ヽヾ\\٩۹ლΣ∑⊂┐┌└╰╭╮୧ᕕᕦᕙφψΨσε≡ƪԅ⸜◝∩щЩ✧☜☝✌〆_¯⁽彡ଘ";
    private const string RightArms = "ノﾉ/ゞゝ۶وงლ⊃┌┐┘╯╮╭୨ᕗᕤφψΨσʃ⸝◜∩щЩ✧☞☝✌彡♡☆_¯⁾∠゛ﾞ੭ว";
    private const string LatinArms = "mdbvVoOpqy";
    private const string Tears = "｡。ﾟ゜°･・*:.+";

    /// <summary>A face with its limbs, which start at <paramref name="floor"/> or later.</summary>
    public static ProtectedSpan AddTo(ProtectedSpan face, ReadOnlySpan<char> line, int floor)
    {
        int start = face.Start, end = face.End;
        while (start > floor && face.Start - start < LongestLimb && IsLeftArm(line, start - 1))
        {
            start--;
        }

        while (end - face.End < LongestLimb && RightArmLength(line, end) is > 0 and int length)
        {
            end += length;
        }

        // A letter is an arm only if it stands alone; some are arms only as a pair: m(_ _)m, w(ﾟoﾟ)w, <(_ _)>.
        char left = start == face.Start && start > floor ? Lone(line, start - 1, outer: start - 2) : '\0';
        char right = end == face.End ? Lone(line, end, outer: end + 1) : '\0';
        bool isPair = (left, right) is ('<', '>') || (left == right && left is 'w' or 'へ' or 'ヘ' or '@');
        bool isBowing = line.AsciiAt(face.End) == 'm' && start > floor && line.AsciiAt(start - 1) == 'm';
        start -= isPair || isBowing || LatinArms.Contains(left) ? 1 : 0;
        end += isPair || LatinArms.Contains(right) ? 1 : 0;

        int tearsAfter = TearsLength(line, end, step: 1, room: line.Length - end);
        int tearsBefore = TearsLength(line, start - 1, step: -1, room: start - floor);

        // A full stop on the left is the sentence's unless the right mirrors it.
        if (tearsBefore > tearsAfter && line[start - tearsBefore] == '。')
        {
            tearsBefore--;
        }

        return face with { Start = start - tearsBefore, End = end + tearsAfter };
    }

    // The = is that of ε=, a puff of running.
    private static bool IsLeftArm(ReadOnlySpan<char> line, int at) =>
        LeftArms.Contains(line.AsciiAt(at)) || (line.AsciiAt(at) == '=' && line.AsciiAt(at - 1) == 'ε');

    private static char Lone(ReadOnlySpan<char> line, int at, int outer) =>
        char.IsAsciiLetterOrDigit(line.AsciiAt(outer)) ? '\0' : line.AsciiAt(at);

    // A kana that starts a word is no arm: (^^)ノート, (^^)つまり.
    private static int RightArmLength(ReadOnlySpan<char> line, int at)
    {
        char c = line.AsciiAt(at), next = CharacterWidth.WidenKana(line.AsciiAt(at + 1));
        return c switch
        {
            _ when next == '(' && LeftArms.Contains(c) => 0,
            'ノ' or 'ﾉ' when next == 'シ' && !Kana.IsKana(CharacterWidth.WidenKana(line.AsciiAt(at + 2))) => 2,
            'ノ' => Kana.IsKatakana(line.AsciiAt(at + 1)) || next == 'ー' ? 0 : 1,
            'つ' or 'っ' => Kana.IsKana(next) || Kanji.IsIdeograph(next) ? 0 : 1,
            '-' or '−' => next is '☆' or '★' ? 2 : 0,
            '~' or '〜' => line.AsciiAt(at - 1) is '/' or 'ノ' or 'ﾉ' or '~' or '〜' ? 1 : 0,
            _ => RightArms.Contains(c) ? 1 : 0,
        };
    }

    // ｡ﾟ(ﾟ´Д｀ﾟ)ﾟ｡: dots are tears only if a ring is among them.
    private static int TearsLength(ReadOnlySpan<char> line, int from, int step, int room)
    {
        int length = 0;
        bool hasRing = false;
        for (int at = from; length < Math.Min(room, LongestLimb) && IsTear(line, at); at += step)
        {
            hasRing |= line[at] is 'ﾟ' or '゜' or '°';
            length++;
        }

        return hasRing ? length : 0;
    }

    // The ring of ﾊﾟ is no tear.
    private static bool IsTear(ReadOnlySpan<char> line, int at) =>
        Tears.Contains(line.AsciiAt(at)) && !(line[at] == 'ﾟ' && line.AsciiAt(at - 1) is >= 'ﾊ' and <= 'ﾎ');
}
