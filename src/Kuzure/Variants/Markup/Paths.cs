using System.Buffers;
using System.Text.RegularExpressions;
using Kuzure.Text;

namespace Kuzure.Variants.Markup;

/// <summary>Finds the paths, file names and identifiers that stand in prose, not marked as code.</summary>
internal static partial class Paths
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("./\\_#@$");

    public static void Mark(Document document)
    {
        string text = document.Masked;
        for (int at = 0; text.AsSpan(at).IndexOfAny(Signs) is >= 0 and int skipped;)
        {
            int start = at + skipped, end = start + 1;
            while (start > at && AreJoined(text[start - 1], text[start]))
            {
                start--;
            }

            while (end < text.Length && AreJoined(text[end - 1], text[end]))
            {
                end++;
            }

            var name = text.AsSpan(start..end);
            if (Name().IsMatch(name) && !Product().IsMatch(name))
            {
                document.Mark(start..end, Cover.Hidden);
            }

            at = end;
        }
    }

    // A name may hold hiragana (サーバの設定.md), but next to a Latin letter that is the sentence going on.
    private static bool AreJoined(char left, char right) => IsPart(left)
        && IsPart(right)
        && !(Kana.IsHiragana(left) && char.IsAsciiLetter(right))
        && !(char.IsAsciiLetterOrDigit(left) && Kana.IsHiragana(right));

    private static bool IsPart(char c) => (char.IsLetterOrDigit(c) && c != 'を') || Signs.Contains(c) || c is '-' or '~';

    // クライアント/サーバ and TCP/IP are prose.
    [GeneratedRegex(
        """
        [\w] \. [A-Za-z]                 # an extension, or a host
        | [\w] \\ [\w] | ^ \\ [\w]       # a path on Windows
        | ^ [.~]* / [\w.] | [\w] / $     # a path from a root, or to a folder
        | [a-z0-9] / [\w-]+ / | / [\w-]+ / [a-z0-9] | ^ [a-z]+ / [^\x00-\x7F]
        | [^\W_] _+ [^\W_]               # an identifier
        | [\#@$] [\p{L}]                 # an anchor, a mention, a variable
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Name();

    [GeneratedRegex(@"^[A-Z][A-Za-z]*\.(js|JS|NET)(?![\x00-\x7F])")]
    private static partial Regex Product();
}
