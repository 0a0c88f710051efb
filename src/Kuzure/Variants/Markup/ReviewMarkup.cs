using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>Re:VIEW.</summary>
internal static partial class ReviewMarkup
{
    public static void Mark(Document document)
    {
        document.Mark(Block());
        document.Mark(Inline());
        InlineMarkup.MarkCode(document);
    }

    // Any block that is not known to hold prose may hold code.
    [GeneratedRegex(
        """
        ^ (?<comment> \#@ .* )
        | ^ (?<hidden> // (note|memo|tip|info|warning|important|caution|notice|lead|read|quote|table|emtable) \b .* )
        | ^ (?<hidden> //footnote \[ [^\]\n]* \] \[ )
        | ^ (?<hidden> // [a-z] .* \{ [ \t]* $ [\s\S]*? ( \n //\} | \z ) | // .* )
        | ^ =+ (?<hidden> (\[ [^\]\n]* \])? (\{ [^}\n]* \})? ) (?<heading> .* )
        """,
        InlineMarkup.Layout)]
    private static partial Regex Block();

    // The words of @<b>{…} are prose. @<hd>{章|節} names a heading by its last part.
    [GeneratedRegex(
        """
        (?<gap> @< (b|i|u|em|strong|ami|bou) >\{ ) [^{}\\\n]{0,1000} (?<gap> \} )
        | (?<hidden> @< (hd|column) >\{ ( [^|}\n]{0,200} \| )* (?<target> [^|}\n]{0,200} ) \} )
        | (?<hidden> @< \w{1,20} > ( \{ ( \\. | [^\\}\n] ){0,2000} \} | \$ [^$\n]* \$ | \| [^|\n]* \| ) )
        """,
        InlineMarkup.Layout)]
    private static partial Regex Inline();
}
