using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>reStructuredText, with Sphinx's directives.</summary>
internal static partial class RstMarkup
{
    public static void Mark(Document document)
    {
        document.Mark(Block());
        document.Mark(Aligned());
        document.Mark(Inline());
        InlineMarkup.MarkCode(document);
    }

    // A block is the lines that are blank or indented further than its first. Any unknown directive may hold code.
    [GeneratedRegex(
        """
        ^ (?<hidden> [ \t]* \.\. [ ]+
            (note|warning|tip|hint|important|caution|attention|danger|error|seealso|admonition|topic|sidebar) :: )
        | ^ (?<comment> [ \t]* \.\. [ ]+ (kuzure|textlint)- .* )
        | ^ (?<hidden> (?<indent>(?>[ \t]*)) ([*+-][ ]+)? \.\. ([ ].*)? $ ( \n \k<indent> [ \t] .* | \n [ \t]* $ )* )
        | ^ (?<indent>(?>[ \t]*)) .* :: [ \t]* $
            (?<hidden> ( \n \k<indent> [ \t] .* | \n [ \t]* $ )* ( \n \k<indent> [>$%] .* )* )
        | ^ (?<hidden> [ \t]* >>> .* (\n.+)* )
        """,
        InlineMarkup.Layout)]
    private static partial Regex Block();

    // A heading must be no longer than its underline, and the cells of a table must keep their widths.
    [GeneratedRegex(
        """
        ^ (?<fixed> [ \t]* =+ ([ ]+ =+)+ [ \t]* $ [\s\S]*? ( ^ [ \t]* =+ ([ ]+ =+)+ [ \t]* $ (?!\n.) | \z ) )
        | ^ (?<fixed> [ \t]* \| .* \| ) [ \t]* $
        | ^ (?<fixed> .+ ) \n (?<rule>[=~^"'`\#*+.:_-]) \k<rule>+ [ \t]* $
        """,
        InlineMarkup.Layout)]
    private static partial Regex Aligned();

    // A role or a field's name, a substitution, a reference, a citation.
    [GeneratedRegex(
        """
        (?<hidden> : [\w:+.-]{1,60} : | \| [^\s|] [^|\n]{0,100} (?<!\s) \| | \[ [^\[\]\n]{1,100} \]_ )
        | _ (?![^\W_]) (?<= (?<hidden> [\w.-]{1,100} ) )
        """,
        InlineMarkup.Layout)]
    private static partial Regex Inline();
}
