using Kuzure.Candidates;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Segmentation;

namespace Kuzure.Analysis;

/// <summary>Builds the joint lattice of a line and finds its best path. It owns the scratch memory for doing so.</summary>
internal sealed class LatticeBuilder
{
    private readonly SystemDictionary _words;
    private readonly int _userBonus;
    private readonly Gaps _gaps;
    private readonly WordCandidates _candidates;

    // A trained model has the one, and an imported dictionary the other.
    private readonly UnknownWords? _unknownWords;
    private readonly CharCategories? _categories;

    public LatticeBuilder(Model model)
    {
        (_words, _userBonus) = (model.Words, model.Settings.UserBonus);
        _gaps = new Gaps(model, Line);
        Lookup = new NoisyLookup(Line, new EditSites(model.File, _words, Line));
        UserMatches = new UserMatches(_words, Line, Lookup);
        Lattice = new WordLattice(model);
        _candidates = new WordCandidates(model, Line, Lookup, Lattice);
        _categories = _words.IsImported ? new CharCategories(model, Line, Lookup, _candidates) : null;
        _unknownWords = _words.IsImported ? null : new UnknownWords(model, Line, Lookup, _candidates);
    }

    public CodedLine Line { get; } = new();

    public NoisyLookup Lookup { get; }

    public UserMatches UserMatches { get; }

    public WordLattice Lattice { get; }

    /// <summary>The entry of white space.</summary>
    public int SpaceEntry => _gaps.SpaceEntry;

    /// <summary>Analyses the text that <see cref="Line"/> holds, which is not empty, and gives the last edge of the best path.</summary>
    /// <param name="users">Users' words.</param>
    /// <param name="undoNoise">Whether the look-up may edit the text.</param>
    public int Build(ReadOnlySpan<UserDictionary> users, bool undoNoise)
    {
        var (line, lattice, candidates) = (Line, Lattice, _candidates);
        line.Encode(_words);
        _gaps.Judge(wallsSpaces: undoNoise || _categories is null);
        candidates.Prefetch();
        Lookup.Reset(undoNoise);
        UserMatches.Find(users);
        line.LinkOpenGaps();
        lattice.Reset(line.Length);
        for (int start = 0; start < line.Length; start = line.NextOpen[start])
        {
            if (lattice.LastEnding(start) < 0)
            {
                continue;
            }

            if (_categories?.SpacesEnd(start) is { } next && next > start)
            {
                lattice.Skip(start, next);
                continue;
            }

            candidates.Begin(start, _gaps.Score(start));
            if (line.Gaps[start] == Gap.Wall && _gaps.FixedSpan(start) is (var end, > 0 and var entry))
            {
                candidates.Add(entry, end, 0, Origin.Dictionary, 0);
            }
            else
            {
                _categories?.Propose();
                candidates.LookUp();
                _unknownWords?.Propose();
            }

            if (!users.IsEmpty)
            {
                AddUserWords(start);
            }
        }

        return lattice.Finish();
    }

    /// <summary>The features of an edge that its entry's score does not hold. The edge's score is built from these same calls.</summary>
    public void Features<TSink>(ref TSink sink, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        for (int link = edge.Edits; link != 0; link = Lookup[link].Previous)
        {
            var site = Lookup.Sites[Lookup[link].Site];
            Noise.Features.OfContext(ref sink, Line, site.Kind, site.Start, site.End);
        }

        _candidates.NoiseFeatures(ref sink, edge.Start, edge.End, _words.Entries[edge.Entry], edge.Edits);
        if (edge.Origin.IsUnknown)
        {
            _unknownWords?.Features(ref sink, edge);
        }
    }

    private void AddUserWords(int start)
    {
        for (int i = UserMatches.First(start); i >= 0; i = UserMatches[i].Next)
        {
            var match = UserMatches[i];
            _candidates.Add(match.FirstEntry, match.End, match.Edits, Origin.User(i), match.Strength * _userBonus);
        }
    }
}
