namespace Kuzure.Text.Spans;

/// <summary>Recognises an emoticon by its shape: a face, usually in brackets, and any limbs around it.</summary>
internal static class Emoticons
{
    private const int LongestFace = 24, DeepestNesting = 2;

    /// <summary>The emoticon whose face starts at a position, with its arms back to <paramref name="floor"/>.</summary>
    public static ProtectedSpan? At(ReadOnlySpan<char> line, int at, int floor)
    {
        if (line.AsciiAt(at) is not ('(' or 'ʕ' or '꒰' or '₍' or '༼'))
        {
            return BareFaces.At(line, at, floor);
        }

        bool isClosed = true;
        if ((GoggleEnd(line, at) ?? FaceEnd(line, at, out isClosed)) is not int end)
        {
            return null;
        }

        // Shivering: ((((；ﾟДﾟ)))). A closing bracket with no partner here belongs to the sentence.
        int start = at;
        for (; start > floor && line[start - 1] == line[at]; start--)
        {
            end += line.AsciiAt(end) == ')' ? 1 : 0;
        }

        var face = new ProtectedSpan(start, end, SpanKind.Emoticon);
        return isClosed ? Limbs.AddTo(face, line, floor) : face;
    }

    // Each eye in brackets of its own: 彡(ﾟ)(ﾟ), (^)o(^).
    private static int? GoggleEnd(ReadOnlySpan<char> line, int open)
    {
        const int EyeLength = 3;
        char eye = line.AsciiAt(open + 1);
        int firstEnd = open + EyeLength;
        int second = line.AsciiAt(firstEnd) == '(' ? firstEnd : firstEnd + 1;
        bool isPair = line.AsciiAt(open + 2) == ')'
            && line.AsciiAt(second) == '('
            && line.AsciiAt(second + 1) == eye
            && line.AsciiAt(second + 2) == ')';
        if (!isPair || Faces.PartOf(line[second - 1]) == FacePart.None)
        {
            return null;
        }

        bool isEye = Faces.PartOf(eye) == FacePart.Feature || eye is '・' or '-' or '−' or '●' or '。';
        return isEye ? second + EyeLength : null;
    }

    private static int? FaceEnd(ReadOnlySpan<char> line, int open, out bool isClosed)
    {
        int depth = 1, end = open + 1;
        for (; end < line.Length && end - open <= LongestFace && depth <= DeepestNesting; end++)
        {
            depth += line.AsciiAt(end) switch
            {
                '(' => 1,
                ')' or 'ʔ' or '꒱' or '₎' or '༽' => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                isClosed = true;
                return Faces.IsFace(line[(open + 1)..end]) ? end + 1 : null;
            }

            if (Faces.PartOf(line[end]) == FacePart.None && !IsBetweenEyes(line, end))
            {
                break;
            }
        }

        isClosed = false;
        return UnclosedEnd(line[..end], open);
    }

    // The closing bracket is often left out: (^^ゞ, (^_^;
    private static int? UnclosedEnd(ReadOnlySpan<char> line, int open)
    {
        int features = 0, last = open;
        for (int i = open + 1; i < line.Length && line[i] is not ('。' or '、'); i++)
        {
            var part = Faces.PartOf(line[i]);
            if (part == FacePart.Bracket)
            {
                break;
            }

            features += part == FacePart.Feature ? 1 : 0;
            if (part == FacePart.Feature || line.AsciiAt(i) is ';' or '♪' or '*' or '<')
            {
                last = i;
            }
        }

        bool isSweating = features > 0 && line.AsciiAt(last) == ';';
        return (features >= 2 || isSweating) && Faces.IsFace(line[(open + 1)..(last + 1)]) ? last + 1 : null;
    }

    // Any one character can be a mouth between two eyes: (ﾟ∀ﾟ), (´食｀), (・ヨ・).
    private static bool IsBetweenEyes(ReadOnlySpan<char> line, int at) =>
        at + 1 < line.Length
        && Faces.PartOf(line[at - 1]) == FacePart.Feature
        && Faces.PartOf(line[at + 1]) == FacePart.Feature;
}
