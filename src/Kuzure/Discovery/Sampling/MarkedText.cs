using Kuzure.Lexicon;
using Kuzure.Text.Folding;

namespace Kuzure.Discovery.Sampling;

/// <summary>
/// The lines of a sample end to end, folded and analysed, with each character's script and <see cref="Mark"/>. Line
/// breaks surround every line, and the margins are wide enough to look a word's length beyond either end.
/// </summary>
internal sealed class MarkedText
{
    private const int Margin = 32;
    private const int MostExamples = 30;

    private readonly SampledLine[] _lines;
    private readonly int[] _starts;
    private readonly double _share;
    private readonly int _threads;

    public MarkedText(LineSample sample, Analyzer analyzer, int threads)
    {
        _lines = sample.Lines();
        _share = sample.Share;
        _threads = threads;
        _starts = new int[_lines.Length + 1];
        _starts[0] = Margin;
        for (int i = 0; i < _lines.Length; i++)
        {
            _starts[i + 1] = _starts[i] + _lines[i].Text.Length + 1;
        }

        Chars = new char[_starts[^1] + Margin];
        Scripts = new CharType[Chars.Length];
        Marks = new Mark[Chars.Length];
        Array.Fill(Chars, '\n');
        Array.Fill(Marks, Mark.Start);
        InParts((first, end) =>
        {
            var marker = new LineMarker(this, analyzer);
            for (int i = first; i < end; i++)
            {
                marker.Write(_lines[i].Text, _starts[i]);
            }

            return end;
        });
    }

    public char[] Chars { get; }

    /// <summary>ー has the script of the kana before it, and white space is a symbol.</summary>
    public CharType[] Scripts { get; }

    public Mark[] Marks { get; }

    public bool Has(int at, Mark mark) => (Marks[at] & mark) != 0;

    public TokenClass ClassAt(int at) => (TokenClass)(Marks[at] & Mark.Class);

    public bool IsSign(int at) => Scripts[at] == CharType.Symbol;

    public bool CanStartWord(int at) =>
        !Has(at, Mark.Bound) && !IsSign(at) && Scripts[at] != CharType.Digit && !"っッんンを々".Contains(Chars[at]);

    public int TokenStart(int at)
    {
        while (!Has(at, Mark.Start))
        {
            at--;
        }

        return at;
    }

    public int TokenEnd(int at)
    {
        do
        {
            at++;
        }
        while (!Has(at, Mark.Start));
        return at;
    }

    public bool HasDoubt(int start, int end)
    {
        while (start < end && !Has(start, Mark.Doubt))
        {
            start++;
        }

        return start < end;
    }

    /// <summary>How many uses in the whole text these places stand for.</summary>
    public long Uses(IEnumerable<int> places) =>
        (long)Math.Round(places.Sum(at => (double)_lines[LineAt(at)].Count) / _share);

    /// <summary>The best of the examples, as typed, of a word that starts at these places.</summary>
    public string Example(IEnumerable<int> places, int length)
    {
        var folded = new FoldedText();
        string? best = null;
        foreach (int at in places.Take(MostExamples))
        {
            int line = LineAt(at);
            int start = at - _starts[line];
            folded.Load(_lines[line].Text);
            var example = Excerpt.Around(
                _lines[line].Text, folded.SourceOffset(start), folded.SourceOffset(start + length));
            best = best is null || Excerpt.Compare(example, best) < 0 ? example.ToString() : best;
        }

        return best ?? "";
    }

    /// <summary>Works on stretches of whole lines side by side, given their bounds. The results are in order.</summary>
    public T[] InStretches<T>(Func<int, int, T> work) => InParts((first, end) => work(_starts[first], _starts[end]));

    private T[] InParts<T>(Func<int, int, T> work) => Parts.Map(_lines.Length, _threads, work);

    private int LineAt(int at)
    {
        int found = Array.BinarySearch(_starts, at);
        return found >= 0 ? found : ~found - 1;
    }
}
