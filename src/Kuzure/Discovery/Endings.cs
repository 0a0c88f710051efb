namespace Kuzure.Discovery;

/// <summary>The kinds of stem that an ending may follow.</summary>
[Flags]
internal enum StemKinds
{
    None = 0,

    /// <summary>ググる, ググった.</summary>
    Ra = 1,

    /// <summary>バレる, バレた.</summary>
    Vowel = 2,

    Adjective = 4,

    /// <summary>Something that is no stem at all: ミネラるを, ガッツり, ワカラない.</summary>
    Other = 8,

    Verb = Ra | Vowel,
}

/// <summary>The table of the ways in which a predicate's context may begin.</summary>
internal static class Endings
{
    private static readonly Dictionary<ulong, StemKinds> Table = Load();

    public static StemKinds KindsOf(Context context)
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

    public static bool CanFollow(this Context context, StemKinds kinds) => (KindsOf(context) & kinds) != 0;

    private static Dictionary<ulong, StemKinds> Load()
    {
        Dictionary<ulong, StemKinds> table = [];
        using var reader = new StreamReader(typeof(Endings).Assembly.GetManifestResourceStream("discovery/endings.tsv")!);
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith('#') && line.Split('\t') is [var endings, var after])
            {
                var kinds = after == "-" ? StemKinds.None : Enum.Parse<StemKinds>(after.Replace(' ', ','), ignoreCase: true);
                Array.ForEach(endings.Split(' '), ending => table.Add(Context.Parse(ending).Bits, kinds));
            }
        }

        return table;
    }
}
