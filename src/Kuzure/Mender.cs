using System.Runtime.InteropServices;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure;

/// <summary>
/// Mends lines with the built-in model, for an imported dictionary to analyse. It serves one thread.
/// </summary>
internal sealed class Mender
{
    private readonly Worker _worker;
    private readonly List<TextEdit> _edits = [];

    // Replacements are few and short, so each is made into a string once.
    private readonly HashSet<string> _replacements = [];
    private Analyzer _analyzer;

    /// <param name="analyzer">The imported dictionary's.</param>
    /// <param name="words">Its words, since they decide which characters are looked up as plain ones.</param>
    public Mender(Analyzer analyzer, IKnownWords words)
    {
        _analyzer = analyzer;
        _worker = new Worker(analyzer.BuiltInWith(analyzer.Level, Method.Taught), analyzer.Model.Crf, onlyMends: true);
        _worker.Builder.Line.Text.Words = words;
    }

    /// <summary>Loads <paramref name="text"/> with a line as mended, and its map back to the line.</summary>
    public void Load(FoldedText text, ReadOnlySpan<char> line, Analyzer analyzer)
    {
        if (analyzer != _analyzer)
        {
            _analyzer = analyzer;
            _worker.Use(analyzer.BuiltInWith(analyzer.Level, Method.Taught));
        }

        _worker.Analyze(line);
        text.CopyFrom(_worker.Builder.Line.Text);
        if (!text.MadePlain.IsEmpty || !_worker.Normalized.SequenceEqual(text.Chars))
        {
            FindEdits(text);
            text.Apply(CollectionsMarshal.AsSpan(_edits));
        }
    }

    private void FindEdits(FoldedText text)
    {
        _edits.Clear();
        for (int i = 0, start = 0, end = 0, shift = 0; i < _worker.Count; i++, start = end)
        {
            int sourceEnd = _worker[i].Range.End.Value;
            while (end < text.Length && (text.SourceOffset(end) < sourceEnd || i == _worker.Count - 1))
            {
                end++;
            }

            var typed = text.Chars[start..end];
            var mended = _worker.PlainNormal(i);
            if (mended.SequenceEqual(typed))
            {
                continue;
            }

            var edit = Difference(typed, mended, start);
            _edits.Add(edit);
            text.MendedWords.Add(start + shift);
            shift += mended.Length - typed.Length;
            if (edit.End == end && mended.Length > typed.Length)
            {
                text.MendedWords.AddGrown(sourceEnd);
            }
        }
    }

    // What two spellings share at either end keeps its offsets.
    private TextEdit Difference(ReadOnlySpan<char> typed, ReadOnlySpan<char> mended, int start)
    {
        const int MostKept = 4096;
        int head = typed.CommonPrefixLength(mended), tail = 0;
        while (head + tail < Math.Min(typed.Length, mended.Length) && typed[^(tail + 1)] == mended[^(tail + 1)])
        {
            tail++;
        }

        if (_replacements.Count == MostKept)
        {
            _replacements.Clear();
        }

        var middle = mended[head..^tail];
        if (!_replacements.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(middle, out string? replacement))
        {
            _replacements.Add(replacement = middle.ToString());
        }

        return new TextEdit(start + head, start + typed.Length - tail, replacement);
    }
}
