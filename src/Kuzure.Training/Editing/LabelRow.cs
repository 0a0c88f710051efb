using System.Runtime.InteropServices;
using Kuzure.Editing;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Editing;

/// <summary>A row of a <see cref="LabelTable"/> with its strings spelled out.</summary>
internal sealed record LabelRow(string From, string To, EditLabel Label)
{
    public static LabelRow Of(char anchor, string from, string to, bool isStandard) => new(from, to, new EditLabel
    {
        Key = CrfFeatures.KeyOf(from, to),
        Anchor = anchor,
        FromLength = (byte)from.Length,
        ToLength = (byte)to.Length,
        Operation = Alignment.OperationOf(from, to),
        IsStandard = isStandard,
    });

    public static List<LabelRow> Read(LabelTable table) =>
    [
        .. Enumerable.Range(0, table.Count).Select(row =>
            new LabelRow(table.Removed(table[row]).ToString(), table.Replacement(row), table[row] with { TextAt = 0 })),
    ];

    /// <summary>
    /// Writes a table. Rows with one anchor keep their order, and neighbours with the same strings share their text.
    /// </summary>
    public static void Write(ModelWriter model, string prefix, IEnumerable<LabelRow> rows)
    {
        List<EditLabel> labels = [];
        List<char> text = [];
        int[] firstRows = new int[char.MaxValue + 2];
        LabelRow? last = null;
        foreach (var row in rows.OrderBy(row => row.Label.Anchor))
        {
            text.AddRange(row.From == last?.From && row.To == last.To ? "" : row.From + row.To);
            labels.Add(row.Label with { TextAt = text.Count - row.From.Length - row.To.Length });
            firstRows[row.Label.Anchor + 1] = labels.Count;
            last = row;
        }

        for (int i = 1; i < firstRows.Length; i++)
        {
            firstRows[i] = Math.Max(firstRows[i], firstRows[i - 1]);
        }

        model.Set<EditLabel>(prefix + LabelTable.RowsSuffix, CollectionsMarshal.AsSpan(labels));
        model.Set<char>(prefix + LabelTable.TextSuffix, CollectionsMarshal.AsSpan(text));
        model.Set<int>(prefix + LabelTable.AnchorsSuffix, firstRows);
    }

    public LabelRow Between(char before, char after) =>
        this with { Label = Label with { Before = before, After = after } };
}
