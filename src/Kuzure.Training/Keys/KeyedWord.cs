using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>The spellings that share a key.</summary>
internal sealed class KeyedWord
{
    private const int KanaWeight = 10;

    // A word with less of its uses in kanji is one that people write in kana: ある, する.
    private const double LeastShareOfKanji = 0.05;

    private readonly List<ListedSpelling> _spellings = [];
    private long _usesInKana;

    /// <summary>In the order in which they joined: kanji before kana, and the commonest first.</summary>
    public IReadOnlyList<ListedSpelling> Spellings => _spellings;

    public long Uses { get; private set; }

    public bool IsWrittenInKanji => Uses - _usesInKana >= LeastShareOfKanji * Uses;

    /// <summary>Empty until <see cref="WordGroups"/> has placed every spelling.</summary>
    public string Key { get; set; } = "";

    public void Add(ListedSpelling spelling)
    {
        _spellings.Add(spelling);
        spelling.Word = this;
        Uses += spelling.Uses;
        _usesInKana += Scripts.IsKana(spelling.Text) ? spelling.Uses : 0;
    }

    /// <summary>
    /// How likely some kana is to mean this word and not a homophone, to scale. Those who write a word in katakana
    /// write it in hiragana too, whereas 以下 is common but never いか. And いれる is 居れる no more often for いる's being
    /// common.
    /// </summary>
    public long AffinityTo(string kana)
    {
        string reading = Kana.ToHiragana(kana);
        var derived = _spellings.FindAll(each => each.IsDerived && each.Main.Any(main => main.Reading == reading));
        return derived.Count > 0 ? derived.Sum(each => each.Uses) : Uses + (KanaWeight * _usesInKana);
    }

    /// <summary>Whether a usual reading of it starts as some kana does.</summary>
    public bool CanStart(ReadOnlySpan<char> kana)
    {
        char first = Kana.ToHiragana(kana[0]);
        return _spellings[0].Readings.Any(citations => citations[0].Reading.StartsWith(first));
    }
}
