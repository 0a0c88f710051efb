using Kuzure.Editing;
using Kuzure.Text;

namespace Kuzure.Training.Editing;

/// <summary>Derives the edits that turn typed text into its normal form, from a Levenshtein alignment.</summary>
internal static class Alignment
{
    // Respelling a kana is cheaper than deleting one and inserting another; opening a gap costs, which keeps edits whole.
    private const int GapCost = 4, OpenCost = 1, RespellCost = 3, MostCells = 4_000_000;
    private const string Small = "ぁぃぅぇぉっゃゅょゎ", Large = "あいうえおつやゆよわ";

    /// <summary>Sorted, disjoint edits, one for each label. Null if the two differ over too long a stretch to align.</summary>
    public static List<TextEdit>? Edits(string typed, string normal)
    {
        int skip = typed.AsSpan().CommonPrefixLength(normal), n = typed.Length - skip, m = normal.Length - skip;
        if ((n + 1L) * (m + 1) > MostCells)
        {
            return null;
        }

        var cost = Costs(typed[skip..], normal[skip..]);
        var edits = new List<TextEdit>();
        int i = 0, j = 0, gapI = 0, gapJ = 0;
        while (i < n || j < m)
        {
            int inGap = i > gapI || j > gapJ ? 1 : 0;

            // A match is taken first, so that of equal characters the last is the one that goes: かわいいい.
            if (i < n && j < m && StepCost(typed[skip + i], normal[skip + j]) is int step && cost[i, j, inGap] == step + cost[i + 1, j + 1, 0])
            {
                AddGap(edits, typed, skip + gapI, skip + i, normal[(skip + gapJ)..(skip + j)]);
                if (step > 0)
                {
                    edits.Add(new TextEdit(skip + i, skip + i + 1, normal[skip + j].ToString()));
                }

                (gapI, gapJ) = (++i, ++j);
            }
            else if (i < n && (j == m || cost[i + 1, j, 1] <= cost[i, j + 1, 1]))
            {
                i++;
            }
            else
            {
                j++;
            }
        }

        AddGap(edits, typed, skip + gapI, typed.Length, normal[(skip + gapJ)..]);
        return edits;
    }

    public static EditOperation OperationOf(string from, string to) => (from, to) switch
    {
        ("", _) => EditOperation.Insert,
        (_, "") => EditOperation.Delete,
        ([char a], [char b]) when Plain(a) == Plain(b) => EditOperation.Respell,
        _ => EditOperation.Replace,
    };

    // The cost of aligning what remains from [i, j], outside a gap and inside one.
    private static int[,,] Costs(string a, string b)
    {
        int[,,] cost = new int[a.Length + 1, b.Length + 1, 2];
        for (int i = a.Length; i >= 0; i--)
        {
            for (int j = b.Length - (i == a.Length ? 1 : 0); j >= 0; j--)
            {
                int gap = GapCost + Math.Min(i < a.Length ? cost[i + 1, j, 1] : int.MaxValue, j < b.Length ? cost[i, j + 1, 1] : int.MaxValue);
                int match = i < a.Length && j < b.Length && StepCost(a[i], b[j]) is int step ? step + cost[i + 1, j + 1, 0] : int.MaxValue;
                cost[i, j, 0] = Math.Min(match, gap + OpenCost);
                cost[i, j, 1] = Math.Min(match, gap);
            }
        }

        return cost;
    }

    private static int? StepCost(char a, char b) => a == b ? 0 : Plain(a) == Plain(b) ? RespellCost : null;

    private static char Plain(char c) => Small.IndexOf(c = Kana.ToHiragana(c)) is >= 0 and int at ? Large[at] : c;

    // Lengtheners at the end of a replacement are deleted one by one, so that ねー and ねぇーー share the label ね → ない.
    private static void AddGap(List<TextEdit> edits, string typed, int start, int end, string replacement)
    {
        int rest = start;
        if (replacement.Length > 0)
        {
            rest = end;
            while (rest > start + 1 && CrfFeatures.IsLengthener(typed[rest - 1]))
            {
                rest--;
            }

            edits.Add(new TextEdit(start, rest, replacement));
        }

        edits.AddRange(Enumerable.Range(rest, end - rest).Select(i => new TextEdit(i, i + 1, "")));
    }
}
