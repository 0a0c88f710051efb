namespace Kuzure;

/// <summary>A word's tag. The default model uses JUMAN's tag set. A part that does not apply is <c>*</c>.</summary>
/// <param name="Tag">The part of speech: 名詞, 動詞.</param>
/// <param name="SubTag">Its subdivision: 普通名詞, 格助詞.</param>
/// <param name="ConjugationType">How the word conjugates: 子音動詞ラ行.</param>
/// <param name="ConjugationForm">The form it is in: タ形.</param>
public sealed record PartOfSpeech(string Tag, string SubTag, string ConjugationType, string ConjugationForm)
{
    /// <summary>The four parts, joined by commas.</summary>
    public override string ToString() => $"{Tag},{SubTag},{ConjugationType},{ConjugationForm}";
}
