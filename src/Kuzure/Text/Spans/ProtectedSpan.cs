namespace Kuzure.Text.Spans;

/// <summary>Why a stretch of text is one token that is never rewritten.</summary>
internal enum SpanKind : byte
{
    /// <summary>A web or e-mail address.</summary>
    Url,
    Mention,
    Hashtag,
    Emoticon,
    Emoji,
}

/// <summary>A stretch of text that is one token and is never rewritten.</summary>
internal readonly record struct ProtectedSpan(int Start, int End, SpanKind Kind);
