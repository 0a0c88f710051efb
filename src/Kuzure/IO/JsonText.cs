using System.Runtime.CompilerServices;

namespace Kuzure.IO;

/// <summary>Writes JSON strings. Unlike the framework's encoders, it leaves emoji and Japanese as they are.</summary>
internal static class JsonText
{
    /// <summary>Writes the inside of a string.</summary>
    public static void AppendEscaped(this Utf8Buffer output, ReadOnlySpan<char> text)
    {
        int start = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (NeedsEscape(text[at]))
            {
                output.Append(text[start..at]);
                output.Append(Escape(text[at]));
                start = at + 1;
            }
        }

        output.Append(text[start..]);
    }

    /// <summary>Writes a whole string, with its quotation marks.</summary>
    public static void AppendQuoted(this Utf8Buffer output, ReadOnlySpan<char> text)
    {
        output.Append((byte)'"');
        output.AppendEscaped(text);
        output.Append((byte)'"');
    }

    // JSON allows U+0085, U+2028 and U+2029, but some readers of JSON Lines take them for line ends.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool NeedsEscape(char c) => c <= '\u2029' && c is < ' ' or '"' or '\\' or '\u0085' or >= '\u2028';

    private static string Escape(char c) => c switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        _ => $@"\u{(int)c:x4}",
    };
}
