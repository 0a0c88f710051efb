using Kuzure.Models;

namespace Kuzure.Discovery.Katakana;

/// <summary>The table of the ways in which a predicate's context may begin.</summary>
internal static class Endings
{
    private static readonly Dictionary<ulong, StemKinds> Table = Load();

    /// <summary>The kinds of stem that a context may follow, by the longest ending that it begins with.</summary>
    public static StemKinds KindsOf(RightContext context)
    {
        for (int length = context.Length; length > 0; length--)
        {
            if (Table.TryGetValue(context.Prefix(length).Bits, out var kinds))
            {
                return kinds;
            }
        }

        return StemKinds.None;
    }

    public static bool CanFollow(this RightContext context, StemKinds kinds) => (KindsOf(context) & kinds) != 0;

    private static Dictionary<ulong, StemKinds> Load()
    {
        Dictionary<ulong, StemKinds> table = [];
        foreach (string[] row in EmbeddedTable.Rows("discovery/endings.tsv"))
        {
            var kinds = row[1] == "-"
                ? StemKinds.None
                : Enum.Parse<StemKinds>(row[1].Replace(' ', ','), ignoreCase: true);
            foreach (string ending in row[0].Split(' '))
            {
                table.Add(RightContext.Parse(ending).Bits, kinds);
            }
        }

        return table;
    }
}
