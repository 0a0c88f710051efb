using Kuzure.Lexicon;

namespace Kuzure;

/// <summary>A noun, verb or adjective found in some text.</summary>
public sealed class FoundWord
{
    internal FoundWord(string lemma, PartOfSpeech pos, double score, long count, string example)
    {
        Lemma = lemma;
        Pos = pos;
        Score = score;
        Count = count;
        Example = example;
    }

    /// <summary>The dictionary form, with kana in full width and Latin letters in half: ふぁぼる, disる, 飯テロ.</summary>
    public string Lemma { get; }

    /// <summary>名詞 with its subdivision, or 動詞 or 形容詞 with its conjugation type, in JUMAN's tag set.</summary>
    public PartOfSpeech Pos { get; }

    /// <summary>It is above 0, and grows with the variety of forms or particles seen.</summary>
    public double Score { get; }

    /// <summary>How often it was used. For a text too large to be kept whole, it is an estimate.</summary>
    public long Count { get; }

    /// <summary>A line that uses the word, as typed, or part of a long one.</summary>
    public string Example { get; }

    /// <summary>The reading in hiragana, or null if it cannot be told.</summary>
    public string? Reading { get; internal set; }

    /// <summary>The known word that this only spells in katakana (つらい for ツラい), or null.</summary>
    public string? KnownAs { get; internal set; }

    /// <summary>The word as a line for <see cref="UserDictionary.Parse(IEnumerable{string})"/>.</summary>
    public string ToUserDictionaryLine()
    {
        string line = $"{Lemma},{Pos.Tag}-{(Pos.Tag == JumanTag.Noun ? Pos.SubTag : Pos.ConjugationType)}";
        return Reading is null ? line : $"{line},{Reading}";
    }

    /// <summary>The lemma.</summary>
    public override string ToString() => Lemma;

    internal static FoundWord From(FoundPredicate word) =>
        new(word.Lemma, word.Pos, word.Score, word.Count, word.Example);
}
