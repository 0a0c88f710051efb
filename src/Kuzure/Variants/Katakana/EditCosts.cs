using System.Globalization;
using Kuzure.Models;

namespace Kuzure.Variants.Katakana;

/// <summary>
/// The learned weights of the features in <see cref="KatakanaEdits"/>. The cost of a pair is the log odds against its
/// being one word: the weights of the pair as a whole, and then for each edit a softplus of its weights, so that a
/// further edit never helps.
/// </summary>
internal sealed class EditCosts(Dictionary<string, double> weights)
{
    private static readonly Lazy<EditCosts> Embedded = new(() => new(EmbeddedTable
        .Rows("variants/edit-costs.tsv")
        .ToDictionary(row => row[0], row => double.Parse(row[1], CultureInfo.InvariantCulture))));

    public static EditCosts Default => Embedded.Value;

    public IReadOnlyDictionary<string, double> Weights => weights;

    public static double Probability(double cost) => 1 / (1 + Math.Exp(cost));

    public static double Softplus(double weight) => Math.Max(weight, 0) + Math.Log(1 + Math.Exp(-Math.Abs(weight)));

    public double Total(List<string[]> features) =>
        Weight(features[0]) + features.Skip(1).Sum(edit => Softplus(Weight(edit)));

    private double Weight(string[] features) => features.Sum(weights.GetValueOrDefault);
}
