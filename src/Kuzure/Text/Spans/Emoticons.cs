namespace Kuzure.Text.Spans;

/// <summary>Recognises an emoticon by its shape: a face, usually in brackets, and any arms and tears around it.</summary>
internal static class Emoticons
{
    private const int LongestFace = 24, LongestLimb = 8;
    private const string LeftArms = "ヽヾ\\٩۹ლΣ∑⊂┐┌└╰╭╮୧ᕕᕦᕙφψΨσε≡ƪԅ⸜◝∩щЩ✧☜☝✌〆_¯⁽彡ଘ";
    private const string RightArms = "ノﾉ/ゞゝ۶وงლ⊃┌┐┘╯╮╭୨ᕗᕤφψΨσʃ⸝◜∩щЩ✧☞☝✌彡♡☆_¯⁾∠゛ﾞ੭ว";
    private const string LatinArms = "mdbvVoOpqy";
    private const string Tears = "｡。ﾟ゜°･・*:.+";

    /// <summary>The emoticon whose face starts at <paramref name="at"/>; its arms start at <paramref name="floor"/> or later.</summary>
    public static ProtectedSpan? At(ReadOnlySpan<char> line, int at, int floor)
    {
        if (CharacterWidth.ToAscii(line[at]) is not ('(' or 'ʕ' or '꒰' or '₍' or '༼'))
        {
            return Bare(line, at, floor);
        }

        bool closed = true;
        int end = GoggleEnd(line, at) ?? FaceEnd(line, at, out closed);
        if (end < 0)
        {
            return null;
        }

        // Shivering: ((((；ﾟДﾟ)))). A closing bracket with no partner here belongs to the sentence.
        int start = at;
        for (; start > floor && line[start - 1] == line[at]; start--)
        {
            end += Peek(line, end) == ')' ? 1 : 0;
        }

        return closed ? WithLimbs(line, start, end, floor) : new(start, end, SpanKind.Emoticon);
    }

    private static char Peek(ReadOnlySpan<char> line, int i) => (uint)i < (uint)line.Length ? CharacterWidth.ToAscii(line[i]) : '\0';

    // Each eye in brackets of its own: 彡(ﾟ)(ﾟ), (^)o(^).
    private static int? GoggleEnd(ReadOnlySpan<char> line, int open)
    {
        char eye = Peek(line, open + 1);
        int second = open + (Peek(line, open + 3) == '(' ? 3 : 4);
        return Peek(line, open + 2) == ')' && Peek(line, second) == '(' && Peek(line, second + 1) == eye && Peek(line, second + 2) == ')'
            && (Faces.PartOf(eye) == FacePart.Feature || eye is '・' or '-' or '−' or '●' or '。') && Faces.PartOf(line[second - 1]) != FacePart.None ? second + 3 : null;
    }

    private static int FaceEnd(ReadOnlySpan<char> line, int open, out bool closed)
    {
        int depth = 1, end = open + 1;
        for (; end < line.Length && end - open <= LongestFace && depth <= 2; end++)
        {
            char c = Peek(line, end);
            depth += c == '(' ? 1 : c is ')' or 'ʔ' or '꒱' or '₎' or '༽' ? -1 : 0;
            if (depth == 0)
            {
                closed = true;
                return Faces.IsFace(line[(open + 1)..end]) ? end + 1 : -1;
            }

            if (Faces.PartOf(c) == FacePart.None && !HoldsOneKanji(line, end))
            {
                break;
            }
        }

        // The closing bracket is often left out: (^^ゞ, (^_^;
        closed = false;
        int features = 0, last = open;
        for (int i = open + 1; i < end && Faces.PartOf(line[i]) != FacePart.Bracket && line[i] is not ('。' or '、'); i++)
        {
            features += Faces.PartOf(line[i]) == FacePart.Feature ? 1 : 0;
            last = Faces.PartOf(line[i]) == FacePart.Feature || Peek(line, i) is ';' or '♪' or '*' or '<' ? i : last;
        }

        bool sweating = features > 0 && Peek(line, last) == ';';
        return (features >= 2 || sweating) && Faces.IsFace(line[(open + 1)..(last + 1)]) ? last + 1 : -1;
    }

    // Any one character can be a mouth between two eyes: (ﾟ∀ﾟ), (´食｀), (・ヨ・).
    private static bool HoldsOneKanji(ReadOnlySpan<char> line, int at) =>
        at + 1 < line.Length && Faces.PartOf(line[at - 1]) == FacePart.Feature && Faces.PartOf(line[at + 1]) == FacePart.Feature;

    private static ProtectedSpan WithLimbs(ReadOnlySpan<char> line, int faceStart, int faceEnd, int floor)
    {
        int start = faceStart, end = faceEnd;
        while (start > floor && faceStart - start < LongestLimb && (LeftArms.Contains(Peek(line, start - 1)) || (Peek(line, start - 1) == '=' && Peek(line, start - 2) == 'ε')))
        {
            start--;
        }

        while (end - faceEnd < LongestLimb && RightArmLength(line, end) is > 0 and int length)
        {
            end += length;
        }

        // A letter is an arm only if it stands alone; some are arms only as a pair: m(_ _)m, w(ﾟoﾟ)w, <(_ _)>.
        char left = start == faceStart && start > floor && !char.IsAsciiLetterOrDigit(Peek(line, start - 2)) ? Peek(line, start - 1) : '\0';
        char right = end == faceEnd && !char.IsAsciiLetterOrDigit(Peek(line, end + 1)) ? Peek(line, end) : '\0';
        bool pair = (left, right) is ('<', '>') or ('w', 'w') or ('へ', 'へ') or ('ヘ', 'ヘ') or ('Ｕ', 'Ｕ') or ('@', '@');
        start -= pair || LatinArms.Contains(left) || (Peek(line, faceEnd) == 'm' && start > floor && Peek(line, start - 1) == 'm') ? 1 : 0;
        end += pair || LatinArms.Contains(right) ? 1 : 0;

        int after = TearsLength(line, end, 1, line.Length - end), before = TearsLength(line, start - 1, -1, start - floor);

        // A full stop on the left is the sentence's unless the right mirrors it.
        before -= before > after && line[start - before] == '。' ? 1 : 0;
        return new(start - before, end + after, SpanKind.Emoticon);
    }

    private static int RightArmLength(ReadOnlySpan<char> line, int at)
    {
        char c = Peek(line, at), next = CharacterWidth.WidenKana(Peek(line, at + 1));
        return c switch
        {
            _ when Peek(line, at + 1) == '(' && LeftArms.Contains(c) => 0,
            'ノ' or 'ﾉ' when next == 'シ' && !Kana.IsKana(CharacterWidth.WidenKana(Peek(line, at + 2))) => 2,
            'ノ' => Kana.IsKatakana(Peek(line, at + 1)) || next == 'ー' ? 0 : 1,
            'つ' or 'っ' => Kana.IsKana(next) || next is >= '一' and <= '\u9FFF' ? 0 : 1,
            '-' or '−' => next is '☆' or '★' ? 2 : 0,
            '~' or '〜' => Peek(line, at - 1) is '/' or 'ノ' or 'ﾉ' or '~' or '〜' ? 1 : 0,
            _ => RightArms.Contains(c) ? 1 : 0,
        };
    }

    // ｡ﾟ(ﾟ´Д｀ﾟ)ﾟ｡: dots are tears only if a ring is among them.
    private static int TearsLength(ReadOnlySpan<char> line, int from, int step, int room)
    {
        int length = 0;
        bool ring = false;
        for (; length < Math.Min(room, LongestLimb) && Peek(line, from + (length * step)) is char c && Tears.Contains(c); length++)
        {
            // The ring of ﾊﾟ is no tear.
            if (c == 'ﾟ' && Peek(line, from + (length * step) - 1) is >= 'ﾊ' and <= 'ﾎ')
            {
                break;
            }

            ring |= c is 'ﾟ' or '゜' or '°';
        }

        return ring ? length : 0;
    }

    // With no brackets there is less to go on, so only the plainest shapes count: ^^; ^_^ >_< T_T ・ω・ :-)
    private static ProtectedSpan? Bare(ReadOnlySpan<char> line, int at, int floor)
    {
        char before = Peek(line, at - 1), c = Peek(line, at), next = Peek(line, at + 1);
        int start = at, end;
        if (c is ':' or ';' && !char.IsAsciiLetterOrDigit(before) && at + (next == '-' ? 2 : 1) is int mouth && mouth < line.Length && line[mouth] is ')' or 'D' or 'P'
            && (line[mouth] == ')' || !char.IsLetter(before)) && (mouth + 1 == line.Length || !char.IsLetterOrDigit(line[mouth + 1])))
        {
            return new(at, mouth + 1, SpanKind.Emoticon);
        }
        else if ((c, next) is ('^', '^') || ((c, next) is ('>', '<') && !char.IsAsciiLetterOrDigit(before) && before is not ('"' or '/') && !char.IsLetter(Peek(line, at + 2)) && Peek(line, at + 2) != '/'))
        {
            end = at + 2;
        }
        else if (c == '^' && Peek(line, at + 2) == '^' && (next is 'o' or 'O' or 'q' or 'v' or '0' || Faces.PartOf(next) >= FacePart.Mark))
        {
            end = at + 3;
        }
        else if (c is '_' or 'ω' or '∀' or 'Д' or 'д' or '▽' && at > floor && at + 1 < line.Length && before != c
            && !char.IsAsciiLetterOrDigit(Peek(line, at - 2)) && !char.IsAsciiLetterOrDigit(Peek(line, at + 2))
            && (Faces.HasMarkEyes(before, [c], next) || (before is 'T' or 'o' or 'O' && before == next)))
        {
            (start, end) = (at - 1, at + 2);
        }
        else
        {
            return null;
        }

        while (Peek(line, end) is ';' or '^' or 'ゞ' or '/')
        {
            end++;
        }

        return new(start, end, SpanKind.Emoticon);
    }
}
