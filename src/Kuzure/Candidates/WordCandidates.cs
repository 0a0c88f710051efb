using System.Runtime.CompilerServices;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Segmentation;

namespace Kuzure.Candidates;

/// <summary>Scores the words that start at one position, and adds them to the lattice.</summary>
internal sealed class WordCandidates(SystemDictionary words, CodedLine line, NoisyLookup lookup, WordLattice lattice)
{
    // Beyond a long sentence, what is fetched would be evicted before it is used.
    private const int MostPrefetched = 128, PrefetchDepth = 4;

    private const int LengthBits = 64;

    private readonly SystemDictionary _words = words;
    private readonly Trie _trie = words.Trie;
    private readonly TrieNode _root = words.Trie.Root;
    private readonly Table<Entry> _entries = words.Entries;
    private readonly Table<short> _weights = words.File.Section<short>(Sections.Weights);
    private readonly CodedLine _line = line;
    private readonly uint _needsEdit = words.Kind.NeedsEdit;

    // A bit for each length at which the dictionary has a word here for certain.
    private ulong _certainLengths;

    // The same for any word as it is spelled. Only a model with a second look keeps unknown verbs from those lengths.
    private ulong _plainLengths;

    public int Start { get; private set; }

    /// <summary>
    /// Whether some word here has the text as its normal form, so that a path can go on whatever comes next.
    /// </summary>
    public bool HasPlainWord { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(int start, int gapScore)
    {
        Start = start;
        HasPlainWord = false;
        _certainLengths = _plainLengths = 0;
        lattice.Begin(start, gapScore);
    }

    /// <summary>Whether the dictionary has a word here for certain, of a length below 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasCertainWord(int length) => (_certainLengths & (1UL << length)) != 0;

    /// <summary>
    /// Fetches the nodes and entries that the line's look-ups will begin with, a level of the trie at a time. A look-up
    /// waits for each cache miss in turn, whereas here those of all positions overlap. It has no branch to mispredict,
    /// and so now and then fetches a slot for nothing.
    /// </summary>
    [SkipLocalsInit]
    public void Prefetch()
    {
        var (trie, entries, root) = (_trie, _entries, _root);
        var chars = _line.Chars;
        var gaps = _line.Gaps.AsSpan(0, Math.Min(_line.Length, MostPrefetched));
        Span<int> starts = stackalloc int[MostPrefetched + 1];
        Span<TrieNode> nodes = stackalloc TrieNode[MostPrefetched];
        int count = 0;
        for (int at = 0; at < gaps.Length; at++)
        {
            starts[count] = at;
            count += gaps[at] >= Gap.Open ? 1 : 0;
        }

        nodes[..count].Fill(root);
        for (int depth = 0; depth < PrefetchDepth; depth++)
        {
            int alive = 0;
            for (int i = 0; i < count; i++)
            {
                int at = starts[i];
                var node = trie.Peek(nodes[i], chars[at].Code);
                entries.Prefetch(node.FirstEntry);
                trie.Prefetch(node, chars[at + 1].Code);
                starts[alive] = at + 1;
                nodes[alive] = node;
                int matches = node.Label == chars[at].Code ? 1 : 0;
                int mayGoOn = _line.Gaps[at + 1] < Gap.Sure ? 1 : 0;
                alive += matches & mayGoOn;
            }

            count = alive;
        }
    }

    /// <summary>Adds the dictionary's words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void LookUp() => lookup.Walk(new Walker(this), _root, Start, Start);

    /// <summary>
    /// Adds the words that a paradigm's endings make of the stem that ends at <paramref name="stemEnd"/>.
    /// </summary>
    public void LookUpEndings(TrieNode stem, int stemEnd, int score) =>
        lookup.Walk(new EndingWalker(this, Origin.Unknown(stemEnd - Start), score), stem, Start, stemEnd);

    /// <summary>Adds white space or a protected span.</summary>
    public void Add(FixedSpan span) => Add(span.Entry, span.End, 0, Origin.Dictionary, 0);

    /// <summary>
    /// Adds every entry from <paramref name="index"/> on that is spelled alike, with <paramref name="score"/> on top of
    /// its own.
    /// </summary>
    public void Add(int index, int end, int edits, Origin origin, int score)
    {
        var entries = _entries;
        bool isCertain = false, isPlain = false;
        for (bool more = true; more; index++)
        {
            ref readonly var entry = ref entries[index];
            more = !entry.IsLast;
            if (edits == 0 && (entry.Bits & (Entry.Variant | _needsEdit)) == 0)
            {
                HasPlainWord = isPlain = true;
                isCertain |= entry.IsCertain;
                lattice.Add(lattice.Connect(entry.Left), end, index, entry, entry.Score + score, 0, origin);
            }
            else if (edits != 0 || entry.IsVariant || _line.Text.MendedWords.StartsAt(Start))
            {
                AddNoisy(index, end, edits, origin, score);
            }
        }

        int length = end - Start;
        if (isPlain && origin == Origin.Dictionary && length < LengthBits)
        {
            _plainLengths |= 1UL << length;
            _certainLengths |= isCertain ? 1UL << length : 0;
        }
    }

    /// <summary>
    /// The features of a word's variant and edits, apart from the contexts of the edits, which their sites hold.
    /// </summary>
    public void NoiseFeatures<TSink>(ref TSink sink, int start, int end, in Entry entry, int edits)
        where TSink : struct, IFeatureSink
    {
        ref readonly var form = ref _words.Forms[entry.Form];
        if (entry.IsVariant)
        {
            Features.OfContext(ref sink, _line, form.Kind, start, end);
            if (_words.SecondLook is not null)
            {
                Features.OfVariant(ref sink, _line, form.Kind, start, end);
            }
        }

        if (edits != 0)
        {
            lookup.WordFeatures(ref sink, edits, start, end, entry, form.Group);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddNoisy(int index, int end, int edits, Origin origin, int score)
    {
        ref readonly var entry = ref _entries[index];
        if (lattice.Connect(entry.Left) is { IsPossible: true } from)
        {
            var sum = new WeightSum(_weights) { Total = entry.Score + score + lookup[edits].Score };
            NoiseFeatures(ref sum, Start, end, entry, edits);
            lattice.Add(from, end, index, entry, sum.Total, edits, origin);
        }
    }

    private readonly struct Walker(WordCandidates owner) : IWalker<TrieNode>
    {
        public Gap Barrier => Gap.Sure;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Step(ref TrieNode node, int at) => owner._trie.Step(ref node, owner._line[at].Code);

        public bool Step(ref TrieNode node, char normal) => owner._trie.Step(ref node, owner._words.Chars[normal].Code);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Arrive(TrieNode node, int end, int edits) => Arrive(node, end, edits, Origin.Dictionary, 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Arrive(TrieNode node, int end, int edits, Origin origin, int bonus)
        {
            if (node.HasEntries && owner._line.Gaps[end] >= Gap.Open)
            {
                owner.Add(node.FirstEntry, end, edits, origin, bonus);
            }
        }
    }

    private readonly struct EndingWalker(WordCandidates owner, Origin origin, int bonus) : IWalker<TrieNode>
    {
        public Gap Barrier => Gap.Sure;

        public bool Step(ref TrieNode node, int at) => new Walker(owner).Step(ref node, at);

        public bool Step(ref TrieNode node, char normal) => new Walker(owner).Step(ref node, normal);

        public void Arrive(TrieNode node, int end, int edits)
        {
            if (owner._words.SecondLook is null || (owner._plainLengths & (1UL << (end - owner.Start))) == 0)
            {
                new Walker(owner).Arrive(node, end, edits, origin, bonus);
            }
        }
    }
}
