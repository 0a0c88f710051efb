namespace Kuzure.Variants.Words;

/// <summary>The uses under which spellings are counted apart. These strings are part of the count files.</summary>
internal static class Uses
{
    /// <summary>A verb or an adjective that leans on the one before it: 見て|みる, 長|すぎる.</summary>
    public const string Auxiliary = "auxiliary";

    /// <summary>A number with what it counts: 1つ, 第二引数.</summary>
    public const string Numeral = "numeral";

    /// <summary>A word of an English sentence or title, where capitals follow other rules.</summary>
    public const string English = "english";

    /// <summary>A word that some code span starts with. It has no places.</summary>
    public const string Code = "code";

    private const char ListedMark = '=', RuleMark = '→', Separator = '\t';

    /// <summary>A row of <c>uses.tsv</c>, after the noun that it is part of, if any.</summary>
    public static string Listed(string row, ReadOnlySpan<char> host) => $"{ListedMark}{row}{Separator}{host}";

    /// <summary>The name of the row, if a use is a listed one.</summary>
    public static string? RowOf(string use) => use.StartsWith(ListedMark) ? use[1..].Split(Separator)[0] : null;

    /// <summary>Text that a user's rule replaces.</summary>
    public static string Rule(string replacement, string note) => $"{RuleMark}{replacement}{Separator}{note}";

    public static bool IsRule(string use) => use.StartsWith(RuleMark);

    public static (string Replacement, string Note) RuleOf(string use) =>
        use[1..].Split(Separator, 2) is [var replacement, var note] ? (replacement, note) : (use[1..], "");
}
