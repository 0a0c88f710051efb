using System.Text.RegularExpressions;
using Kuzure.Text;

namespace Kuzure.Cli.Variants.Rules;

/// <summary>The patterns of a prh file, which are JavaScript's, as .NET's.</summary>
internal static partial class JavaScriptPattern
{
    // The longest that a pattern may take on one line.
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(2);

    private const string WordLetters = "A-Za-z0-9_";
    private const string Edge = $"(?:(?<=[{WordLetters}])(?![{WordLetters}])|(?<![{WordLetters}])(?=[{WordLetters}]))";

    /// <summary>A rule's patterns, each <c>/regex/flags</c> or plain text.</summary>
    /// <exception cref="ArgumentException">One is not valid.</exception>
    public static Regex Parse(string[] patterns, bool isWholeWord) =>
        Compile(string.Join('|', patterns.Select(Translate)), isWholeWord);

    /// <summary>What a rule with no pattern matches: Cookie is also cookie and ＣＯＯＫＩＥ.</summary>
    public static Regex AnyCaseOrWidth(string word, bool isWholeWord) =>
        Compile(string.Concat(word.Select(AnyCaseOrWidth)), isWholeWord);

    /// <summary>Only <c>$1</c> to <c>$9</c> and the like are special in prh.</summary>
    public static string Replacement(string expected) =>
        Dollar().Replace(expected, match => match.Length == 1 ? "$$" : $"${{{match.ValueSpan[1..]}}}");

    /// <summary>A pattern without its slashes and flags.</summary>
    public static string Body(string pattern) =>
        Slashed().Match(pattern) is { Success: true } match ? match.Groups["body"].Value : pattern;

    private static Regex Compile(string pattern, bool isWholeWord) =>
        new(isWholeWord ? $"{Edge}(?:{pattern}){Edge}" : pattern, RegexOptions.CultureInvariant, TimeLimit);

    private static string AnyCaseOrWidth(char c)
    {
        if (!CharacterWidth.IsAlphanumeric(c))
        {
            return Regex.Escape($"{c}");
        }

        char upper = char.ToUpperInvariant(CharacterWidth.ToAscii(c)), lower = char.ToLowerInvariant(upper);
        return $"[{upper}{lower}{Wide(upper)}{Wide(lower)}]";

        static char Wide(char letter) => (char)(letter + CharacterWidth.FullWidthOffset);
    }

    private static string Translate(string pattern)
    {
        if (Slashed().Match(pattern) is not { Success: true } match)
        {
            return Regex.Escape(pattern);
        }

        bool isInClass = false;
        string body = Piece().Replace(match.Groups["body"].Value, piece =>
        {
            string translated = Translate(piece.Value, isInClass);
            isInClass = piece.Value switch { "[" => true, "]" => false, _ => isInClass };
            return translated;
        });
        return match.Groups["flags"].Value.Contains('i') ? $"(?i:{body})" : $"(?:{body})";
    }

    // In JavaScript, \w, \d and \b know only ASCII.
    private static string Translate(string piece, bool isInClass) => piece switch
    {
        @"\w" => Class(WordLetters, isInClass),
        @"\d" => Class("0-9", isInClass),
        @"\W" when !isInClass => $"[^{WordLetters}]",
        @"\D" when !isInClass => "[^0-9]",
        @"\b" when !isInClass => Edge,
        @"\B" when !isInClass => $"(?!{Edge})",
        "[" when isInClass => @"\[",
        ['\\', 'u', '{', .. var hex, '}'] => Regex.Escape(char.ConvertFromUtf32(Convert.ToInt32(hex, 16))),
        ['\\', 'p', '{', .. var name, '}'] => name.Split('=')[^1] switch
        {
            "Han" => Class($"々〇{Kanji.First}-{Kanji.Last}{Kanji.FirstCompatible}-{Kanji.LastCompatible}", isInClass),
            "Hiragana" => Class("ぁ-ゖゝゞ", isInClass),
            "Katakana" => Class("ァ-ヺヽヾｦ-ｯｱ-ﾝ", isInClass),
            _ => piece,
        },
        ['\\', var letter] when !char.IsAscii(letter) || letter == '_' => $"{letter}",
        _ => piece,
    };

    private static string Class(string members, bool isInClass) => isInClass ? members : $"[{members}]";

    [GeneratedRegex(@"^/(?<body>.+)/(?<flags>[gimsuy]*)$", RegexOptions.Singleline)]
    private static partial Regex Slashed();

    [GeneratedRegex(@"\\u\{[0-9A-Fa-f]{1,6}\}|\\p\{[^}]*\}|\\.|[\[\]]")]
    private static partial Regex Piece();

    [GeneratedRegex(@"\$[0-9]{0,2}")]
    private static partial Regex Dollar();
}
