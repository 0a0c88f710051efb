using System.Runtime.InteropServices;
using Kuzure.Lexicon;
using Kuzure.Segmentation;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Segmentation;

/// <summary>
/// Numbers the segmenter's rows of weights: single codes, then 4-grams, 3-grams and 2-grams of types, then roles in the
/// dictionary, then n-grams. Besides its own row an n-gram shares one with all that stand alike in the dictionary (a
/// word, a word's start, its end), so the segmenter knows words that no training text has.
/// </summary>
internal sealed class GapFeatures
{
    /// <summary>How many rows each character has. One that does not apply is <see cref="NoRow"/>.</summary>
    public const int RowsPerCharacter = 8, NoRow = -1;

    private const int TypeTrigrams = 1 << 9, TypeBigrams = 1 << 6;

    // A role is the last two types, then whether it is a trigram, then a Standing.
    private const int OfTrigram = TypeBigrams, StandingShift = 7, Roles = 1 << 14;

    // An n-gram seen less often would be learned by heart, and be of no use.
    private const int LeastBigrams = 2, LeastTrigrams = 3;

    private readonly CodeTable _codes;
    private readonly int _types4, _types3, _types2, _roles, _firstNgram;
    private readonly Dictionary<ulong, int> _ngrams = [];
    private readonly List<int> _roleOfNgram = [];

    public GapFeatures(CodeTable codes, IEnumerable<Word> words, IEnumerable<string> lines)
    {
        _codes = codes;
        _types4 = codes.Count;
        _types3 = _types4 + Segmenter.TypeGrams;
        _types2 = _types3 + TypeTrigrams;
        _roles = _types2 + TypeBigrams;
        _firstNgram = _roles + Roles;
        foreach (var word in words.Where(IsEvidence))
        {
            AddRoles(word);
        }

        Dictionary<ulong, int> counts = [];
        void Count(ulong key, int least)
        {
            if (++CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) == least)
            {
                Number(key);
            }
        }

        foreach (var window in lines.SelectMany(Windows))
        {
            Count(Segmenter.BigramKey(window.Trigram), LeastBigrams);
            Count(Segmenter.TrigramKey(window.Trigram), LeastTrigrams);
        }
    }

    /// <summary>The ways in which the dictionary has an n-gram.</summary>
    [Flags]
    private enum Standing
    {
        CertainWord = 1,
        DoubtfulWord = 2,

        /// <summary>A bigram inside a short doubtful word, or a trigram that starts a loanword.</summary>
        Other = 4,
        Start = 8,
        End = 16,
        Middle = 32,
    }

    public int Count => _firstNgram + _ngrams.Count;

    public int Codes => _codes.Count;

    /// <summary>Each n-gram's key, with its own row and that of its role.</summary>
    public IEnumerable<(ulong Key, int[] Rows)> Ngrams =>
        _ngrams.Select(ngram => (ngram.Key, (int[])[_firstNgram + ngram.Value, RoleRow(ngram.Value)]));

    public int[] RowsOfTypes(int types) =>
        [_types4 + types, _types3 + (types % TypeTrigrams), _types2 + (types % TypeBigrams)];

    /// <summary>The rows of each character of a line, and of the padding after it.</summary>
    public int[] RowsOf(string line)
    {
        int[] rows = new int[(line.Length + 1) * RowsPerCharacter];
        int count = 0;
        foreach (var (trigram, types, code) in Windows(line))
        {
            rows[count++] = code;
            rows[count++] = _types4 + types;
            rows[count++] = _types3 + (types % TypeTrigrams);
            rows[count++] = _types2 + (types % TypeBigrams);
            for (int length = 2; length <= 3; length++)
            {
                ulong key = length == 2 ? Segmenter.BigramKey(trigram) : Segmenter.TrigramKey(trigram);
                bool isKnown = _ngrams.TryGetValue(key, out int ngram);
                rows[count++] = isKnown ? _firstNgram + ngram : NoRow;
                rows[count++] = isKnown ? RoleRow(ngram) : NoRow;
            }
        }

        return rows;
    }

    // A word of the corpora would give their own lines away.
    private static bool IsEvidence(Word word) =>
        word.Source is not (WordSource.Corpus or WordSource.Placeholder) && word.Variation is null;

    private static Standing BigramStanding(Word word, int end) => (word.IsDoubtful, word.Key.Length) switch
    {
        (false, 2) => Standing.CertainWord,
        (true, 2) => Standing.DoubtfulWord,
        (true, 3) => Standing.Other,
        (true, _) => 0,
        _ when end == 2 => Standing.Start,
        _ when end == word.Key.Length => Standing.End,
        _ => Standing.Middle,
    };

    private static Standing FirstTrigramStanding(Word word) => word switch
    {
        { Key.Length: 3 } when word.Pos.Conjugates() => 0,
        { Key.Length: 3 } => word.IsDoubtful ? Standing.DoubtfulWord : Standing.CertainWord,
        { IsDoubtful: false } when CharInfo.TypeOf(word.Key[0]) == CharType.Katakana => Standing.Other,
        _ => 0,
    };

    private int RoleRow(int ngram) => _roleOfNgram[ngram] > 0 ? _roles + _roleOfNgram[ngram] : NoRow;

    private IEnumerable<(ulong Trigram, int Types, int Code)> Windows(string text)
    {
        var (trigram, types) = (Segmenter.StartTrigram, Segmenter.StartTypeGram);
        for (int at = 0; at <= text.Length; at++)
        {
            var next = at < text.Length ? _codes.Chars[text[at]] : CharInfo.Padding;
            trigram = Segmenter.Trigram(trigram, next);
            types = Segmenter.TypeGram(types, next);
            yield return (trigram, types, next.Code);
        }
    }

    private int Number(ulong key)
    {
        if (_ngrams.TryAdd(key, _ngrams.Count))
        {
            _roleOfNgram.Add(0);
        }

        return _ngrams[key];
    }

    private void AddRoles(Word word)
    {
        ulong trigram = 0;
        int types = 0;
        for (int end = 1; end <= word.Key.Length; end++)
        {
            var next = _codes.Chars[word.Key[end - 1]];
            trigram = Segmenter.Trigram(trigram, next);
            types = Segmenter.TypeGram(types, next) % TypeBigrams;
            if (end >= 2)
            {
                AddRole(Segmenter.BigramKey(trigram), BigramStanding(word, end), types);
            }

            if (end == 3)
            {
                AddRole(Segmenter.TrigramKey(trigram), FirstTrigramStanding(word), OfTrigram | types);
            }
        }
    }

    private void AddRole(ulong key, Standing standing, int shape)
    {
        if (standing != 0)
        {
            int ngram = Number(key);
            _roleOfNgram[ngram] |= ((int)standing << StandingShift) | shape;
        }
    }
}
