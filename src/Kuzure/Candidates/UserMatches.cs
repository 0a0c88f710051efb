using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>A user's word in a line.</summary>
/// <param name="Word">The word.</param>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="FirstEntry">Its paradigm's entries for the form that it is in.</param>
/// <param name="Edits">The last link of the edits on the way to it.</param>
/// <param name="Strength">How hard it pushes against the model's words, in units of the model's bonus.</param>
/// <param name="Next">Another match with the same start, or -1.</param>
internal readonly record struct UserMatch(
    UserWord Word,
    int Start,
    int End,
    int FirstEntry,
    int Edits,
    int Strength,
    int Next);

/// <summary>
/// Finds users' words before the lattice is built, since the segmenter knows nothing of them and must be overruled.
/// </summary>
internal sealed class UserMatches(SystemDictionary dictionary, CodedLine line, NoisyLookup lookup, int bonus)
{
    // From these lengths on, a match needs only gaps that are open, and then needs nothing of its gaps at all.
    private const int LengthForOpenGaps = 3, LengthForAnyGaps = 4;

    // The strength of each character of a match that is to win, and of one that only competes.
    private const int Winning = 9, Competing = 2;

    private readonly List<UserMatch> _matches = [];
    private readonly Dictionary<UserTag, int> _paradigms = [];
    private readonly UserVerbRivals _rivals = new(dictionary, line);
    private int[] _first = [];

    public ref readonly UserMatch this[int match] => ref CollectionsMarshal.AsSpan(_matches)[match];

    private CodedLine Line => line;

    private SystemDictionary Words => dictionary;

    private NoisyLookup Lookup => lookup;

    /// <summary>
    /// Whether a user's word, as spelled, covers any of these characters or the gap that an insertion would fill.
    /// </summary>
    public static bool Cover(ReadOnlySpan<UserDictionary> users, ReadOnlySpan<char> text, int start, int end)
    {
        int earliestEnd = end > start ? start + 1 : start;
        foreach (var user in users)
        {
            for (int from = Math.Max(0, start - UserWordLine.LongestWord); from < end; from++)
            {
                for (int at = from, node = 0; at < text.Length && user.Step(ref node, text[at]);)
                {
                    if (++at >= earliestEnd && user.WordsAt(node) is not null)
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    /// <summary>Adds the matches that start where the candidates now do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(WordCandidates candidates)
    {
        if (_matches.Count == 0)
        {
            return;
        }

        for (int i = _first[candidates.Start]; i >= 0; i = this[i].Next)
        {
            ref readonly var match = ref this[i];
            candidates.Add(match.FirstEntry, match.End, match.Edits, Origin.User(i), match.Strength * bonus);
        }
    }

    public void Find(ReadOnlySpan<UserDictionary> users)
    {
        _matches.Clear();
        if (users.IsEmpty)
        {
            return;
        }

        if (_first.Length < line.Length)
        {
            _first = new int[line.Gaps.Length];
        }

        _first.AsSpan(0, line.Length).Fill(-1);
        for (int start = 0; start < line.Length; start++)
        {
            foreach (var user in IsWordEdge(start) ? users : [])
            {
                lookup.Walk(new StemWalker(this, user, start), 0, start, start);
            }
        }

        foreach (var match in _matches)
        {
            foreach (int edge in (ReadOnlySpan<int>)[match.Start, match.End])
            {
                line.Odds[edge] = Math.Max(line.Odds[edge], (short)0);
                line.Gaps[edge] = line.Gaps[edge] == Gap.Closed ? Gap.Open : line.Gaps[edge];
            }
        }
    }

    // The model may have 本気だ as one adjective, and the user's 本気 is in it all the same.
    private bool IsBeforeCopula(int end, int length) =>
        length > 1 && line[end - 1].Type == CharType.Kanji && line.Text.Chars[end..] is ['だ' or 'で' or 'に', ..];

    // A user's "cat" is not in "category".
    private bool IsWordEdge(int at)
    {
        var type = line[at].Type;
        bool isInsideRun = type is CharType.Letter or CharType.Digit && line[at - 1].Type == type;
        return line.Gaps[at] != Gap.Sealed && !isInsideRun;
    }

    private int ParadigmOf(UserTag tag)
    {
        if (!_paradigms.TryGetValue(tag, out int paradigm))
        {
            paradigm = tag.Paradigm(dictionary, tag.Ending);

            // In IPADIC and UniDic the だ of 静かだ is a word of its own.
            bool isBare = paradigm < 0 && tag == ConjugationType.NaAdjective;
            _paradigms[tag] = paradigm = isBare ? tag.Paradigm(dictionary, "") : paradigm;
        }

        return paradigm;
    }

    private void Conjugate(UserWord word, int start, int stemEnd, int edits)
    {
        int paradigm = ParadigmOf(word.Tag);
        if (paradigm < 0 && word.Tag is not ConjugationType { IsRare: true } && !word.IsPotential)
        {
            throw new KuzureException($"this model cannot conjugate the user's word '{word.Stem}{word.Tag.Ending}'");
        }

        if (paradigm < 0 || _rivals.IsAnotherVerb(word))
        {
            return;
        }

        var walker = new InflectionWalker(this, word, start, stemEnd);
        var node = dictionary.StemNode(dictionary.Paradigms[paradigm]);
        walker.Arrive(node, stemEnd, edits);
        if (word.Tag.Ending.Length > 0 && line.Gaps[stemEnd] != Gap.Wall)
        {
            lookup.Walk(walker, node, start, stemEnd, edits);
        }
    }

    private void Add(UserWord word, int start, int stemEnd, int end, int firstEntry, int edits)
    {
        if (_rivals.IsAnotherForm(word, start, stemEnd, end))
        {
            return;
        }

        int length = end - start;
        bool isStemEdited = false;
        for (int link = edits; link != 0; link = lookup[link].Previous)
        {
            ref readonly var site = ref lookup.Sites[lookup[link].Site];
            length -= site.Removed;
            isStemEdited |= site.Start < start + word.FoldedLength;
        }

        // A short string turns up by chance: inside another word (あい in あいさつ), through an edit (さと in さっと),
        // or as a bare stem (沼 for 沼る). There it only competes. Anywhere else it wins.
        bool isBareStem = end == stemEnd && word.Tag is ConjugationType type && !MayBeBare(type, end);
        bool endsWord = IsLikelyEdge(end, length) || IsBeforeCopula(end, length);
        bool standsAlone = !isStemEdited && IsLikelyEdge(start, length) && endsWord;
        bool wins = !isBareStem && (standsAlone || length >= LengthForAnyGaps);

        // Each match pays one, so that a long word beats two short ones that cover the same text.
        int strength = wins ? (Winning * length) - 1 : Competing * (length - 1);
        _matches.Add(new UserMatch(word, start, end, firstEntry, edits, strength, _first[start]));
        _first[start] = _matches.Count - 1;
    }

    private bool MayBeBare(ConjugationType type, int stemEnd) =>
        type == ConjugationType.NaAdjective || VerbForm.FollowsBareStem(type, line.Text.Chars[stemEnd..]);

    private bool IsLikelyEdge(int at, int length) =>
        line.Gaps[at] == Gap.Wall || (length < LengthForOpenGaps ? line.Odds[at] > 0 : line.Gaps[at] >= Gap.Open);

    private readonly struct StemWalker(UserMatches matches, UserDictionary user, int start) : IWalker<int>
    {
        public Gap Barrier => Gap.Wall;

        public bool Step(ref int node, int at) => user.Step(ref node, matches.Line.Text.Chars[at]);

        public bool Step(ref int node, char normal) => user.Step(ref node, normal);

        public void Arrive(int node, int end, int edits)
        {
            var words = CollectionsMarshal.AsSpan(user.WordsAt(node));
            var typed = matches.Line.Text.Chars[start..end];
            bool hasSameCase = false;
            foreach (var word in words)
            {
                hasSameCase |= word.HasCaseOf(typed);
            }

            foreach (var word in words)
            {
                if (hasSameCase ? word.HasCaseOf(typed) : word.IgnoresCase)
                {
                    matches.Conjugate(word, start, end, edits);
                }
            }

            CrossSpace(node, end, edits);
        }

        // The look-up stops at white space, which a user's word may hold: Visual Studio Code.
        private void CrossSpace(int node, int at, int edits)
        {
            var line = matches.Line;
            if (line[at].Type == CharType.Space && at + 1 < line.Length && Step(ref node, at))
            {
                matches.Lookup.Walk(this, node, start, at + 1, edits);
            }
        }
    }

    private readonly struct InflectionWalker(UserMatches matches, UserWord word, int start, int stemEnd)
        : IWalker<TrieNode>
    {
        public Gap Barrier => Gap.Wall;

        public bool Step(ref TrieNode node, int at) => matches.Words.Trie.Step(ref node, matches.Line[at].Code);

        public bool Step(ref TrieNode node, char normal) =>
            matches.Words.Trie.Step(ref node, matches.Words.Chars[normal].Code);

        public void Arrive(TrieNode node, int end, int edits)
        {
            if (node.HasEntries && matches.IsWordEdge(end))
            {
                matches.Add(word, start, stemEnd, end, node.FirstEntry, edits);
            }
        }
    }
}
