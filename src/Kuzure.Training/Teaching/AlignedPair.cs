using Kuzure.Text;
using Kuzure.Training.Editing;

namespace Kuzure.Training.Teaching;

/// <summary>A stretch of a typed line that changes, and what it becomes.</summary>
internal readonly record struct Change(AlignedPair Pair, int Start, int End, string To)
{
    public string From => Pair.Typed[Start..End];

    public IEnumerable<TextEdit> Edits => Pair.EditsOf(Pair.Example.Edits, Start, End);
}

/// <summary>A pair with the map from its typed side to its normal form.</summary>
internal sealed class AlignedPair
{
    // Where each gap of the typed line lies in the normal form, before and after any insertion there.
    // It is -1 inside a replacement.
    private readonly int[] _before, _after;

    public AlignedPair(CrfExample example)
    {
        Example = example;
        _before = new int[Typed.Length + 1];
        _after = new int[Typed.Length + 1];
        int at = 0, shift = 0;
        foreach (var (start, end, replacement) in example.Edits.Append(new TextEdit(Typed.Length, Typed.Length, "")))
        {
            for (; at <= start; at++)
            {
                _before[at] = _after[at] = at + shift;
            }

            for (; at < end; at++)
            {
                _before[at] = _after[at] = -1;
            }

            shift += replacement.Length - (end - start);
            _after[start] += start == end ? replacement.Length : 0;
        }
    }

    public CrfExample Example { get; }

    public string Typed => Example.Typed;

    /// <summary>
    /// Whether the pair rewrites this stretch as <paramref name="to"/>, with or without the insertions at its ends.
    /// </summary>
    public bool Rewrites(int start, int end, string to)
    {
        bool StandsAt(int from) =>
            from >= 0
            && Example.Normal.AsSpan(from).StartsWith(to)
            && (from + to.Length == _before[end] || from + to.Length == _after[end]);
        return StandsAt(_before[start]) || StandsAt(_after[start]);
    }

    /// <summary>
    /// Those of some edits of the typed line that fall in a stretch. An insertion belongs to the character before it.
    /// </summary>
    public IEnumerable<TextEdit> EditsOf(IEnumerable<TextEdit> edits, int start, int end) => edits.Where(edit =>
        (edit.End > start || start == 0) && (edit.Start < end || edit.End == end) && edit.End <= Typed.Length);

    /// <summary>
    /// The changed words, given the offsets in the normal form at which words end. Deleted characters go with the word
    /// before.
    /// </summary>
    public IEnumerable<Change> ChangedWords(IReadOnlySet<int> wordEnds)
    {
        int start = 0, normalStart = 0;
        for (int gap = 1; gap <= Typed.Length; gap++)
        {
            int normal = _after[gap];
            bool endsWord = gap == Typed.Length
                || (normal > normalStart && wordEnds.Contains(normal) && _before[gap + 1] != normal);
            if (endsWord)
            {
                string to = Example.Normal[normalStart..normal];
                if (to != Typed[start..gap])
                {
                    yield return new Change(this, start, gap, to);
                }

                start = gap;
                normalStart = normal;
            }
        }
    }

    /// <summary>A change with more of the line on either side, or null if that part of the line changes too.</summary>
    public Change? Widen(Change change, int left, int right)
    {
        int start = change.Start - left, end = change.End + right;
        if (start < 0 || end > Typed.Length)
        {
            return null;
        }

        string to = Typed[start..change.Start] + change.To + Typed[change.End..end];
        return Rewrites(start, end, to) ? new Change(this, start, end, to) : null;
    }
}
