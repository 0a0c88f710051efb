using System.Collections.Concurrent;
using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Variants.Words;

/// <summary>What the analyser's dictionary says about spellings. It remembers its answers, for any thread.</summary>
internal sealed class Headwords(Analyzer analyzer)
{
    private readonly ConcurrentDictionary<string, Headword[]> _entries = [];
    private readonly ConcurrentDictionary<PartOfSpeech, (Role Role, string Conjugation)> _tags = [];
    private readonly ConcurrentDictionary<WrittenWord, string[]> _readings = [];

    /// <summary>The readings among some entries. An entry with no known reading has its surface, or a mark.</summary>
    public static string[] Readings(IEnumerable<Headword> entries) =>
    [
        .. entries
            .Select(entry => entry.Reading)
            .Where(reading => reading.Length > 0 && reading.All(Kana.IsKana))
            .Distinct(),
    ];

    /// <summary>The <see cref="Token.Key"/> of a noun.</summary>
    public static string KeyOf(string noun) => KeyTable.Default.KeyOf(noun);

    /// <summary>Every entry that is spelled so, in any conjugated form.</summary>
    public Headword[] All(string surface) =>
        _entries.GetOrAdd(surface, static (surface, self) => self.Look(surface), this);

    /// <summary>The entries that a counted word can stand for. A verb's continuative can be a noun: 問い合わせ.</summary>
    public IEnumerable<Headword> Of(WrittenWord word) => All(word.Text).Where(entry => word.Conjugates
        ? entry.Conjugation == word.Conjugation && entry.Lemma == word.Text
        : entry.Role != Role.Name && (!entry.Conjugates || entry.Role == Role.Continuative));

    /// <summary>The readings of a word, where the dictionary has them.</summary>
    public string[] Readings(WrittenWord word) =>
        _readings.GetOrAdd(word, static (word, self) => Readings(self.Of(word)), this);

    public bool IsListed(string surface) => All(surface).Any(entry => entry.IsListed);

    /// <summary>Whether a spelling is some word other than a name.</summary>
    public bool IsKnown(string surface) => All(surface).Any(entry => entry.Role != Role.Name);

    /// <summary>Whether two nouns have one key, or are listed as one word.</summary>
    public bool AreOneWord(string a, string b) => KeyOf(a) == KeyOf(b) || AreListedTogether(a, b);

    /// <summary>Whether both are in the dictionary, as different words.</summary>
    public bool AreTwoWords(string a, string b) => IsKnown(a) && IsKnown(b) && !AreOneWord(a, b);

    public bool AreListedTogether(string a, string b) =>
        All(a).Any(first => first.IsListed && All(b).Any(second => second.Representative == first.Representative));

    /// <summary>The usual spelling of the word that some kana mean; null if they can mean several (きかん).</summary>
    public string? OnlyMeaning(WrittenWord word)
    {
        var likeliest = Of(word)
            .Where(entry => entry.IsListed)
            .GroupBy(entry => word.Conjugates ? 0 : Unlikeliness(entry.Role))
            .MinBy(rank => rank.Key);
        string[] spellings = [.. likeliest?.Select(entry => entry.Usual(word.Text)).Distinct() ?? []];
        return spellings.Length == 1 ? spellings[0] : null;
    }

    // Kana that can be an adverb or a conjunction nearly always are one (および); a noun beats a verb's form (はなし).
    private static int Unlikeliness(Role role) => role switch
    {
        Role.Modifier => 0,
        Role.Continuative => 2,
        _ => 1,
    };

    private Headword[] Look(string surface) =>
    [
        .. from entry in analyzer.Lookup(surface)
           let tag = _tags.GetOrAdd(entry.Pos, static pos => (Roles.Of(pos), Roles.Conjugation(pos)))
           let reading = Kana.ToHiragana(entry.Reading)
           select new Headword(tag.Role, tag.Conjugation, entry.Lemma, reading, entry.Representative),
    ];
}
