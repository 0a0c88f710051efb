using System.Runtime.InteropServices;
using Kuzure.Text.Folding;

namespace Kuzure.Analysis;

/// <summary>
/// Gives the units that were cut from a chant tokens of their own: those of a unit that was kept, with nothing as their
/// normal form. Otherwise the last word kept would have all the rest in its surface.
/// </summary>
internal sealed class SurplusTokens
{
    private readonly List<TokenRow> _rows = [];

    /// <summary>The tokens of a line with those added, valid until the next call.</summary>
    /// <param name="rows">Its tokens.</param>
    /// <param name="text">The text that their surfaces lie in.</param>
    /// <param name="offset">Where the line starts in it.</param>
    /// <param name="chants">The repeats that were cut, by their places in the line as typed.</param>
    public ReadOnlySpan<TokenRow> Add(
        ReadOnlySpan<TokenRow> rows, ReadOnlySpan<char> text, int offset, ReadOnlySpan<Repeat> chants)
    {
        _rows.Clear();
        int copied = 0, holder = 0;
        foreach (var inLine in chants)
        {
            var chant = inLine with { Start = offset + inLine.Start };
            while (rows[holder].Surface.End < chant.End)
            {
                holder++;
            }

            bool isEven = text[(chant.Start + chant.UnitLength)..chant.End]
                .SequenceEqual(text[chant.Start..(chant.End - chant.UnitLength)]);
            if (!isEven || holder < copied || LastUnit(rows[copied..(holder + 1)], chant) is not { } unit)
            {
                continue;
            }

            var (first, end) = (copied + unit.Start, copied + unit.End);
            _rows.AddRange(rows[copied..end]);
            AddCopies(end - first, chant, isHolderInUnit: end > holder);
            foreach (var row in rows[end..(holder + 1)])
            {
                int shift = chant.End - chant.SurplusStart;
                int rowEnd = row.Surface.End >= chant.End ? row.Surface.End : row.Surface.End + shift;
                _rows.Add(row with { Surface = new Stretch(row.Surface.Start + shift, rowEnd) });
            }

            copied = holder + 1;
        }

        _rows.AddRange(rows[copied..]);
        return CollectionsMarshal.AsSpan(_rows);
    }

    // The last run of tokens that is as long as a unit and lies in those kept. The last token holds the surplus.
    private static Stretch? LastUnit(ReadOnlySpan<TokenRow> rows, Repeat chant)
    {
        for (int end = rows.Length; end > 0; end--)
        {
            int edge = rows[end - 1].Surface.End == chant.End ? chant.SurplusStart : rows[end - 1].Surface.End;
            if (edge < chant.Start + chant.UnitLength)
            {
                break;
            }

            int first = end - 1;
            while (first > 0 && rows[first].Surface.Start > edge - chant.UnitLength)
            {
                first--;
            }

            if (edge <= chant.SurplusStart && rows[first].Surface.Start == edge - chant.UnitLength)
            {
                return new Stretch(first, end);
            }
        }

        return null;
    }

    // Repeats the tokens that were added last.
    private void AddCopies(int tokens, Repeat chant, bool isHolderInUnit)
    {
        var last = _rows[^1];
        if (isHolderInUnit)
        {
            _rows[^1] = last with { Surface = last.Surface with { End = chant.SurplusStart } };
        }

        var nothing = new Stretch(last.Normal.End, last.Normal.End);
        for (int i = 0; i < tokens * (chant.Count - Repeat.UnitsKept); i++)
        {
            var row = _rows[^tokens];
            var surface = new Stretch(row.Surface.Start + chant.UnitLength, row.Surface.End + chant.UnitLength);
            _rows.Add(row with { Surface = surface, Normal = nothing });
        }
    }
}
