using System.Buffers;
using System.Text.RegularExpressions;

namespace Kuzure.Variants.Markup;

/// <summary>
/// What is not prose in any syntax: code spans, HTML, addresses, titles and glosses. The patterns' groups are those of
/// <see cref="Document.Mark(Regex)"/>. Their repeats are bounded, so that marks which never close take linear time.
/// </summary>
internal static partial class InlineMarkup
{
    public const RegexOptions Layout =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Multiline;

    private static readonly SearchValues<char> Openers =
        SearchValues.Create("`<[]{&*~(（《『「❌✖✕✗×誤“\"./\\_#@$\u00AD\u200B\u200C\u200D\u2060\uFEFF");

    /// <summary>False for most lines of plain text, which then need no <see cref="Document"/>.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> line) => line.ContainsAny(Openers);

    /// <summary>Marks code and HTML, in which no other markup counts.</summary>
    public static void MarkCode(Document document)
    {
        document.Mark(Code());
        document.Mark(Fragment());
        document.Mark(Tag());
    }

    public static void MarkRest(Document document)
    {
        document.Mark(Link());
        document.Mark(Placeholder());
        document.Mark(Address());
        Paths.Mark(document);
        document.Mark(Invisible());
        document.Mark(Gloss());
        document.Mark(Quotation());
    }

    /// <summary>Joins the lines of a paragraph where a word may go on from one to the next.</summary>
    public static void MarkWrapping(Document document) => document.Mark(SoftBreak());

    public static string WithoutTags(string heading) => TagOrDestination().Replace(heading, "");

    [GeneratedRegex(
        """
        (?<hidden> (?<![`\\]) (?<ticks>(?>`+))
            ( [^\n] | \n (?<! ^ \# .* \n )                                       # but not into another block
                (?! [ \t>]* ( [=-]* $ | [-+*\#]+ [ ] | \d+ \. [ ] | \uFFFC ) | > (?<! ^ > .* \n > ) )
            ){1,2000}?
            (?<!`) \k<ticks> (?!`) )
        | (?<comment> <!-- [\s\S]*? (-->|\z) )
        | (?<hidden> < (?<element>(?i:code|pre|kbd|samp|var|tt|script|style|textarea|svg|math|ruby|rt|cite))
            (\s[^<>]{0,2000})? (?<!/)> [\s\S]*? ( </(?i:\k<element>)\s*> | \z ) )
        """,
        Layout)]
    private static partial Regex Code();

    [GeneratedRegex("""\# (?<target> [^\s\#"'<>)\]|\uFFFC]+ )""", Layout)]
    private static partial Regex Fragment();

    // A word goes on past a tag that only styles it.
    [GeneratedRegex(
        """
        (?<gap> </? (b|i|u|em|strong|mark|span|wbr) (\s[^<>]{0,500})? /?> )
        | (?<hidden> < [/!?]? [A-Za-z]
            (?> = \s* "[^"]{0,4000}" | = \s* '[^']{0,4000}' | \{ [^{}]{0,2000} \} | [^<>] ){0,2000} > )
        """,
        Layout)]
    private static partial Regex Tag();

    [GeneratedRegex(
        """
        \[\[ (?<hidden> (?<target> [^\[\]|\n]{1,200} ) [^\[\]\n]{0,200} ) \]\]    # a wiki link
        | \[ (?<hidden> [\^!] [^\[\]\s]{1,100} ) (?=\])                          # a footnote, or [!NOTE]
        | ^ [ \t>*+\-\d.]* (?<hidden> \[ (?!\^) [^\[\]\n]{1,500} \]: [ \t]* \n? [ \t]* \S+ )
        | \[ (?<quoted> [^\[\]]{1,500} ) (?= \]\( <? https?: )
        | \] (?<hidden> \( (?> [^()\n] | \( [^()\n]{0,500} \) ){0,2000} \)? )
        | \]\[ (?<hidden> [^\[\]\n]{1,500} ) (?=\])
        """,
        Layout)]
    private static partial Regex Link();

    // What a template fills in, and a character reference, which may stand for a letter of the word beside it.
    [GeneratedRegex(
        """
        (?<hidden> \{\{ [^{}]{0,1000} \}\} | \{% [^{}]{0,1000} %\} | \{ [^{}\n]{1,200} \} )
        | (?<gap> & (shy|zwj|zwnj|ZeroWidthSpace|\#8203|\#x200[bB]); )
        | (?<hidden> & [A-Za-z]{2,30}; )
        | (?<hidden> (&\# \w{1,8};)+ \p{L}{0,20} ) (?<= (?<fixed>\p{L}{0,20}) (&\# \w{1,8};)+ \p{L}{0,20} )
        """,
        Layout)]
    private static partial Regex Placeholder();

    // An address may hold Japanese (/wiki/サーバの設定), but hiragana straight after its last letter is a particle.
    [GeneratedRegex(
        """
        (?<hidden> ( (?<![A-Za-z]) [A-Za-z]{1,20} :// | www\. | mailto: )
            ( [^\s<>"`|、。，．「」『』（）【】ぁ-ゖ\uFFFC] | (?<![A-Za-z0-9]) [ぁ-ゑんゔ] )* )
        """,
        Layout)]
    private static partial Regex Address();

    [GeneratedRegex("""(?<gap> \*+ | ~~ | [\u00AD\u200B-\u200D\u2060\uFEFF]+ )""", Layout)]
    private static partial Regex Invisible();

    // 過失（かしつ） gives a reading and ウェブ（Web） an origin, not a second spelling.
    [GeneratedRegex(
        """
        [(（《] (?<= (?<quoted>\p{L}{1,8}) [ 」』\u200B]{0,4} . ) (?<hidden> [ぁ-ゖー・ \u3000]{1,60} ) [）)》、,，／/]
        | [(（] (?<= [ァ-ー] [ 」\u200B]{0,4} . ) (?<hidden> [A-Za-z][A-Za-z -]{1,60} ) [）)]
        | [(（] (?<= [A-Za-z] [ 」\u200B]{0,4} . ) (?<hidden> [ァ-ー]{1,60} ) [）)]
        """,
        Layout)]
    private static partial Regex Gloss();

    // A title is as its author spelled it. A short quotation is often a label on a screen, or a spelling as such.
    [GeneratedRegex(
        """
        『 (?<hidden> [^『』]{1,120} ) 』
        | 「 (?<quoted> [^「」。\n]{1,20} ) 」
        | ( [❌✖✕✗×] | 誤 \W ) (?<quoted> [^。\n「『]{1,30} )    # what a style guide says not to write
        | [“"] (?<quoted> [^“”"。\n]{1,20} ) [”"]
        """,
        Layout)]
    private static partial Regex Quotation();

    // Between two Japanese letters, unless the first line is a heading or a caption.
    [GeneratedRegex(
        """
        (?<gap> \n [ \t>]* )
        (?<= [\p{Lo}ー々] \u200B* \n [ \t>]* ) (?= \u200B* [\p{Lo}ー々] ) (?<! ^ [\#=.] .* \n [ \t>]* )
        """,
        Layout)]
    private static partial Regex SoftBreak();

    [GeneratedRegex(@"<[^<>]*>|\]\([^()]*\)")]
    private static partial Regex TagOrDestination();
}
