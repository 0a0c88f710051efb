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
        double[] weights = new double[features], alphas = new double[examples.Count];
        int[] order = [.. Enumerable.Range(0, examples.Count)];
        double worst = double.MaxValue;
        for (int pass = 0; pass < MostPasses && worst > Tolerance; pass++)
        {
            worst = 0;
            random.Shuffle(order);
            foreach (int i in order)
            {
                var (present, isPositive, cost) = examples[i];
                double sign = isPositive ? 1 : -1, score = 0;
                foreach (int feature in present)
                {
                    score += weights[feature];
                }

                double step = Math.Clamp(alphas[i] + ((1 - (sign * score)) / present.Length), 0, cost) - alphas[i];
                alphas[i] += step;
                worst = Math.Max(worst, Math.Abs(step) * present.Length);
                foreach (int feature in step == 0 ? [] : present)
                {
                    weights[feature] += sign * step;
                }
            }
        }

        return weights;
    }
}
