using System.Runtime.CompilerServices;
using Kuzure.Noise;

namespace Kuzure.Training.Learning;

/// <summary>Adds up the weights of the features that it is given.</summary>
internal struct FloatSum(float[] weights) : IFeatureSink
{
    public float Total { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int feature) => Total += weights[feature];
}

/// <summary>Adds one amount to the gradient of each feature that it is given.</summary>
internal readonly struct GradientStep(WeightVector vector, float amount) : IFeatureSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int feature) => vector.AddGradient(feature, amount);
}

/// <summary>Weights that learn by AdaGrad, with an L2 penalty, and the mean of some of their past values.</summary>
internal sealed class WeightVector
{
    private const float Rate = 0.35f;

    // What the sum of squared gradients starts from, so that a feature's first small gradient is no large step.
    private const float FirstSquares = 1;

    private readonly float[] _squares;
    private readonly float[] _gradient;
    private readonly float[] _snapshotSum;
    private readonly List<int> _touched = [];
    private int _snapshots;

    public WeightVector(int size)
    {
        Weights = new float[size];
        _gradient = new float[size];
        _snapshotSum = new float[size];
        _squares = new float[size];
        Array.Fill(_squares, FirstSquares);
    }

    public float[] Weights { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddGradient(int feature, float amount)
    {
        if (_gradient[feature] == 0)
        {
            _touched.Add(feature);
        }

        _gradient[feature] += amount;
    }

    /// <summary>Moves the weights up the gradient gathered since the last step.</summary>
    public void Step()
    {
        foreach (int feature in _touched)
        {
            float slope = _gradient[feature];
            _gradient[feature] = 0;
            _squares[feature] += slope * slope;
            Weights[feature] += Rate * slope / MathF.Sqrt(_squares[feature]);
        }

        _touched.Clear();
    }

    /// <summary>Takes the step of an L2 penalty of this strength.</summary>
    public void Shrink(float penalty)
    {
        for (int feature = 0; feature < Weights.Length; feature++)
        {
            Weights[feature] /= 1 + (penalty * Rate / MathF.Sqrt(_squares[feature]));
        }
    }

    /// <summary>Counts the weights as they now stand towards <see cref="Mean"/>.</summary>
    public void TakeSnapshot()
    {
        _snapshots++;
        for (int feature = 0; feature < Weights.Length; feature++)
        {
            _snapshotSum[feature] += Weights[feature];
        }
    }

    public float[] Mean() => Array.ConvertAll(_snapshotSum, sum => sum / _snapshots);
}
