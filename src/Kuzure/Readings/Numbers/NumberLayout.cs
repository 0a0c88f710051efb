using System.Buffers;
using System.Globalization;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Numbers;

/// <summary>A date or a time written with signs: a row of <c>model/readings/layouts.tsv</c>.</summary>
internal sealed class NumberLayout(string[] row)
{
    private static readonly NumberLayout[] All =
        [.. EmbeddedTable.Rows("readings/layouts.tsv").Select(row => new NumberLayout(row))];

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789０１２３４５６７８９");

    private readonly char _separator = row[0][0];
    private readonly Field[] _fields = Array.ConvertAll(row[1..], Field.Parse);

    /// <summary>Says a <see cref="Numeral.Run"/> if it is a date or a time.</summary>
    public static bool TrySay(ReadOnlySpan<char> run, SpokenNumber spoken)
    {
        foreach (var layout in run.ContainsAnyExcept(Digits) ? All : [])
        {
            if (layout.Fits(run))
            {
                layout.Say(run, spoken);
                return true;
            }
        }

        return false;
    }

    // Takes the digits at the start of a text.
    private static ReadOnlySpan<char> TakeDigits(scoped ref ReadOnlySpan<char> text, out long value)
    {
        int length = 0;
        for (value = 0; char.IsAsciiDigit(text.AsciiAt(length)) && value < int.MaxValue; length++)
        {
            value = (10 * value) + text.AsciiAt(length) - '0';
        }

        var digits = text[..length];
        text = text[length..];
        return digits;
    }

    private bool Fits(ReadOnlySpan<char> run)
    {
        for (int i = 0; i < _fields.Length; i++)
        {
            if (i > 0 && run.AsciiAt(0) != _separator)
            {
                return false;
            }

            run = run[Math.Min(i, 1)..];
            int digits = TakeDigits(ref run, out long value).Length;
            if (!_fields[i].Allows(digits, value))
            {
                return false;
            }
        }

        return run.IsEmpty;
    }

    // Each separator is read as the counter of the field before it.
    private void Say(ReadOnlySpan<char> run, SpokenNumber spoken)
    {
        foreach (var field in _fields)
        {
            var digits = TakeDigits(ref run, out long value);
            spoken.StartNumber();
            if (value == 0 && field != _fields[0])
            {
                spoken.Pass(digits.Length);
            }
            else
            {
                spoken.Value = NumberGrammar.SayByPlaces(digits, spoken);
                spoken.Count(field.Counter);
            }

            spoken.Pass(Math.Min(run.Length, 1));
            run = run[Math.Min(run.Length, 1)..];
        }
    }

    private sealed record Field(string Least, string Most, Counter Counter)
    {
        private readonly int _least = int.Parse(Least, CultureInfo.InvariantCulture);
        private readonly int _most = int.Parse(Most, CultureInfo.InvariantCulture);

        /// <summary>Parses <c>00-59 分</c>.</summary>
        public static Field Parse(string cell)
        {
            string[] parts = cell.Split('-', ' ');
            return new Field(parts[0], parts[1], Counter.Find(parts[2], before: "月", after: "")!);
        }

        public bool Allows(int digits, long value) =>
            digits >= Least.Length && digits <= Most.Length && value >= _least && value <= _most;
    }
}
