using System.Text.RegularExpressions;

namespace Kuzure.Lucene;

/// <summary>
/// Keys with Latin letters, and hashtags and mentions. They are cut where the kind of character changes: iPhone|15.
/// </summary>
internal static partial class MixedWords
{
    /// <summary>Whether a key is one of them. A number is not, nor is a face such as (T_T).</summary>
    public static bool Has(ReadOnlySpan<char> key) => key is ['#' or '@', _, ..]
        ? Run().IsMatch(key)
        : Letter().IsMatch(key) && (Word().IsMatch(key) || Address().IsMatch(key));

    public static bool IsLatin(ReadOnlySpan<char> key) => char.IsAsciiLetterOrDigit(key[0]);

    /// <summary>Its runs of letters, of digits and of Japanese, without signs; none if it is one run.</summary>
    public static IReadOnlyList<Range> Split(ReadOnlySpan<char> key)
    {
        List<Range> runs = [];
        foreach (var run in Run().EnumerateMatches(key))
        {
            if (run.Length < key.Length)
            {
                runs.Add(run.Index..(run.Index + run.Length));
            }
        }

        return runs;
    }

    /// <summary>%E7%8C%AB → 猫.</summary>
    public static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> run) =>
        run[0] == '%' ? Uri.UnescapeDataString(run) : run;

    [GeneratedRegex("[A-Za-z]")]
    private static partial Regex Letter();

    [GeneratedRegex(@"^[\p{L}\p{Nd}]([\p{L}\p{Nd}\p{M}.&'/-]*[\p{L}\p{Nd}\p{M}+#.])?\+?$")]
    private static partial Regex Word();

    [GeneratedRegex(@"://|[a-z0-9]\.[a-z]{2}|[a-z0-9]{2}_[a-z0-9]{2}")]
    private static partial Regex Address();

    // Escaped bytes, Latin letters, a number, or anything else but ASCII.
    [GeneratedRegex(@"(%[0-9A-Fa-f]{2})+|[A-Za-z\u00C0-\u024F]+|[0-9]+|[^\u0000-\u024F]+")]
    private static partial Regex Run();
}
