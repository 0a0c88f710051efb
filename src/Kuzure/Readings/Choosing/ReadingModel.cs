using Kuzure.Models;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>What is learned about readings. It names words by their spellings, and so serves any model.</summary>
internal sealed class ReadingModel(ModelFile file)
{
    public const string Resource = "readings/readings.kzm";

    private static readonly Lazy<ReadingModel> Embedded = new(() => new(ModelFile.Embedded(Resource)));

    public static ReadingModel BuiltIn => Embedded.Value;

    public ReadingLexicon Lexicon { get; } = new(file);

    public ReadingWeights Weights { get; } = new(file);
}
