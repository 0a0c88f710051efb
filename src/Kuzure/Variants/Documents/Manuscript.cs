namespace Kuzure.Variants.Documents;

/// <summary>The lines of one file that is being unified. It knows which characters are still the file's own.</summary>
internal sealed class Manuscript(IReadOnlyList<string> lines, bool isMarkdown)
{
    public const int Written = -1;

    private readonly Dictionary<int, List<int>> _origins = [];

    public IReadOnlyList<string> Original => lines;

    /// <summary>The lines as they now are.</summary>
    public string[] Lines { get; } = [.. lines];

    /// <summary>Rewriting errs on the safe side, so any text with a code fence is taken for Markdown.</summary>
    public bool IsMarkdown { get; } = isMarkdown || lines.Any(line => MarkdownBlocks.IsFence(line));

    public bool IsChanged(int index) => Lines[index] != lines[index];

    /// <summary>For each character of a line, its offset in the original line, or <see cref="Written"/>.</summary>
    public List<int> Origins(int index) =>
        _origins.GetValueOrDefault(index) ?? [.. Enumerable.Range(0, lines[index].Length)];

    /// <summary>Replaces words of a line, each given by its column in code points.</summary>
    public void Replace(int index, IEnumerable<(int Column, string From, string To)> words)
    {
        string line = Lines[index];
        List<int> before = Origins(index), after = [];
        List<string> pieces = [];
        int copied = 0, at = 0, column = 1;
        foreach (var (start, from, to) in words.OrderBy(word => word.Column))
        {
            for (; column < start; column++)
            {
                at += char.IsSurrogatePair(line, at) ? 2 : 1;
            }

            pieces.AddRange([line[copied..at], to]);
            after.AddRange([.. before[copied..at], .. to.Select(_ => Written)]);
            copied = at + from.Length;
        }

        Lines[index] = string.Concat(pieces) + line[copied..];
        _origins[index] = [.. after, .. before[copied..]];
    }
}
