using System.Globalization;
using Kuzure.Candidates;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Mecab;

/// <summary>char.def: the categories of characters, and how each makes unknown words.</summary>
internal sealed class CharDefinition
{
    public CharDefinition(string path)
    {
        List<(long Line, int Low, int High, string[] Names)> ranges = [];

        // Only comments hold anything but ASCII, so a line that cannot be decoded is no loss.
        foreach (var (number, line) in MecabSource.Lines(path, warn: _ => { }))
        {
            string[] parts = line.Split('#')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (parts is [var codes, _, ..] && codes.StartsWith("0x", StringComparison.Ordinal))
            {
                int[] ends = [.. codes.Split("..").Select(code => int.TryParse(code.AsSpan(Math.Min(2, code.Length)), NumberStyles.AllowHexSpecifier, null, out int value) ? value : -1)];
                ranges.Add(ends.Length <= 2 && ends[0] >= 0 && ends[0] <= ends[^1] && ends[^1] <= char.MaxValue ? (number, ends[0], ends[^1], parts[1..])
                    : throw new KuzureException($"'{codes}' is not a code or a range of codes up to 0xFFFF", path, number));
            }
            else if (parts is [var name, "0" or "1", "0" or "1", var length, ..] && ushort.TryParse(length, out ushort most) && most < 16 && Find(name) < 0 && Categories.Count < CharCategories.OwnShift)
            {
                Categories.Add((name, new CharCategory(0, most, byte.Parse(parts[1], CultureInfo.InvariantCulture), byte.Parse(parts[2], CultureInfo.InvariantCulture))));
            }
            else if (parts.Length > 0)
            {
                throw new KuzureException($"a line must be a new category (NAME, 0 or 1, 0 or 1, a length below 16; at most {CharCategories.OwnShift} of them) or codes and their categories", path, number);
            }
        }

        uint Row(string[] names, long line)
        {
            int[] numbers = [.. names.Select(name => Find(name) is >= 0 and var found ? found : throw new KuzureException($"the category {name} is not defined", path, line))];
            return numbers.Aggregate((uint)numbers[0] << CharCategories.OwnShift, (row, number) => row | (1u << number));
        }

        Array.Fill(Rows, Row(["DEFAULT", "SPACE"], 0) & ~(1u << Find("SPACE")));
        ranges.ForEach(range => Rows.AsSpan(range.Low..(range.High + 1)).Fill(Row(range.Names, range.Line)));
    }

    public List<(string Name, CharCategory Rules)> Categories { get; } = [];

    /// <summary>For each character, as <see cref="CharCategories"/> reads it.</summary>
    public uint[] Rows { get; } = new uint[char.MaxValue + 1];

    public int Find(string name) => Categories.FindIndex(category => category.Name == name);
}
