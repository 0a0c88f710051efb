using System.Collections.Concurrent;
using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>What the analyser's dictionary says about spellings. It remembers its answers, and threads may share it.</summary>
internal sealed class Headwords(Analyzer analyzer)
{
    private readonly ConcurrentDictionary<string, Headword[]> _entries = [];
    private readonly ConcurrentDictionary<PartOfSpeech, (Role Role, string Conjugation)> _tags = [];
    private readonly ConcurrentDictionary<Word, string[]> _readings = [];

    /// <summary>Every entry that is spelled so, in any conjugated form.</summary>
    public Headword[] All(string surface) => _entries.GetOrAdd(surface, static (surface, self) => self.Look(surface), this);

    /// <summary>The entries that a counted word can stand for. A verb's continuative can be a noun: 問い合わせ.</summary>
    public IEnumerable<Headword> Of(Word word) => All(word.Text).Where(entry => word.Conjugates
        ? entry.Conjugation == word.Conjugation && entry.Lemma == word.Text
        : entry.Role != Role.Name && (entry.Conjugation.Length == 0 || entry.Role == Role.Continuative));

    /// <summary>The readings of a word, where the dictionary has them.</summary>
    public string[] Readings(Word word) => _readings.GetOrAdd(word, static (word, self) => Readings(self.Of(word)), this);

    /// <summary>The readings among some entries. An entry with no known reading has its surface there, or a mark.</summary>
    public static string[] Readings(IEnumerable<Headword> entries) =>
        [.. entries.Select(entry => entry.Reading).Where(reading => reading.Length > 0 && reading.All(Kana.IsKana)).Distinct()];

    /// <summary>Whether a spelling is a word of the edited part of the dictionary, which lists each word's variants.</summary>
    public bool IsListed(string surface) => All(surface).Any(entry => entry.Representative.Length > 0);

    public bool AreListedTogether(string a, string b) =>
        All(a).Any(first => first.Representative.Length > 0 && All(b).Any(second => second.Representative == first.Representative));

    /// <summary>The usual spelling of the one word that some kana can mean; null if they can mean several (きかん), or none.</summary>
    public string? OnlyMeaning(Word word)
    {
        // Kana that can be an adverb or a conjunction nearly always is one (および), and a noun comes before a verb's form (はなし).
        var likeliest = Of(word).Where(entry => entry.Representative.Length > 0)
            .GroupBy(entry => word.Conjugates ? 0 : entry.Role switch { Role.Modifier => 0, Role.Continuative => 2, _ => 1 }).MinBy(rank => rank.Key);
        string[] spellings = [.. likeliest?.Select(entry => entry.Usual(word.Text)).Distinct() ?? []];
        return spellings.Length == 1 ? spellings[0] : null;
    }

    private Headword[] Look(string surface) =>
    [
        .. analyzer.Lookup(surface).Select(entry =>
        {
            var (role, conjugation) = _tags.GetOrAdd(entry.Pos, static pos => (Roles.Of(pos), Roles.Conjugation(pos)));
            return new Headword(role, conjugation, entry.Lemma, Kana.ToHiragana(entry.Reading), entry.Representative);
        }),
    ];
}
