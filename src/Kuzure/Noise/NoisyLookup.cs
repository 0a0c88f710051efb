using System.Runtime.CompilerServices;
using Kuzure.Lexicon;

namespace Kuzure.Noise;

/// <summary>A trie that the look-up can walk, and what to do with the words that it reaches.</summary>
internal interface IWalker<TNode>
{
    /// <summary>The look-up does not cross a gap of this kind or above.</summary>
    Gap Barrier { get; }

    bool Step(ref TNode node, int at);

    bool Step(ref TNode node, char normal);

    /// <summary>
    /// Called at every node reached. <paramref name="edits"/> is the last link of the edits made on the way, or 0.
    /// </summary>
    void Arrive(TNode node, int end, int edits);
}

/// <summary>One edit of a word, the sum of the context weights so far, and the edit before it, or 0.</summary>
internal readonly record struct EditLink(int Site, int Score, int Previous);

/// <summary>
/// Walks a trie along a line, through inserted and replaced characters, and remembers how each word was reached.
/// </summary>
internal sealed class NoisyLookup(CodedLine line, EditSites sites)
{
    // Edits that branch. Those that cannot (a mark inside a word, the other script) are bounded by MaxEdits alone.
    private const int MaxChoices = 4, MaxEdits = 24;

    private EditLink[] _links = new EditLink[64];
    private int _count = 1;

    public EditSites Sites => sites;

    public ref readonly EditLink this[int link] => ref _links[link];

    /// <summary>Starts on the text that the line now holds.</summary>
    public void Reset(bool undoNoise)
    {
        _count = 1;
        sites.Clear();
        if (undoNoise)
        {
            sites.Find();
        }
    }

    /// <summary>
    /// Finds the words that start at <paramref name="start"/>, going on from <paramref name="node"/> at
    /// <paramref name="at"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Walk<TWalker, TNode>(
        TWalker walker,
        TNode node,
        int start,
        int at,
        int edits = 0,
        int choices = 0,
        int depth = 0)
        where TWalker : struct, IWalker<TNode>
    {
        int[] first = sites.First;
        var gaps = line.Gaps;
        do
        {
            if (first[at] != 0)
            {
                Branch(walker, node, start, at, edits, choices, depth);
            }

            if (!walker.Step(ref node, at))
            {
                return;
            }

            walker.Arrive(node, ++at, edits);
        }
        while (gaps[at] < walker.Barrier);
    }

    /// <summary>Records that a site is used after the edits that <paramref name="previous"/> ends.</summary>
    public int Link(int site, int previous)
    {
        if (_count == _links.Length)
        {
            Array.Resize(ref _links, 2 * _count);
        }

        _links[_count] = new EditLink(site, _links[previous].Score + sites[site].Score, previous);
        return _count++;
    }

    /// <summary>
    /// The features of a word's edits that depend on the word. A kind that is used several times running counts once.
    /// </summary>
    public void WordFeatures<TSink>(ref TSink sink, int edits, int start, int end, in Entry entry, int group)
        where TSink : struct, IFeatureSink
    {
        int length = end - start;
        for (int link = edits; link != 0; link = _links[link].Previous)
        {
            length -= sites[_links[link].Site].Removed;
        }

        int lastKind = -1;
        for (int link = edits; link != 0; link = _links[link].Previous)
        {
            ref readonly var site = ref sites[_links[link].Site];
            if (site.Kind != lastKind)
            {
                lastKind = site.Kind;
                Features.OfEditedWord(ref sink, site.Kind, site.End == end, entry, group, length);
            }
        }
    }

    private void Branch<TWalker, TNode>(
        TWalker walker,
        TNode from,
        int start,
        int at,
        int edits,
        int choices,
        int depth)
        where TWalker : struct, IWalker<TNode>
    {
        char scratch = default;
        for (int index = sites.First[at]; index != 0 && depth < MaxEdits; index = sites[index].Next)
        {
            ref readonly var site = ref sites[index];
            int chosen = site.Options == RuleOptions.None ? choices + 1 : choices;
            bool found = chosen <= MaxChoices && !(site.IsDeletion && at == start);
            var node = from;
            foreach (char c in sites.Normal(site, ref scratch))
            {
                found = found && walker.Step(ref node, c);
            }

            if (found)
            {
                int link = Link(index, edits);
                if (site.MayEndWord)
                {
                    walker.Arrive(node, site.End, link);
                }

                if (line.Gaps[site.End] < walker.Barrier)
                {
                    Walk(walker, node, start, site.End, link, chosen, depth + 1);
                }
            }
        }
    }
}
