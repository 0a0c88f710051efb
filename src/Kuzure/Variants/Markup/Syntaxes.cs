using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>Tells a file's syntax, and reads it so.</summary>
internal static partial class Syntaxes
{
    /// <summary>The syntax that a file's name shows; null if it names some other format.</summary>
    public static Syntax? OfName(string file) => Extension(file) switch
    {
        ".md" or ".markdown" or ".mdx" or ".mkd" or ".qmd" or ".rmd" => Syntax.Markdown,
        ".html" or ".htm" or ".xhtml" => Syntax.Html,
        ".rst" or ".rest" => Syntax.Rst,
        ".adoc" or ".asciidoc" => Syntax.Asciidoc,
        ".re" => Syntax.Review,
        ".json" or ".jsonl" or ".ndjson" => Syntax.Json,
        "" or ".txt" or ".text" or ".log" or ".csv" or ".tsv" or ".srt" => Syntax.Text,
        _ => null,
    };

    /// <summary>A name's extension in lower case, under that of any compression.</summary>
    public static string Extension(string file)
    {
        string extension = Path.GetExtension(file).ToLowerInvariant();
        return extension is ".gz" or ".zst" or ".bz2" ? Extension(file[..^extension.Length]) : extension;
    }

    /// <summary>The syntax of a text whose name shows none. To be safe, a hint will do.</summary>
    public static Syntax OfContent(IReadOnlyList<string> lines)
    {
        string first = lines.FirstOrDefault(line => !string.IsNullOrWhiteSpace(line)) ?? "";
        return first switch
        {
            _ when HtmlStart().IsMatch(first) => Syntax.Html,
            _ when JsonMarkup.IsJson(lines) => Syntax.Json,
            _ when lines.Any(line => RstDirective().IsMatch(line)) => Syntax.Rst,
            _ when lines.Any(line => ReviewBlock().IsMatch(line)) => Syntax.Review,
            _ when lines.Any(line => AsciidocBlock().IsMatch(line)) => Syntax.Asciidoc,
            _ when lines.Any(line => MarkdownBlocks.IsFence(line) || MarkdownHint().IsMatch(line)) => Syntax.Markdown,
            _ => Syntax.Text,
        };
    }

    /// <summary>Marks all that is not prose.</summary>
    public static Document Read(IEnumerable<string> lines, Syntax syntax)
    {
        var document = new Document(string.Join('\n', lines));
        Action<Document> mark = syntax switch
        {
            Syntax.Markdown => MarkdownMarkup.Mark,
            Syntax.Rst => RstMarkup.Mark,
            Syntax.Asciidoc => AsciidocMarkup.Mark,
            Syntax.Review => ReviewMarkup.Mark,
            Syntax.Json => JsonMarkup.Mark,
            _ => InlineMarkup.MarkCode,
        };
        mark(document);
        InlineMarkup.MarkRest(document);
        if (syntax is not (Syntax.Text or Syntax.Json))
        {
            InlineMarkup.MarkWrapping(document);
            Switches.Apply(document);
            document.FixHeadings(document.Targets.Contains);
        }

        return document;
    }

    [GeneratedRegex(@"^\s*<(!doctype html|html)", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlStart();

    [GeneratedRegex(@"^\.\. [a-z-]+::")]
    private static partial Regex RstDirective();

    [GeneratedRegex(@"^//[a-z]+(\[.*\])?\{$")]
    private static partial Regex ReviewBlock();

    [GeneratedRegex(@"^\[source[,\]]")]
    private static partial Regex AsciidocBlock();

    // A link within the page, the definition of a link, or an element or comment that the next lines may be in.
    [GeneratedRegex(@"\]\(#|^\[[^\]]+\]: |^\s*<(script|style|pre|!--)")]
    private static partial Regex MarkdownHint();
}
