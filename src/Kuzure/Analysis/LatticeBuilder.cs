using Kuzure.Candidates;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Segmentation;

namespace Kuzure.Analysis;

/// <summary>
/// Builds the joint lattice of a line and finds its best path. It owns the scratch memory for doing so.
/// </summary>
internal sealed class LatticeBuilder
{
    private readonly SystemDictionary _words;
    private readonly Gaps _gaps;
    private readonly WordCandidates _candidates;
    private readonly ICandidateSource _source;

    public LatticeBuilder(Model model)
    {
        var settings = model.Settings;
        _words = model.Words;
        Line.Text.CutsKanaRepeats = _words.SecondLook is null;
        _gaps = new Gaps(model.File, settings, Line);
        Lookup = new NoisyLookup(Line, new EditSites(_words, Line));
        Lattice = new WordLattice(model.File, settings);
        _candidates = new WordCandidates(_words, Line, Lookup, Lattice);
        UserMatches = new UserMatches(_words, Line, Lookup, settings.UserBonus);
        var parts = new LineParts(Line, _gaps, Lookup, Lattice, _candidates, UserMatches);
        _source = _words.Kind is MecabKind
            ? new MecabCandidates(_words, parts)
            : new TrainedCandidates(_words, settings, parts);
    }

    public CodedLine Line { get; } = new();

    public NoisyLookup Lookup { get; }

    public UserMatches UserMatches { get; }

    public WordLattice Lattice { get; }

    /// <summary>The entry of white space.</summary>
    public int SpaceEntry => _gaps.SpaceEntry;

    /// <summary>
    /// Analyses the text that <see cref="Line"/> holds, which is not empty, and gives the last edge of the best path.
    /// </summary>
    /// <param name="users">Users' words.</param>
    /// <param name="undoNoise">Whether the look-up may edit the text.</param>
    public int Build(ReadOnlySpan<UserDictionary> users, bool undoNoise)
    {
        Line.Encode(_words);
        _source.ScoreGaps();
        int last = Search(users, undoNoise);
        return _source.MarkDoubts(last) ? Search(users, undoNoise) : last;
    }

    /// <summary>
    /// Builds the lattice that training learns from. The widest doubts the whole line, and so holds every edge that
    /// either look may find.
    /// </summary>
    public void BuildOnce(bool widest)
    {
        Line.Encode(_words);
        _source.ScoreGaps();
        if (widest)
        {
            Line.Doubt(0, Line.Length);
        }

        Search([], undoNoise: true);
    }

    /// <summary>
    /// The features of an edge that its entry's score does not hold. The edge's score is built from these same calls.
    /// </summary>
    public void Features<TSink>(ref TSink sink, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        for (int link = edge.Edits; link != 0; link = Lookup[link].Previous)
        {
            Noise.Features.OfSite(ref sink, Line, Lookup.Sites[Lookup[link].Site]);
        }

        _candidates.NoiseFeatures(ref sink, edge.Start, edge.End, _words.Entries[edge.Entry], edge.Edits);
        if (edge.Origin.IsUnknown)
        {
            _source.UnknownWords?.Features(ref sink, edge);
        }
    }

    private int Search(ReadOnlySpan<UserDictionary> users, bool undoNoise)
    {
        _source.JudgeGaps(undoNoise);
        _candidates.Prefetch();
        Lookup.Reset(undoNoise);
        UserMatches.Find(users);
        Line.LinkOpenGaps();
        Lattice.Reset(Line.Length);
        _source.AddWords();
        return Lattice.Finish();
    }
}
