using System.Runtime.InteropServices;
using Kuzure.Editing;

namespace Kuzure.Training.Editing;

/// <summary>
/// Minimises a loss plus L1 and L2 penalties, an example at a time, by FTRL-Proximal (McMahan et al., "Ad Click
/// Prediction: a View from the Trenches"). The L1 penalty leaves most weights at exactly zero.
/// </summary>
internal sealed class ProximalLearner(float rate, float l1, float l2) : IWeights
{
    // Nearly all candidate labels are plainly wrong. Passing over their tiny slopes saves most of the time and memory.
    private const float SmallestSlope = 0.002f;

    private readonly Dictionary<uint, Feature> _features = [];

    public IReadOnlyList<(uint Key, float Weight)> Weights =>
        [.. _features.Select(feature => (feature.Key, feature.Value.Weight))];

    public float Sum(ReadOnlySpan<uint> keys)
    {
        float sum = 0;
        foreach (uint key in keys)
        {
            sum += _features.TryGetValue(key, out var feature) ? feature.Weight : 0;
        }

        return sum;
    }

    public void Learn(ReadOnlySpan<uint> keys, float slope)
    {
        if (Math.Abs(slope) < SmallestSlope)
        {
            return;
        }

        foreach (uint key in keys)
        {
            ref var feature = ref CollectionsMarshal.GetValueRefOrAddDefault(_features, key, out _);
            float norm = MathF.Sqrt((feature.Norm * feature.Norm) + (slope * slope));
            feature.Slopes += slope - ((norm - feature.Norm) / rate * feature.Weight);
            feature.Norm = norm;
            float beyondL1 = Math.Max(Math.Abs(feature.Slopes) - l1, 0);
            feature.Weight = -MathF.CopySign(beyondL1, feature.Slopes) / ((norm / rate) + l2);
        }
    }

    private struct Feature
    {
        public float Weight, Slopes, Norm;
    }
}
