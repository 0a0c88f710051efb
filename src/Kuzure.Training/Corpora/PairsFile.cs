using Kuzure.Text;

namespace Kuzure.Training.Corpora;

/// <summary>A line as it was typed, and its normal form.</summary>
internal sealed record TextPair(string Typed, string Normal);

/// <summary>Reads lines of <c>as typed TAB normal form</c>. A third column, the source, is ignored.</summary>
internal static class PairsFile
{
    /// <summary>The pairs in order. Blank lines are skipped, and any other line that is not a pair is refused.</summary>
    public static List<TextPair> Read(string path)
    {
        var pairs = new List<TextPair>();
        long number = 0;
        foreach (string line in TextFile.ReadLines(path))
        {
            number++;
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            string[] columns = line.Split('\t');
            if (columns.Length is < 2 or > 3)
            {
                throw new KuzureException($"expected 2 columns with a tab between them (as typed, normal form), found {columns.Length}", path, number);
            }

            if (columns[0].Length == 0 || columns[1].Length == 0)
            {
                throw new KuzureException($"the {(columns[0].Length == 0 ? "first" : "second")} column is empty; a pair is the text as typed, a tab, and its normal form", path, number);
            }

            pairs.Add(new TextPair(columns[0], columns[1]));
        }

        return pairs;
    }
}
