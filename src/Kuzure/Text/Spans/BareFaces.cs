namespace Kuzure.Text.Spans;

/// <summary>Emoticons with no brackets. There is less to go on, so only the plainest shapes count.</summary>
internal static class BareFaces
{
    /// <summary>The emoticon with its first eye or its mouth at a position.</summary>
    public static ProtectedSpan? At(ReadOnlySpan<char> line, int at, int floor) => line.AsciiAt(at) switch
    {
        ':' or ';' => Sideways(line, at),
        '^' when line.AsciiAt(at + 1) == '^' => WithSweat(line, at, at + "^^".Length),
        '^' when IsSmile(line, at) => WithSweat(line, at, at + "^o^".Length),
        '>' when IsSquint(line, at) => WithSweat(line, at, at + "><".Length),
        '_' or 'ω' or '∀' or 'Д' or 'д' or '▽' when at > floor && IsMouth(line, at) => WithSweat(line, at - 1, at + 2),
        _ => null,
    };

    // :-) ;D, but not 注:D
    private static ProtectedSpan? Sideways(ReadOnlySpan<char> line, int eyes)
    {
        char before = line.AsciiAt(eyes - 1);
        int mouth = eyes + (line.AsciiAt(eyes + 1) == '-' ? 2 : 1);
        if (mouth >= line.Length || char.IsAsciiLetterOrDigit(before) || char.IsLetterOrDigit(line.AsciiAt(mouth + 1)))
        {
            return null;
        }

        bool isMouth = line[mouth] == ')' || (line[mouth] is 'D' or 'P' && !char.IsLetter(before));
        return isMouth ? new(eyes, mouth + 1, SpanKind.Emoticon) : null;
    }

    // ^_^ ^o^
    private static bool IsSmile(ReadOnlySpan<char> line, int at)
    {
        char mouth = line.AsciiAt(at + 1);
        return line.AsciiAt(at + 2) == '^'
            && (mouth is 'o' or 'O' or 'q' or 'v' or '0' || Faces.PartOf(mouth) >= FacePart.Mark);
    }

    // ><, but not between two tags of HTML.
    private static bool IsSquint(ReadOnlySpan<char> line, int at)
    {
        char before = line.AsciiAt(at - 1), after = line.AsciiAt(at + 2);
        bool endsTag = char.IsAsciiLetterOrDigit(before) || before is '"' or '/';
        bool startsTag = char.IsLetter(after) || after == '/';
        return line.AsciiAt(at + 1) == '<' && !endsTag && !startsTag;
    }

    // >_< T_T ・ω・, but not in snake_case.
    private static bool IsMouth(ReadOnlySpan<char> line, int at)
    {
        char left = line.AsciiAt(at - 1), mouth = line.AsciiAt(at), right = line.AsciiAt(at + 1);
        bool isInWord = char.IsAsciiLetterOrDigit(line.AsciiAt(at - 2))
            || char.IsAsciiLetterOrDigit(line.AsciiAt(at + 2));
        if (at + 1 == line.Length || left == mouth || isInWord)
        {
            return false;
        }

        return Faces.HasMarkEyes(left, [mouth], right) || (left is 'T' or 'o' or 'O' && left == right);
    }

    // ^^; ^^ゞ
    private static ProtectedSpan WithSweat(ReadOnlySpan<char> line, int start, int end)
    {
        while (line.AsciiAt(end) is ';' or '^' or 'ゞ' or '/')
        {
            end++;
        }

        return new(start, end, SpanKind.Emoticon);
    }
}
