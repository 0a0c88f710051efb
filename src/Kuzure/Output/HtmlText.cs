using System.Net;

namespace Kuzure.Output;

/// <summary>Makes a user's text safe in a page.</summary>
internal static class HtmlText
{
    /// <summary>HTML cannot hold a control character, and one that sets the direction would turn a row round.</summary>
    public static string Escape(string text) =>
        WebUtility.HtmlEncode(string.Concat(text.Select(c => char.IsControl(c) || SetsDirection(c) ? ' ' : c)));

    private static bool SetsDirection(char c) => c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
