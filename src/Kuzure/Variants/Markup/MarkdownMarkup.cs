using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>Markdown, with the usual extensions and MDX.</summary>
internal static partial class MarkdownMarkup
{
    public static void Mark(Document document)
    {
        var blocks = new MarkdownBlocks();
        foreach (var line in document.Lines().Where(line => blocks.IsCode(document.Text.AsSpan(line))))
        {
            document.Mark(line, Cover.Hidden);
        }

        document.Mark(Heading());
        InlineMarkup.MarkCode(document);
        document.Mark(Extension());
        MarkLabels(document);
    }

    // [サーバ] is a link if that label is defined, or by some generators if a heading has that name.
    private static void MarkLabels(Document document)
    {
        var labels = Label().Matches(document.Masked).Select(match => match.Groups["label"]).ToList();
        var defined = labels.Where(label => Follows(label, "]:") && label.Value[0] != '^').Select(Slug).ToHashSet();
        foreach (var label in labels.Where(label => !Follows(label, "](")))
        {
            document.Targets.Add(Slug(label));
            if (defined.Contains(Slug(label)) && label.Value[0] != '^')
            {
                document.Mark(label.Index..(label.Index + label.Length), Cover.Hidden);
            }
        }

        bool Follows(Group label, string marks) => document.Text.AsSpan(label.Index + label.Length).StartsWith(marks);

        string Slug(Group label) => Document.Slug(document.Text.Substring(label.Index, label.Length));
    }

    // One that ends in {#id} or {/*id*/} keeps its anchor whatever its words are.
    [GeneratedRegex(
        """
        ^ [ \t>*+\-\d.]* \#{1,6} [ \t] (?! .* \{ (\#|/\*) ) (?<heading> .+ )
        | ^ (?<heading> .+ ) \n [ \t>]* (=+|-+) [ \t]* $
        """,
        InlineMarkup.Layout)]
    private static partial Regex Heading();

    [GeneratedRegex(
        """
        (?<comment> \{/\* [\s\S]{0,4000}? \*/\} )
        | (?<hidden> ^ (import|export) [ ] .* (\n.+)* )                                   # MDX
        | (?<hidden> \{%-? \s* (?<tag>highlight|raw|code|codeblock) \b [\s\S]*? ( end\k<tag> | \z ) )
        | (?<hidden> \{\{[<%] \s* highlight \b [\s\S]*? ( /\s*highlight | \z ) )
        | (?<hidden> \$\$ [^$]{1,4000} \$\$ | \$ [^\s$] [^$\n]{0,200} (?<!\s) \$ )        # mathematics
        | ^ [ \t]* (?<hidden> (:{3,}|!!!|\?\?\?) [ ]? [A-Za-z-]* )                        # an admonition
        | (?<hidden> : [a-z0-9_+-]{2,40} : )                                              # an emoji
        """,
        InlineMarkup.Layout)]
    private static partial Regex Extension();

    [GeneratedRegex(@"\[(?<label>[^\[\]]{1,500})\]")]
    private static partial Regex Label();
}
