using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>JSON and JSON Lines, whose prose is in the strings that are values.</summary>
internal static partial class JsonMarkup
{
    public static void Mark(Document document)
    {
        var strings = Literal().Matches(document.Text).Where(match => match.Groups["text"].Success).ToList();
        var keys = strings.Where(IsKey).Select(match => match.Groups["text"].Value).ToHashSet();
        int end = 0;
        foreach (var value in strings.Where(match => !IsKey(match)).Select(match => match.Groups["text"]))
        {
            document.Mark(end..value.Index, Cover.Hidden);
            end = value.Index + value.Length;

            // A value may name a key, and an escaped letter may be part of the word beside it.
            if (keys.Contains(value.Value) || value.ValueSpan.Contains(@"\u", StringComparison.Ordinal))
            {
                document.Mark(value.Index..end, Cover.Fixed);
            }
        }

        document.Mark(end..document.Text.Length, Cover.Hidden);
        InlineMarkup.MarkCode(document);
        document.Mark(Escape());

        static bool IsKey(Match match) => match.Groups["colon"].Success;
    }

    /// <summary>Whether a text is one or more objects or arrays.</summary>
    public static bool IsJson(IReadOnlyList<string> lines)
    {
        if (lines.FirstOrDefault(line => !string.IsNullOrWhiteSpace(line))?.TrimStart() is not ['{' or '[', ..])
        {
            return false;
        }

        var options = new JsonReaderOptions { AllowMultipleValues = true };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(string.Join('\n', lines)), options);
        try
        {
            while (reader.Read())
            {
                reader.Skip();
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    // Comments are matched only to pass over the quotation marks in them.
    [GeneratedRegex("""  " (?<text> (?> [^"\\\n]+ | \\. )* ) " (?<colon> \s* : )? | // .*  """, InlineMarkup.Layout)]
    private static partial Regex Literal();

    [GeneratedRegex("""(?<hidden> \\ (u[0-9A-Fa-f]{4} | [^\\\n]) )""", InlineMarkup.Layout)]
    private static partial Regex Escape();
}
