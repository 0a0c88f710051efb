using System.Globalization;
using Kuzure.IO;

namespace Kuzure.Training.Mecab;

/// <summary>matrix.def: the cost of a word with one right id followed by a word with one left id.</summary>
internal sealed class MatrixDefinition
{
    private const long MostCells = 1 << 29;

    public MatrixDefinition(string path)
    {
        using var reader = LineReader.Open(path);
        Span<int> numbers = stackalloc int[3];
        if (!reader.Read() || Parse(reader.Line, numbers) != 2 || numbers[0] is < 1 or > ushort.MaxValue || numbers[1] is < 1 or > ushort.MaxValue || (long)numbers[0] * numbers[1] > MostCells)
        {
            throw new KuzureException("the first line must give the number of right ids and of left ids", path, 1);
        }

        (Rights, Lefts) = (numbers[0], numbers[1]);
        Scores = new short[Rights * Lefts];
        while (reader.Read())
        {
            int count = Parse(reader.Line, numbers);
            if (count != 0 && (count != 3 || (uint)numbers[0] >= Rights || (uint)numbers[1] >= Lefts || numbers[2] is < short.MinValue or > short.MaxValue))
            {
                throw new KuzureException($"a line must be a right id below {Rights}, a left id below {Lefts} and a cost that fits 16 bits", path, reader.Number);
            }

            if (count != 0)
            {
                Scores[(numbers[1] * Rights) + numbers[0]] = Score(numbers[2]);
            }
        }
    }

    public int Rights { get; }

    public int Lefts { get; }

    /// <summary>A row for each left id.</summary>
    public short[] Scores { get; }

    /// <summary>The lattice seeks the highest score, and MeCab the lowest cost.</summary>
    public static short Score(int cost) => (short)Math.Clamp(-cost, -short.MaxValue, short.MaxValue);

    // How many numbers the line has, or -1 if it has anything else.
    private static int Parse(ReadOnlySpan<char> line, Span<int> numbers)
    {
        int count = 0;
        foreach (var part in line.SplitAny(" \t"))
        {
            if (!line[part].IsEmpty && (count == numbers.Length || !int.TryParse(line[part], CultureInfo.InvariantCulture, out numbers[count++])))
            {
                return -1;
            }
        }

        return count;
    }
}
