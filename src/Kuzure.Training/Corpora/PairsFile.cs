using Kuzure.IO;

namespace Kuzure.Training.Corpora;

/// <summary>A line as it was typed, and its normal form.</summary>
internal sealed record TextPair(string Typed, string Normal);

/// <summary>Reads lines of <c>as typed TAB normal form</c>. A third column, the source, is ignored.</summary>
internal static class PairsFile
{
    /// <summary>
    /// The pairs in order. Blank lines are skipped, and any other line that is not a pair is refused.
    /// </summary>
    public static List<TextPair> Read(string path)
    {
        using var lines = LineReader.Open(path);
        return Read(lines);
    }

    /// <inheritdoc cref="Read(string)"/>
    public static List<TextPair> Read(LineReader lines)
    {
        var pairs = new List<TextPair>();
        int width = 0;
        while (lines.Read())
        {
            if (lines.Line.IsWhiteSpace())
            {
                continue;
            }

            // A third column on one line only is a stray tab, which would cut a sentence in two.
            string[] columns = lines.Line.TrimEnd('\t').ToString().Split('\t');
            width = width == 0 && columns.Length is 2 or 3 ? columns.Length : width;
            if (columns.Length < 2 || columns.Length > Math.Max(width, 2))
            {
                throw new KuzureException(
                    $"expected 2 columns with a tab between them (as typed, normal form), found {columns.Length}",
                    lines.Name,
                    lines.Number);
            }

            if (columns[0].Length == 0 || columns[1].Length == 0)
            {
                string which = columns[0].Length == 0 ? "first" : "second";
                string cause = $"the {which} column is empty; a pair is the text as typed, a tab, and its normal form";
                throw new KuzureException(cause, lines.Name, lines.Number);
            }

            pairs.Add(new TextPair(columns[0], columns[1]));
        }

        return pairs;
    }
}
