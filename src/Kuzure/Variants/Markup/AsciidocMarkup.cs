using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>AsciiDoc.</summary>
internal static partial class AsciidocMarkup
{
    public static void Mark(Document document)
    {
        document.Mark(Block());
        document.Mark(Inline());
        InlineMarkup.MarkCode(document);
    }

    [GeneratedRegex(
        """
        ^ (?<hidden> (?<fence> -{4,} | \.{4,} | \+{4,} | /{4,} | ``` ) [\w]* [ \t]* $
            [\s\S]*? ( \n \k<fence> [ \t]* $ | \z ) )
        | ^ (?<comment> // .* )
        | ^ (?<hidden> \[ (source|literal|listing|pass|stem) \b .* \] [ \t]*     # a style that makes code of a block
            ( \n \. [^\s.] .* )? ( \n -- $ [\s\S]*? ( \n -- $ | \z ) | ( \n (?! [-.+]{4} ) .+ )* ) )
        | ^ (?<hidden> : !? [\w-]+ !? : .* | [a-z]+ :: \S .* | \[ .* \] [ \t]* $ )   # attributes, and block macros
        | (?<= \A | \n\n ) (?<hidden> [ \t]+ (?! [*.-]+ [ ] ) \S .* (\n.+)* )        # an indented paragraph
        | ^ [=\#]{1,6} [ ] (?<heading> .+ )
        """,
        InlineMarkup.Layout)]
    private static partial Regex Block();

    [GeneratedRegex(
        """
        (?<hidden> << (?<target> [^<>,\n]{1,200} ) ) [^<>\n]{0,200} >>
        | (?<hidden> xref: (?<target> [^\s\[]{1,200} ) ) \[
        | (?<hidden> (pass|stem|kbd|btn|menu|latexmath|asciimath) : [^\s\[]{0,200} \[ [^\]]{0,1000} \] )
        | (?<hidden> (?<![a-z]) [a-z]{1,20} : [^\s\[]{0,500} ) \[
        | (?<hidden> (?<plus>\+{1,3}) [^\s+] [^+\n]{0,500} \k<plus> | \[ [\#.] [^\]\n]{1,100} \] )
        | ^ (?<hidden> NOTE|TIP|IMPORTANT|WARNING|CAUTION ) :
        """,
        InlineMarkup.Layout)]
    private static partial Regex Inline();
}
