namespace Kuzure.Lexicon.User;

/// <summary>A first line that names the columns of a user dictionary, which may then come in any order.</summary>
internal sealed class UserHeader
{
    // What people call each field of a plain line.
    private static readonly string[][] Names =
    [
        ["単語", "語", "語句", "用語", "表記", "見出し", "見出し語", "表層形", "WORD", "TERM", "SURFACE"],
        ["品詞", "タグ", "TAG", "POS"],
        ["読み", "よみ", "ヨミ", "読み方", "よみがな", "ふりがな", "フリガナ", "READING"],
        ["正規形", "正規表記", "NORMAL", "NORMAL FORM"],
        ["キー", "KEY"],
    ];

    // MeCab's columns have a fixed order, and this is their second.
    private static readonly string[] MecabNames = ["左文脈ID", "LEFT_ID"];

    // The column of each field, or -1; null for MeCab's.
    private readonly int[]? _columns;

    private UserHeader(int[]? columns, char separator) => (_columns, Separator) = (columns, separator);

    public char Separator { get; }

    /// <summary>The header that some fields are, if they name the word's column and one more.</summary>
    public static UserHeader? Of(IEnumerable<string> fields, char separator)
    {
        string[] given = [.. fields.Select(field => field.Trim().ToUpperInvariant())];
        if (given.Any(MecabNames.Contains))
        {
            return new UserHeader(columns: null, separator);
        }

        int[] columns = Array.ConvertAll(Names, names => Array.FindIndex(given, names.Contains));
        return columns[0] >= 0 && columns.Count(column => column >= 0) > 1 ? new UserHeader(columns, separator) : null;
    }

    /// <summary>A line's fields in the usual order, without those that the header does not know.</summary>
    public string[] Arrange(string[] fields) =>
        _columns is null ? fields : Array.ConvertAll(_columns, column => fields.ElementAtOrDefault(column) ?? "");
}
