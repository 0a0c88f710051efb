using Kuzure.Lexicon;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>What shows that a word is in use: SudachiDict, the counts of TUBELEX, and untagged text.</summary>
internal sealed class WordEvidence
{
    // Shorter hiragana occurs inside and across other words too often to be counted in untagged text.
    private const int ShortestCountedHiragana = 5;

    // A word used this often in the text is taken to be as common as one that a channel uses.
    private const int TextUsesPerChannel = 2;

    private readonly Dictionary<string, TubelexRow> _tubelex = [];
    private readonly IEnumerable<string> _text;
    private Dictionary<string, int> _textUses = [];

    /// <param name="lexiconFolder">The folder that <see cref="SudachiLexicon"/> reads. It need not exist.</param>
    /// <param name="text">Lines of informal text.</param>
    public WordEvidence(string lexiconFolder, IEnumerable<string> text)
        : this(SudachiLexicon.Words(lexiconFolder), SudachiLexicon.Frequencies(lexiconFolder), text)
    {
    }

    private WordEvidence(IEnumerable<SudachiRow> sudachi, IEnumerable<TubelexRow> tubelex, IEnumerable<string> text)
    {
        _text = text;
        Sudachi = sudachi.ToLookup(row => Word.Fold(row.Spelling));
        foreach (var row in tubelex)
        {
            _tubelex.TryAdd(Word.Fold(row.Spelling), row);
        }
    }

    public static WordEvidence None => new([], [], []);

    /// <summary>SudachiDict's rows, by key.</summary>
    public ILookup<string, SudachiRow> Sudachi { get; }

    /// <summary>Whether there are word lists, so that it means something that a word is not in them.</summary>
    public bool HasLexicon => Sudachi.Count > 0 && _tubelex.Count > 0;

    /// <summary>Counts these keys in the text, for <see cref="Channels"/>. One pass serves them all.</summary>
    public void CountInText(IEnumerable<string> keys) =>
        _textUses = SubstringCounts.Of(keys.Where(CanBeCounted), _text.Select(Word.Fold), IsEdgeOfRun);

    /// <summary>How often the text has each of some strings, as words or by chance.</summary>
    public Dictionary<string, int> CountAnywhere(IEnumerable<string> strings) => SubstringCounts.Of(strings, _text);

    /// <summary>How many channels use a key; or about how many would, to judge by the text.</summary>
    public int Channels(string key) => Math.Max(Tubelex(key)?.Channels ?? 0, TextUses(key) / TextUsesPerChannel);

    /// <summary>How often the text has a key that was counted.</summary>
    public int TextUses(string key) => _textUses.GetValueOrDefault(key);

    public bool IsAttested(string key) => Channels(key) > 0 || TextUses(key) > 0;

    public TubelexRow? Tubelex(string key) => _tubelex.GetValueOrDefault(key.ToLowerInvariant());

    private static bool CanBeCounted(string key) =>
        key.Length >= ShortestCountedHiragana || (key.Length > 1 && key.Script() != KeyScript.Hiragana);

    // A word counts only if it is not a piece of a longer run of kanji, katakana or letters: ラック in トラック.
    private static bool IsEdgeOfRun(char before, char after)
    {
        var (left, right) = (CharInfo.TypeOf(before), CharInfo.TypeOf(after));
        bool isInsideKatakana = left is CharType.Katakana or CharType.LongMark
            && right is CharType.Katakana or CharType.LongMark;
        return !isInsideKatakana && !(left == right && left is CharType.Kanji or CharType.Letter);
    }
}
