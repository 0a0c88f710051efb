using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using Kuzure.Candidates;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Mecab;

/// <summary>char.def or char.bin: the categories of characters, and how each makes unknown words.</summary>
internal sealed class CharDefinition
{
    public const string Default = "DEFAULT", Space = "SPACE";

    private const int LongestUnknown = 15;

    // char.bin has a count, the names, and for each character but U+FFFF these fields in 32 bits.
    private const int NameBytes = 32, CompiledChars = 0xFFFF;
    private const int KindBits = 18, LengthShift = 26, GroupShift = 30, InvokeShift = 31;

    private CharDefinition()
    {
    }

    public List<(string Name, CharCategory Rules)> Categories { get; } = [];

    /// <summary>For each character, as <see cref="CharCategories"/> reads it.</summary>
    public uint[] Rows { get; } = new uint[char.MaxValue + 1];

    public static CharDefinition ReadSource(string path)
    {
        var chars = new CharDefinition();
        List<(long Line, Range Codes, string[] Names)> ranges = [];

        // Only comments hold anything but ASCII, so a line that cannot be decoded is no loss.
        foreach (var (number, line) in MecabSource.Lines(path, warn: _ => { }))
        {
            string[] parts = line.Split('#')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (parts is [var codes, _, ..] && codes.StartsWith("0x", StringComparison.Ordinal))
            {
                var range = Codes(codes) ?? throw new KuzureException(
                    $"'{codes}' is not a code or a range of codes up to 0xFFFF", path, number);
                ranges.Add((number, range, parts[1..]));
            }
            else if (parts.Length > 0 && !chars.TryAddCategory(parts))
            {
                string cause = "a line must be a new category (NAME, 0 or 1, 0 or 1, a length below 16; "
                    + $"at most {CharCategories.OwnShift} of them) or codes and their categories";
                throw new KuzureException(cause, path, number);
            }
        }

        Array.Fill(chars.Rows, chars.DefaultRow(path));
        ranges.ForEach(range => chars.Rows.AsSpan(range.Codes).Fill(chars.Row(range.Names, path, range.Line)));
        return chars;
    }

    public static CharDefinition ReadCompiled(string path)
    {
        var bytes = CompiledFile.Read(path).AsSpan();
        uint count = bytes.Length < sizeof(uint) ? 0 : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
        long rowsStart = sizeof(uint) + ((long)count * NameBytes);
        if (count is 0 or > KindBits || bytes.Length != rowsStart + (CompiledChars * sizeof(uint)))
        {
            throw CompiledFile.Damaged(path, "its size does not fit its number of categories");
        }

        var chars = new CharDefinition();
        for (int i = 0; i < count; i++)
        {
            var name = CompiledFile.UpToZero(bytes.Slice(sizeof(uint) + (i * NameBytes), NameBytes));
            chars.Categories.Add((Encoding.ASCII.GetString(name), default));
        }

        for (int c = 0; c < CompiledChars; c++)
        {
            uint bits = BinaryPrimitives.ReadUInt32LittleEndian(bytes[((int)rowsStart + (c * sizeof(uint)))..]);
            byte own = (byte)(bits >> KindBits);
            if (own >= count)
            {
                throw CompiledFile.Damaged(path, $"U+{c:X4} is in a category that does not exist");
            }

            ushort length = (ushort)((bits >> LengthShift) & LongestUnknown);
            var rules = new CharCategory(0, length, (byte)(bits >> InvokeShift), (byte)((bits >> GroupShift) & 1));
            chars.Categories[own] = chars.Categories[own] with { Rules = rules };
            chars.Rows[c] = ((uint)own << CharCategories.OwnShift) | (bits & ((1u << KindBits) - 1));
        }

        chars.Rows[CompiledChars] = chars.DefaultRow(path);
        return chars;
    }

    public int Find(string name) => Categories.FindIndex(category => category.Name == name);

    // 0x3041 or 0x3041..0x309F
    private static Range? Codes(string text)
    {
        int[] ends = [.. text.Split("..").Select(Code)];
        bool isValid = ends.Length <= 2 && ends[0] >= 0 && ends[0] <= ends[^1] && ends[^1] <= char.MaxValue;
        return isValid ? ends[0]..(ends[^1] + 1) : null;

        static int Code(string code) =>
            int.TryParse(code.AsSpan(Math.Min(2, code.Length)), NumberStyles.AllowHexSpecifier, null, out int value)
                ? value
                : -1;
    }

    private bool TryAddCategory(string[] parts)
    {
        if (parts is not [var name, "0" or "1", "0" or "1", var length, ..]
            || !ushort.TryParse(length, out ushort most)
            || most > LongestUnknown
            || Find(name) >= 0
            || Categories.Count == CharCategories.OwnShift)
        {
            return false;
        }

        Categories.Add((name, new CharCategory(0, most, Flag(parts[1]), Flag(parts[2]))));
        return true;

        static byte Flag(string digit) => byte.Parse(digit, CultureInfo.InvariantCulture);
    }

    // It also checks that both of the categories that MeCab requires are there.
    private uint DefaultRow(string path) => Row([Default, Space], path, 0) & ~(1u << Find(Space));

    private uint Row(string[] names, string path, long line)
    {
        if (Array.Find(names, name => Find(name) < 0) is { } missing)
        {
            throw new KuzureException($"the category {missing} is not defined", path, line);
        }

        uint own = (uint)Find(names[0]) << CharCategories.OwnShift;
        return names.Aggregate(own, (row, name) => row | (1u << Find(name)));
    }
}
