using Kuzure.Models;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>What is learned about readings. It names words by their spellings, and so serves any model.</summary>
internal sealed class ReadingModel(ModelFile file)
{
    public const string Resource = "readings/readings.kzm";
    public const string KindSection = "readings.kinds", ChecksumSection = "readings.model";

    private static readonly Lazy<ReadingModel> Embedded = new(() => new(ModelFile.Embedded(Resource)));

    public static ReadingModel BuiltIn => Embedded.Value;

    public ReadingLexicon Lexicon { get; } = new(file);

    public ReadingWeights Weights { get; } = new(file);

    /// <summary>The kinds of a model's commonest entries, if it is the model that the file was built on.</summary>
    public ReadOnlySpan<byte> KindsOf(ModelFile model) =>
        file.Has(KindSection) && file.Section<uint>(ChecksumSection)[0] == model.StatedChecksum
            ? file.Section<byte>(KindSection).Span
            : default;
}
