using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>The comments with which an author keeps the finder out of a passage.</summary>
internal static partial class Switches
{
    public static void Apply(Document document)
    {
        string text = document.Text;
        int? offSince = null;
        foreach (var comment in document.Comments.OrderBy(comment => comment.Start.Value))
        {
            int start = comment.Start.Value, end = comment.End.Value;
            switch (Switch().Match(text[comment]).Groups["name"].Value)
            {
                case "disable":
                    offSince ??= end;
                    break;
                case "enable":
                    document.Mark((offSince ?? start)..start, Cover.Hidden);
                    offSince = null;
                    break;
                case "disable-line":
                    document.Mark((text.LastIndexOf('\n', start) + 1)..LineEnd(text, end), Cover.Hidden);
                    break;
                case "disable-next-line":
                    int next = text.Length - text.AsSpan(LineEnd(text, end)).TrimStart().Length;
                    document.Mark(next..LineEnd(text, next), Cover.Hidden);
                    break;
            }
        }

        document.Mark((offSince ?? text.Length)..text.Length, Cover.Hidden);
    }

    private static int LineEnd(string text, int from) => text.IndexOf('\n', from) is >= 0 and int at ? at : text.Length;

    // What textlint is told to leave, altogether or to its prh rule, is meant to stay as it is too.
    [GeneratedRegex(
        """
        ^ \W* ( kuzure- (?<name> disable (-next)? -line | disable | enable ) (?![\w-])
            | textlint- (?<name> disable | enable ) ( \W* $ | \s .* \b prh \b ) )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Switch();
}
