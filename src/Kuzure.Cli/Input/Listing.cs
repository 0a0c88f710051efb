namespace Kuzure.Cli.Input;

/// <summary>Names from a user's file, listed in a one-line message.</summary>
internal static class Listing
{
    private const int MostNames = 60, LongestName = 60;

    public static string Of(IReadOnlyCollection<string> names) => names.Count == 0 ? "none"
        : string.Join(", ", names.Take(MostNames).Select(Quote)) + (names.Count > MostNames ? $" and {names.Count - MostNames} more" : "");

    private static string Quote(string name) =>
        $"'{string.Concat(name.Take(LongestName).Select(c => char.IsControl(c) ? ' ' : c))}{(name.Length > LongestName ? "…" : "")}'";
}
