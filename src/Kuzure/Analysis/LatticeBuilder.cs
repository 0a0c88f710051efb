using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;

namespace Kuzure.Analysis;

/// <summary>Builds the joint lattice of a line and finds its best path. It owns the scratch memory for doing so.</summary>
internal sealed class LatticeBuilder
{
    private const int LongestUnknown = 32, LongestStem = 8;

    private readonly SystemDictionary _words;
    private readonly Table<Entry> _entries;
    private readonly Table<short> _weights;
    private readonly Table<int> _unknownTags, _predicates;
    private readonly ModelSettings _settings;
    private readonly Gaps _gaps;
    private int _start;

    // Of the words found at _start so far: a bit for each length at which the dictionary is certain, and whether any word
    // at all has the text as its normal form, so that a path can go on whatever comes next.
    private ulong _certainLengths;
    private bool _hasPlainWord;

    public LatticeBuilder(Model model)
    {
        _words = model.Words;
        _entries = _words.Entries;
        _settings = model.Settings;
        _weights = model.File.Section<short>(Sections.Weights);
        _unknownTags = model.File.Section<int>(Sections.UnknownTags);
        _predicates = model.File.Section<int>(Sections.UnknownPredicates);
        _gaps = new Gaps(model, Line);
        Lookup = new NoisyLookup(Line, new EditSites(model.File, _words, Line));
        UserMatches = new UserMatches(_words, Line, Lookup);
        Lattice = new Lattice(model);
    }

    public CodedLine Line { get; } = new();

    public NoisyLookup Lookup { get; }

    public UserMatches UserMatches { get; }

    public Lattice Lattice { get; }

    /// <summary>Analyses the text that <see cref="Line"/> holds, which is not empty, and gives the last edge of the best path.</summary>
    /// <param name="users">Users' words.</param>
    /// <param name="undoNoise">Whether the look-up may edit the text.</param>
    public int Build(ReadOnlySpan<UserDictionary> users, bool undoNoise)
    {
        var (line, lattice) = (Line, Lattice);
        line.Encode(_words);
        _gaps.Judge();
        Lookup.Clear();
        Lookup.Sites.Clear();
        if (undoNoise)
        {
            Lookup.Sites.Find(_settings.SiteFloor);
        }

        UserMatches.Find(users);
        lattice.Reset(line.Length);
        var root = _words.Trie.Root;
        for (int start = 0; start < line.Length; start++)
        {
            if (lattice.LastEnding(start) < 0)
            {
                continue;
            }

            (_start, _certainLengths, _hasPlainWord) = (start, 0, false);
            lattice.Begin(start, _gaps.Score(start));
            if (!users.IsEmpty)
            {
                AddUserWords();
            }

            if (line.Gaps[start] == Gap.Wall && _gaps.FixedSpan(start) is (var end, > 0 and var entry))
            {
                lattice.Add(lattice.Connect(_entries[entry].Left), end, entry, _entries[entry], 0);
                continue;
            }

            Lookup.Walk(new Walker(this), root, start, start);
            AddUnknownWords();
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

        NoiseFeatures(ref sink, edge.Start, edge.End, _entries[edge.Entry], edge.Edits);
        if (edge.Origin.IsUnknown)
        {
            int end = edge.Start + edge.Origin.StemLength, slot = _unknownTags.Span.IndexOf(edge.Entry);
            if (slot >= 0)
            {
                UnknownWords.Features(ref sink, Line, edge.Start, end, slot / UnknownWords.TagsPerShape, slot % UnknownWords.TagsPerShape);
            }
            else
            {
                string type = _words.Tag(_words.Forms[_entries[edge.Entry].Form].Pos).ConjugationType;
                slot = Array.FindIndex(_predicates.Span.ToArray(), paradigm => _words.Tag(_words.Paradigms[paradigm].Pos).ConjugationType == type);
                UnknownWords.Features(ref sink, Line, edge.Start, end, UnknownWords.Shapes, slot);
            }
        }
    }

    private void NoiseFeatures<TSink>(ref TSink sink, int start, int end, in Entry entry, int edits)
        where TSink : struct, IFeatureSink
    {
        ref readonly var form = ref _words.Forms[entry.Form];
        if (entry.IsVariant)
        {
            Noise.Features.OfContext(ref sink, Line, form.Kind, start, end);
        }

        if (edits != 0)
        {
            Lookup.WordFeatures(ref sink, edits, start, end, entry, form.Group);
        }
    }

    /// <summary>Adds every entry from <paramref name="index"/> on that is spelled alike.</summary>
    private void AddEntries(int index, int end, int edits, Origin origin, int bonus)
    {
        var lattice = Lattice;
        for (bool more = true; more; index++)
        {
            ref readonly var entry = ref _entries[index];
            more = !entry.IsLast;
            var approach = lattice.Connect(entry.Left);
            if (edits == 0 && !entry.IsVariant)
            {
                _hasPlainWord = true;
                _certainLengths |= entry.IsCertain && origin == Origin.Dictionary && end - _start < 64 ? 1UL << (end - _start) : 0;
                lattice.Add(approach, end, index, entry, entry.Score + bonus, 0, origin);
            }
            else if (approach.IsPossible)
            {
                lattice.Add(approach, end, index, entry, entry.Score + bonus + NoiseScore(end, entry, edits), edits, origin);
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int NoiseScore(int end, in Entry entry, int edits)
    {
        var sum = new WeightSum(_weights) { Total = Lookup[edits].Score };
        NoiseFeatures(ref sum, _start, end, entry, edits);
        return sum.Total;
    }

    private void AddUserWords()
    {
        for (int i = UserMatches.First(_start); i >= 0; i = UserMatches[i].Next)
        {
            var match = UserMatches[i];
            AddEntries(match.FirstEntry, match.End, match.Edits, Origin.User(i), match.Word.Strength * _settings.UserBonus / UserWord.FullStrength);
        }
    }

    /// <summary>Proposes the spans that the segmenter finds likely enough, and that the dictionary lacks.</summary>
    private void AddUnknownWords()
    {
        var (line, start, limit) = (Line, _start, _settings.UnknownOdds);
        var (gaps, odds, sites) = (line.Gaps, line.Odds, Lookup.Sites.First);
        int against = Math.Max(0, -odds[start]), types = 0;
        for (int end = start + 1; against <= limit && end - start <= LongestUnknown; against += Math.Max(0, (int)odds[end++]))
        {
            types |= 1 << (int)line[end - 1].Type;
            if ((_certainLengths & (1UL << (end - start))) == 0)
            {
                if (gaps[end] >= Gap.Open && against + Math.Max(0, -odds[end]) <= limit)
                {
                    AddUnknown(end, end, types, 0);
                }

                if (sites[end] != 0 && gaps[end] < Gap.Sure)
                {
                    AddLengthenedUnknown(end, types, limit - against);
                }
            }

            if (gaps[end] >= Gap.Sure)
            {
                break;
            }

            if (line[end].Type == CharType.Hiragana && end - start is > 1 and <= LongestStem && UnknownWords.ShapeOf(line[start].Type, types) == Shape.Katakana)
            {
                AddUnknownPredicates(end);
            }
        }

        if (!_hasPlainWord)
        {
            int end = start;
            for (types = 0; end == start || gaps[end] < Gap.Open; end++)
            {
                types |= 1 << (int)line[end].Type;
            }

            AddUnknown(end, end, types, 0);
        }
    }

    // 武田ーー: the lengthening goes with the word before it, known or not.
    private void AddLengthenedUnknown(int stemEnd, int types, int slack)
    {
        var sites = Lookup.Sites;
        for (int i = sites.First[stemEnd]; i != 0; i = sites[i].Next)
        {
            if (sites[i].IsDeletion && sites[i].MayEndWord && -Line.Odds[sites[i].End] <= slack)
            {
                AddUnknown(stemEnd, sites[i].End, types, Lookup.Link(i, 0));
            }
        }
    }

    private void AddUnknown(int stemEnd, int end, int types, int edits)
    {
        int shape = (int)UnknownWords.ShapeOf(Line[_start].Type, types);
        var tags = _unknownTags.Slice(shape * UnknownWords.TagsPerShape, UnknownWords.TagsPerShape);
        for (int slot = 0; slot == 0 || (slot < tags.Length && tags[slot] != 0); slot++)
        {
            var sum = new WeightSum(_weights);
            UnknownWords.Features(ref sum, Line, _start, stemEnd, shape, slot);
            AddEntries(tags[slot], end, edits, Origin.Unknown(stemEnd - _start), sum.Total);
        }
    }

    // ヌポったら: a katakana stem that goes on as a verb or an adjective would.
    private void AddUnknownPredicates(int stemEnd)
    {
        for (int slot = 0; slot < _predicates.Length; slot++)
        {
            var sum = new WeightSum(_weights);
            UnknownWords.Features(ref sum, Line, _start, stemEnd, UnknownWords.Shapes, slot);
            var walker = new EndingWalker(this, Origin.Unknown(stemEnd - _start), sum.Total);
            Lookup.Walk(walker, _words.StemNode(_words.Paradigms[_predicates[slot]]), _start, stemEnd);
        }
    }

    private readonly struct Walker(LatticeBuilder builder) : IWalker<TrieNode>
    {
        public Gap Barrier => Gap.Sure;

        public bool Step(ref TrieNode node, int at) => builder._words.Trie.Step(ref node, builder.Line[at].Code);

        public bool Step(ref TrieNode node, char normal) => builder._words.Trie.Step(ref node, builder._words.Chars[normal].Code);

        public void Arrive(TrieNode node, int end, int edits) => Arrive(node, end, edits, Origin.Dictionary, 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Arrive(TrieNode node, int end, int edits, Origin origin, int bonus)
        {
            if (node.HasEntries && builder.Line.Gaps[end] >= Gap.Open)
            {
                builder.AddEntries(node.FirstEntry, end, edits, origin, bonus);
            }
        }
    }

    private readonly struct EndingWalker(LatticeBuilder builder, Origin origin, int bonus) : IWalker<TrieNode>
    {
        public Gap Barrier => Gap.Sure;

        public bool Step(ref TrieNode node, int at) => new Walker(builder).Step(ref node, at);

        public bool Step(ref TrieNode node, char normal) => new Walker(builder).Step(ref node, normal);

        public void Arrive(TrieNode node, int end, int edits) => new Walker(builder).Arrive(node, end, edits, origin, bonus);
    }
}
