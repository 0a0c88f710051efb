using System.Globalization;
using System.Runtime.InteropServices;
using Kuzure.IO;

namespace Kuzure.Training.Mecab;

/// <summary>matrix.def or matrix.bin: the cost of a word with one right id followed by one with one left id.</summary>
internal sealed class MatrixDefinition(int rights, int lefts)
{
    private const long MostCells = 1 << 29;

    // A row for each left id.
    private readonly short[] _scores = new short[rights * lefts];

    public int Rights => rights;

    public int Lefts => lefts;

    public short this[int right, int left] => _scores[(left * rights) + right];

    public static MatrixDefinition ReadSource(string path)
    {
        using var reader = LineReader.Open(path);
        Span<int> numbers = stackalloc int[3];
        if (!reader.Read() || Parse(reader.Line, numbers) != 2 || !IsSize(numbers[0], numbers[1]))
        {
            throw new KuzureException("the first line must give the number of right ids and of left ids", path, 1);
        }

        var matrix = new MatrixDefinition(numbers[0], numbers[1]);
        while (reader.Read())
        {
            int count = Parse(reader.Line, numbers);
            if (count != 0 && (count != 3 || !matrix.TrySet(numbers[0], numbers[1], numbers[2])))
            {
                string cause = $"a line must be a right id below {matrix.Rights}, a left id below {matrix.Lefts} "
                    + "and a cost that fits 16 bits";
                throw new KuzureException(cause, path, reader.Number);
            }
        }

        return matrix;
    }

    /// <summary>Reads the two sizes and then the costs, each in 16 bits.</summary>
    public static MatrixDefinition ReadCompiled(string path)
    {
        byte[] bytes = CompiledFile.Read(path);
        if (MemoryMarshal.Cast<byte, ushort>(bytes.AsSpan()) is not [var rights, var lefts, .. var costs]
            || !IsSize(rights, lefts)
            || costs.Length != rights * lefts)
        {
            throw CompiledFile.Damaged(path, "its size is not the one in its header");
        }

        var matrix = new MatrixDefinition(rights, lefts);
        for (int cell = 0; cell < costs.Length; cell++)
        {
            matrix._scores[cell] = Score((short)costs[cell]);
        }

        return matrix;
    }

    /// <summary>The lattice seeks the highest score, and MeCab the lowest cost.</summary>
    public static short Score(int cost) => (short)Math.Clamp(-cost, -short.MaxValue, short.MaxValue);

    private static bool IsSize(int rights, int lefts) =>
        rights is > 0 and <= ushort.MaxValue
        && lefts is > 0 and <= ushort.MaxValue
        && (long)rights * lefts <= MostCells;

    // How many numbers the line has, or -1 if it has anything else.
    private static int Parse(ReadOnlySpan<char> line, Span<int> numbers)
    {
        int count = 0;
        foreach (var range in line.SplitAny(" \t"))
        {
            var part = line[range];
            if (!part.IsEmpty
                && (count == numbers.Length || !int.TryParse(part, CultureInfo.InvariantCulture, out numbers[count++])))
            {
                return -1;
            }
        }

        return count;
    }

    private bool TrySet(int right, int left, int cost)
    {
        if ((uint)right >= rights || (uint)left >= lefts || cost is < short.MinValue or > short.MaxValue)
        {
            return false;
        }

        _scores[(left * rights) + right] = Score(cost);
        return true;
    }
}
