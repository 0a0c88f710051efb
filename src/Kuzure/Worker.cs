using System.Runtime.InteropServices;
using Kuzure.Analysis;
using Kuzure.Candidates;
using Kuzure.Editing;
using Kuzure.Lattice;
using Kuzure.Models;
using Kuzure.Patterns;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure;

/// <summary>
/// Analyses text with no allocation per call. It owns its scratch memory, so each thread needs its own.
/// </summary>
public sealed class Worker
{
    // Paths often differ in nothing that a token shows. This bounds the search for one that does.
    private const int MostRepeats = 200;

    // The lattice's scores are whole numbers, a hundred to each unit of a margin that is shown.
    private const double ScoresPerMargin = 100;

    // Up to this many ゛ of a line are each tried both ways. More are all read alike.
    private const int MostMarksTried = 6;

    private readonly LatticeBuilder _builder;
    private readonly KnownWords _knownWords;
    private readonly CharacterCrf? _crf;
    private readonly TokenList _tokens;
    private readonly TokenDetails _details;
    private readonly List<TextEdit> _edits = [];
    private Analyzer _analyzer;
    private CrfEditor? _editor;
    private Mender? _mender;
    private PatternMatcher? _matcher;
    private int[] _path = new int[64];

    // The last line analysed: where it lies in the text, its first token, and the search for its other analyses.
    private int _lineStart, _lineEnd, _lineToken;
    private (PathSearch Search, HashSet<string> Seen)? _others;

    // False if the patterns analysed that line.
    private bool _hasLattice;

    /// <param name="analyzer">Its settings and model.</param>
    /// <param name="crf">The CRF and the taught spellings to use, which may be another model's.</param>
    /// <param name="onlyMends">Whether its result is for a <see cref="Mender"/>.</param>
    internal Worker(Analyzer analyzer, CharacterCrf? crf, bool onlyMends = false)
    {
        _analyzer = analyzer;
        _crf = crf;
        _builder = new LatticeBuilder(analyzer.Model);
        _builder.Line.Text.Words = _knownWords = new KnownWords(analyzer.Model.Words);
        _tokens = new TokenList(analyzer.Model.Words) { OnlyMends = onlyMends };
        _details = new TokenDetails(_tokens);
    }

    /// <summary>The number of tokens in the text last analysed.</summary>
    public int Count => _tokens.Count;

    /// <summary>The normal forms of those tokens, joined.</summary>
    public ReadOnlySpan<char> Normalized => _tokens.Level == Level.None ? _tokens.Text : _tokens.Mended;

    internal Model Model => _analyzer.Model;

    /// <summary>The lattice of the last line analysed.</summary>
    internal LatticeBuilder Builder => _builder;

    internal TokenList Tokens => _tokens;

    /// <summary>What is worked out for the tokens only when it is asked for.</summary>
    internal TokenDetails Details => _details;

    /// <summary>A token of the text last analysed.</summary>
    public TokenView this[int index] => new(_tokens, _details, index);

    /// <summary>
    /// Analyses a text, replacing the previous result. Each line is analysed on its own, and a line break is a token.
    /// </summary>
    public void Analyze(ReadOnlySpan<char> text)
    {
        _tokens.Reset(text, _analyzer.Level, rewritesVariants: _analyzer.Method != Method.Crf);
        _others = null;
        _lineStart = _lineEnd = 0;
        try
        {
            for (int at = AddLineBreaks(0); at < text.Length; at = AddLineBreaks(_lineEnd))
            {
                int length = _tokens.Text[at..].IndexOfAny('\n', '\r');
                _lineStart = at;
                _lineEnd = length < 0 ? text.Length : at + length;
                _lineToken = Count;
                AnalyzeLine();
            }
        }
        catch (Exception e) when (e is IndexOutOfRangeException or ArgumentException && Model.File.IsForeign)
        {
            throw ModelFile.Damaged(Model.File.Name, "its tables do not agree with each other");
        }
    }

    /// <summary>
    /// Replaces the result with the next best analysis of the same text; of its last line, if it has several.
    /// Unlike <see cref="Analyze"/>, this allocates.
    /// </summary>
    /// <returns>False if there is no other analysis. The tokens are then those of one already given.</returns>
    public bool NextBest()
    {
        if (_lineEnd == _lineStart)
        {
            return false;
        }

        RequireLattice();
        var (search, seen) = _others ??= (new PathSearch(_builder.Lattice), [Signature()]);
        for (int i = 0; i < MostRepeats && search.Next() is { } path; i++)
        {
            _tokens.Truncate(_lineToken);
            _tokens.AddPath(_builder, CollectionsMarshal.AsSpan(path), _lineStart);
            _tokens.AddSurplus(_lineToken, _lineStart, _builder.Line.Text.CutChants);
            AddLineBreaks(_lineEnd);
            if (seen.Add(Signature()))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The text last analysed with its readings, as <see cref="Analyzer.Read(string, ReadingFormat)"/> gives it. It is
    /// valid until the next call.
    /// </summary>
    public ReadOnlySpan<char> Read(ReadingFormat format) => format is >= ReadingFormat.Kana and <= ReadingFormat.Html
        ? _details.ReadingWriter.Write(format)
        : throw new ArgumentOutOfRangeException(nameof(format));

    /// <summary>A token's normal form, with the plain characters that it was looked up by.</summary>
    internal ReadOnlySpan<char> PlainNormal(int index) => _tokens.PlainNormal(_tokens[index]);

    /// <summary>Takes up the settings of another analyzer of the same model.</summary>
    internal void Use(Analyzer analyzer)
    {
        if (analyzer.Model != Model)
        {
            throw new ArgumentException("A worker serves one model.", nameof(analyzer));
        }

        _analyzer = analyzer;
    }

    /// <summary>Every edge of the last line that lies on some path. The tokens are lost.</summary>
    internal List<LatticeEdge> Explain(int offset)
    {
        RequireLattice();
        var lattice = _builder.Lattice;
        long?[] margins = PathSearch.Margins(lattice);
        HashSet<int> chosen = [.. BestPath(lattice.Finish())];
        List<LatticeEdge> edges = [];
        for (int i = 1; i < lattice.Count; i++)
        {
            _tokens.SetEdge(_builder, i, _lineStart);
            if (margins[i] is { } margin && Count > 0)
            {
                var token = this[0];
                int start = offset + token.Range.Start.Value;
                int end = offset + token.Range.End.Value;
                bool isChosen = chosen.Contains(i);
                double behind = isChosen ? 0 : Math.Max(margin, 0) / ScoresPerMargin;
                edges.Add(new LatticeEdge(start, end, token.Normal.ToString(), token.Pos, behind, isChosen));
            }
        }

        return edges;
    }

    private void AnalyzeLine()
    {
        _knownWords.Users = _analyzer.UsersToKeep;
        _hasLattice = _analyzer.Method != Method.Fast || !TryPatterns();
        if (!_hasLattice)
        {
            return;
        }

        int last = _analyzer.Method == Method.BuiltIn && _analyzer.Level != Level.None
            ? SearchMended()
            : Search(droppedMarks: 0);
        if (_builder.Line.Text.TwoWayMarks > 0)
        {
            last = Search(MarksToDrop(_builder.Lattice[last].Total));
        }

        _tokens.AddPath(_builder, BestPath(last), _lineStart);
        _tokens.AddSurplus(_lineToken, _lineStart, _builder.Line.Text.CutChants);
    }

    private bool TryPatterns()
    {
        var (text, patterns) = (_builder.Line.Text, Model.Patterns!);
        text.Load(_tokens.Text[_lineStart.._lineEnd]);
        _matcher ??= new PatternMatcher(Model.Words, patterns);
        var steps = UserWordScan.Finds(_analyzer.Users, text.Chars) ? [] : _matcher.Match(text);
        if (steps.IsEmpty)
        {
            return false;
        }

        _tokens.AddSteps(text, steps, patterns, _lineStart);
        _tokens.AddSurplus(_lineToken, _lineStart, text.CutChants);
        return true;
    }

    private void RequireLattice()
    {
        if (!_hasLattice)
        {
            Search(droppedMarks: 0);
            _hasLattice = true;
        }
    }

    // Whether ゛ voices a kana (ありか゛とう) or stresses it (疲れた゛) is told by which gives the better path.
    private ulong MarksToDrop(long bestScore)
    {
        int marks = _builder.Line.Text.TwoWayMarks;
        ulong best = 0;
        Try(ulong.MaxValue);
        for (int mark = 0; mark < marks && marks is > 1 and <= MostMarksTried; mark++)
        {
            Try(best ^ (1UL << mark));
        }

        return best;

        void Try(ulong dropped)
        {
            int last = Search(dropped);
            long score = _builder.Lattice[last].Total + _builder.Line.Text.StressScore;
            if (score > bestScore)
            {
                (best, bestScore) = (dropped, score);
            }
        }
    }

    private int SearchMended()
    {
        _mender ??= new Mender(_analyzer, _knownWords);
        _mender.Load(_builder.Line.Text, _tokens.Text[_lineStart.._lineEnd], _analyzer);
        return _builder.Build(_analyzer.Users, undoNoise: false);
    }

    // Builds the line's lattice, and gives the last edge of its best path.
    private int Search(ulong droppedMarks)
    {
        bool asItIs = Model.Words.Kind.TakesTextAsItIs(_analyzer.Level);
        _builder.Line.Text.Load(_tokens.Text[_lineStart.._lineEnd], asItIs, droppedMarks);
        if (_analyzer.Method is not (Method.Joint or Method.Fast) && !asItIs && _crf is not null)
        {
            ApplyEdits(_builder.Line.Text, _editor ??= new CrfEditor(_crf));
        }

        return _builder.Build(_analyzer.Users, undoNoise: _analyzer.Method != Method.Crf && !asItIs);
    }

    // The lattice then analyses the edited text, so analysis and normal form always agree.
    private void ApplyEdits(FoldedText text, CrfEditor editor)
    {
        _edits.Clear();
        var level = _analyzer.Level == Level.None ? Level.Spelling : _analyzer.Level;
        var proposed = _analyzer.Method == Method.Taught
            ? editor.ProposeTaught(text, level)
            : editor.Propose(text, level, sureOnly: _analyzer.Method == Method.Both);
        foreach (var edit in proposed)
        {
            if (!UserMatches.Cover(_analyzer.Users, text.Chars, edit.Start, edit.End))
            {
                _edits.Add(edit);
            }
        }

        text.Apply(CollectionsMarshal.AsSpan(_edits));
    }

    private ReadOnlySpan<int> BestPath(int last)
    {
        var lattice = _builder.Lattice;
        if (_path.Length < lattice.Length)
        {
            _path = new int[lattice.Length + (lattice.Length / 4)];
        }

        int first = lattice.Length;
        for (int edge = last; edge > 0; edge = lattice[edge].Previous)
        {
            _path[--first] = edge;
        }

        return _path.AsSpan(first..lattice.Length);
    }

    private int AddLineBreaks(int at)
    {
        for (var text = _tokens.Text; at < text.Length && text[at] is '\n' or '\r';)
        {
            int start = at;
            at += text[at..] is ['\r', '\n', ..] ? 2 : 1;
            _tokens.AddVerbatim(start, at, _builder.SpaceEntry);
        }

        return at;
    }

    // All that the tokens of the last line show.
    private string Signature() => string.Join('\n', Enumerable.Range(_lineToken, Count - _lineToken).Select(Describe));

    private string Describe(int index)
    {
        var token = this[index];
        return $"{token.Range} {token.PosId} {token.Normal} {token.Lemma} {token.Reading}";
    }
}
