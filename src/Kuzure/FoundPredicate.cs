namespace Kuzure;

/// <summary>A verb or adjective with a katakana stem, found in some text.</summary>
public sealed class FoundPredicate
{
    internal FoundPredicate(string lemma, PartOfSpeech pos, double score, long count, string example)
    {
        Lemma = lemma;
        Pos = pos;
        Score = score;
        Count = count;
        Example = example;
    }

    /// <summary>The dictionary form, in full width: バズる, エモい.</summary>
    public string Lemma { get; }

    /// <summary>動詞 or 形容詞 with its conjugation type, in JUMAN's tag set.</summary>
    public PartOfSpeech Pos { get; }

    /// <summary>The classifier's score. It is above 0, and grows with the variety of forms seen.</summary>
    public double Score { get; }

    /// <summary>How often the stem came before one of this word's endings.</summary>
    public long Count { get; }

    /// <summary>A line that uses the word, as typed, or part of a long one.</summary>
    public string Example { get; }

    /// <summary>The word as a line for <see cref="UserDictionary.Parse(IEnumerable{string})"/>.</summary>
    public string ToUserDictionaryLine() => $"{Lemma},{Pos.Tag}-{Pos.ConjugationType}";

    /// <summary>The lemma.</summary>
    public override string ToString() => Lemma;
}
