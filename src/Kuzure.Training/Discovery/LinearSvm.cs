namespace Kuzure.Training.Discovery;

/// <summary>An example with binary features, and what it costs to get it wrong.</summary>
internal readonly record struct SvmExample(int[] Features, bool IsPositive, double Cost);

/// <summary>A linear SVM with hinge loss, by dual coordinate descent (Hsieh et al., 2008).</summary>
internal static class LinearSvm
{
    private const int MostPasses = 200;
    private const double Tolerance = 0.02;

    public static double[] Train(IReadOnlyList<SvmExample> examples, int features, Random random)
    {
        double[] weights = new double[features];
        double[] alphas = new double[examples.Count];
        int[] order = [.. Enumerable.Range(0, examples.Count)];
        double greatestChange = double.MaxValue;
        for (int pass = 0; pass < MostPasses && greatestChange > Tolerance; pass++)
        {
            greatestChange = 0;
            random.Shuffle(order);
            foreach (int i in order)
            {
                greatestChange = Math.Max(greatestChange, Update(examples[i], ref alphas[i], weights));
            }
        }

        return weights;
    }

    // Optimises one example's dual variable, and returns how far that moved the example's score.
    private static double Update(SvmExample example, ref double alpha, double[] weights)
    {
        double sign = example.IsPositive ? 1 : -1;
        double score = 0;
        foreach (int feature in example.Features)
        {
            score += weights[feature];
        }

        double shortfall = 1 - (sign * score);
        double step = Math.Clamp(alpha + (shortfall / example.Features.Length), 0, example.Cost) - alpha;
        if (step == 0)
        {
            return 0;
        }

        alpha += step;
        foreach (int feature in example.Features)
        {
            weights[feature] += sign * step;
        }

        return Math.Abs(step) * example.Features.Length;
    }
}
