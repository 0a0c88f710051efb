using Kuzure.IO;

namespace Kuzure.Training.Variants;

/// <summary>Two spellings, and whether they are one word.</summary>
internal sealed record LabelledPair(string A, string B, bool AreVariants)
{
    /// <summary>Reads lines of <c>a TAB b TAB 1|0</c>. Further columns are ignored.</summary>
    public static List<LabelledPair> Read(string path)
    {
        List<LabelledPair> pairs = [];
        long number = 0;
        foreach (string line in TextFile.ReadLines(path))
        {
            number++;
            if (!string.IsNullOrWhiteSpace(line))
            {
                string[] cells = line.Split('\t', StringSplitOptions.TrimEntries);
                if (cells is not [not "", not "", "0" or "1", ..])
                {
                    const string Cause = "expected two spellings and then 1 or 0, with tabs between them";
                    throw new KuzureException(Cause, path, number);
                }

                pairs.Add(new LabelledPair(cells[0], cells[1], AreVariants: cells[2] == "1"));
            }
        }

        return pairs;
    }

    /// <summary>The F1 of some verdicts on pairs, in per cent.</summary>
    public static double F1(IReadOnlyList<LabelledPair> pairs, Func<int, bool> verdict)
    {
        int found = 0, right = 0;
        for (int i = 0; i < pairs.Count; i++)
        {
            bool yes = verdict(i);
            found += yes ? 1 : 0;
            right += yes && pairs[i].AreVariants ? 1 : 0;
        }

        return 200.0 * right / Math.Max(1, found + pairs.Count(pair => pair.AreVariants));
    }
}
