using Kuzure.Variants.Markup;

namespace Kuzure.Variants.Rewriting;

/// <summary>The lines of one file that is being unified. It knows which characters are still the file's own.</summary>
internal sealed class Manuscript(string name, IReadOnlyList<string> lines, Syntax syntax)
{
    public const int Written = -1;

    private readonly Dictionary<int, List<int>> _origins = [];

    public string Name => name;

    public IReadOnlyList<string> Original => lines;

    /// <summary>The lines as they now are.</summary>
    public string[] Lines { get; } = [.. lines];

    /// <summary>The syntax that it was given as, or for plain text the one that it looks like.</summary>
    public Syntax Syntax { get; } = syntax == Syntax.Text ? Syntaxes.OfContent(lines) : syntax;

    public bool IsChanged(int index) => Lines[index] != lines[index];

    /// <summary>For each character of a line, its offset in the original line, or <see cref="Written"/>.</summary>
    public List<int> Origins(int index) =>
        _origins.GetValueOrDefault(index) ?? [.. Enumerable.Range(0, lines[index].Length)];

    /// <summary>Where in its line a column is, in UTF-16 units.</summary>
    public int Offset(VariantPlace place) => Advance(Lines[place.Line - 1], 0, place.Column - 1);

    /// <summary>Makes some edits of one line, which do not overlap.</summary>
    /// <exception cref="ArgumentException">The line does not have what an edit replaces.</exception>
    public void Replace(int index, IEnumerable<VariantEdit> edits)
    {
        string line = Lines[index];
        List<int> before = Origins(index), after = [];
        List<string> pieces = [];
        int copied = 0, at = 0, column = 1;
        foreach (var (place, from, to, _) in edits.OrderBy(edit => edit.Place.Column))
        {
            at = Advance(line, at, place.Column - column);
            column = place.Column;
            if (column < 1 || at < copied || !line.AsSpan(at).StartsWith(from))
            {
                throw new ArgumentException($"The text has no {from} at {place.Line}:{column}.", nameof(edits));
            }

            pieces.AddRange([line[copied..at], to]);
            after.AddRange([.. before[copied..at], .. to.Select(_ => Written)]);
            copied = at + from.Length;
        }

        Lines[index] = string.Concat(pieces) + line[copied..];
        _origins[index] = [.. after, .. before[copied..]];
    }

    /// <summary>Whether an earlier edit wrote any of a stretch of a line.</summary>
    public bool HasWritten(int index, int start, int length) =>
        _origins.TryGetValue(index, out var origins) && origins.IndexOf(Written, start, length) >= 0;

    private static int Advance(string line, int at, int codePoints)
    {
        for (; codePoints > 0 && at < line.Length; codePoints--)
        {
            at += char.IsSurrogatePair(line, at) ? 2 : 1;
        }

        return at;
    }
}
