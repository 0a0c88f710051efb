namespace Kuzure.Cli.Files;

/// <summary>Names from a user's file, listed in a one-line message.</summary>
internal static class Listing
{
    private const int MostNames = 60, LongestName = 60;

    public static string Of(IReadOnlyCollection<string> names)
    {
        string shown = string.Join(", ", names.Take(MostNames).Select(Quote));
        return names.Count switch
        {
            0 => "none",
            > MostNames => $"{shown} and {names.Count - MostNames} more",
            _ => shown,
        };
    }

    public static string Quote(string name)
    {
        string start = string.Concat(name.Take(LongestName).Select(c => char.IsControl(c) ? ' ' : c));
        return name.Length > LongestName ? $"'{start}…'" : $"'{start}'";
    }
}
