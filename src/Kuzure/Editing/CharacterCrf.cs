using Kuzure.Models;

namespace Kuzure.Editing;

/// <summary>
/// A character CRF that labels text with edits, after Osaki, Kitagawa and Komachi,
/// 日本語Twitter文書を対象とした系列ラベリングによる表記正規化.
/// It is read in place from a model, and is safe to share between threads.
/// </summary>
internal sealed class CharacterCrf(ModelFile file, WordList? words)
{
    public const string LabelsPrefix = "crf", TaughtPrefix = "crf.taught";
    public const string BansSection = "crf.bans", WeightsSection = "crf.weights";

    public LabelTable Labels { get; } = new(file, LabelsPrefix);

    /// <summary>The neighbours beside which a common label is not worth trying.</summary>
    public WeightTable Bans { get; } = new(file.Section<uint>(BansSection));

    public WeightTable Weights { get; } = new(file.Section<uint>(WeightsSection));

    /// <summary>The spellings that a user has taught the model, if any. They overrule the CRF.</summary>
    public LabelTable? Taught { get; } =
        file.Has(TaughtPrefix + LabelTable.RowsSuffix) ? new(file, TaughtPrefix) : null;

    public WordList? Words => words;

    /// <summary>The CRF of a model, or null if it has none.</summary>
    public static CharacterCrf? From(ModelFile file) =>
        file.Has(WeightsSection) ? new CharacterCrf(file, WordList.From(file)) : null;
}
