using Kuzure.Lexicon;

namespace Kuzure.Training.Vocabulary;

/// <summary>Reads and classes JUMAN's tags.</summary>
internal static class Tags
{
    /// <summary>A part of a tag that does not apply.</summary>
    public const string None = "*";

    public static PartOfSpeech CommonNoun { get; } = new(JumanTag.Noun, JumanSubTag.CommonNoun, None, None);

    /// <summary>A tag as the tables write it: tag[,sub-tag[,conjugation type]].</summary>
    public static PartOfSpeech Parse(string tag)
    {
        string[] parts = [.. tag.Split(','), None, None];
        return new PartOfSpeech(parts[0], parts[1], parts[2], None);
    }

    public static bool Conjugates(this PartOfSpeech pos) => pos.ConjugationType != None;

    public static bool IsVerbOrAdjective(this PartOfSpeech pos) => pos.Tag is JumanTag.Verb or JumanTag.Adjective;

    public static bool IsAffix(this PartOfSpeech pos) => pos.Tag is JumanTag.Prefix or JumanTag.Suffix;

    /// <summary>Whether words of this tag follow any others, as particles and ない do.</summary>
    public static bool IsFunctionWord(this PartOfSpeech pos) =>
        pos.Tag is JumanTag.Particle or JumanTag.Auxiliary or JumanTag.Copula or JumanTag.Demonstrative
        || pos.SubTag is JumanSubTag.AdjectiveSuffix or JumanSubTag.FormalNoun;

    public static bool IsName(this PartOfSpeech pos) =>
        pos.SubTag is JumanSubTag.Person or JumanSubTag.Place or JumanSubTag.Organization or JumanSubTag.ProperNoun;

    /// <summary>The one of these words that "word/tag" or "word/sub-tag" names; of a verb, the continuative.</summary>
    public static Word? Named(this IEnumerable<Word> words, string name) => words.FirstOrDefault(word =>
        (name == $"{word.Key}/{word.Pos.SubTag}" || name == $"{word.Key}/{word.Pos.Tag}")
        && word.Pos.ConjugationForm is None or JumanForm.Continuative);
}
