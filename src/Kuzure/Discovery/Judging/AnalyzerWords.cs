using Kuzure.Lexicon;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>The words of an analyzer: its model's and its users'.</summary>
internal sealed class AnalyzerWords(Analyzer analyzer)
{
    private readonly UserDictionary[] _users = analyzer.Users.ToArray();

    /// <summary>Whether some word, or some form of one in the model, is spelled so.</summary>
    public bool Has(string spelling) => analyzer.Lookup(spelling).Count > 0 || UsersHave(spelling, "");

    public bool HasPredicate(string lemma) =>
        UsersHave(lemma[..^1], lemma[^1..]) || analyzer.Lookup(lemma).Any(IsPredicate);

    /// <summary>Whether the model has this dictionary form, with this conjugation.</summary>
    public bool Has(string lemma, ConjugationRow row) =>
        analyzer.Lookup(lemma).Any(word => word.Lemma == lemma && ConjugationRow.Of(word.Pos) == row);

    public bool Has(FoundWord word) => word.Pos.Tag == JumanTag.Noun ? Has(word.Lemma) : HasPredicate(word.Lemma);

    public IReadOnlyList<DictionaryWord> Lookup(string spelling) => analyzer.Lookup(spelling);

    /// <summary>The known word that a word only spells in katakana: つらい for ツラい.</summary>
    public string? InHiragana(FoundWord word)
    {
        string hiragana = Kana.ToHiragana(word.Lemma);
        bool isSameWord = analyzer.Lookup(hiragana).Any(known => known.Pos.Tag == word.Pos.Tag
            && known.Pos.ConjugationType == word.Pos.ConjugationType
            && known.Lemma == hiragana);
        return hiragana != word.Lemma && isSameWord ? hiragana : null;
    }

    private static bool IsPredicate(DictionaryWord word) => word.Pos.Tag is JumanTag.Verb or JumanTag.Adjective;

    private bool UsersHave(string stem, string ending) => _users.Any(user =>
    {
        int node = 0;
        return stem.All(c => user.Step(ref node, c))
            && user.WordsAt(node) is { } words
            && words.Exists(word => word.Tag.Ending == ending || ending.Length == 0 && word.Tag.Ending == "だ");
    });
}
