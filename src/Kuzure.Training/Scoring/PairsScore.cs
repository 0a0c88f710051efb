using System.Text;
using Kuzure.Training.Aligning;

namespace Kuzure.Training.Scoring;

/// <summary>
/// Scores a normaliser against references. The character error rate is (deleted + inserted) / (kept + deleted +
/// inserted), in code points, on the way from a text to its reference. A share of nothing is null.
/// </summary>
internal sealed class PairsScore
{
    private (long Kept, long Edits) _untouched, _output;
    private int _noisyExact, _cleanChanged;

    /// <summary>The number of lines that differ from their reference.</summary>
    public int Noisy { get; private set; }

    public int Clean { get; private set; }

    /// <summary>The error rate of the text as typed.</summary>
    public double CerUntouched => Rate(_untouched);

    /// <summary>The error rate of the output.</summary>
    public double Cer => Rate(_output);

    /// <summary>The percentage of errors removed.</summary>
    public double? Reduction => CerUntouched > 0 ? 100 * (1 - (Cer / CerUntouched)) : null;

    /// <summary>The percentage of noisy lines that came out exactly right.</summary>
    public double? NoisyExact => Noisy > 0 ? 100.0 * _noisyExact / Noisy : null;

    /// <summary>The percentage of clean lines that were changed.</summary>
    public double? CleanChanged => Clean > 0 ? 100.0 * _cleanChanged / Clean : null;

    public void Add(string typed, string reference, string output)
    {
        Count(ref _untouched, typed, reference);
        Count(ref _output, output, reference);
        if (typed == reference)
        {
            Clean++;
            _cleanChanged += output == typed ? 0 : 1;
        }
        else
        {
            Noisy++;
            _noisyExact += output == reference ? 1 : 0;
        }
    }

    private static double Rate((long Kept, long Edits) count) =>
        count.Edits == 0 ? 0 : (double)count.Edits / (count.Kept + count.Edits);

    private static void Count(ref (long Kept, long Edits) count, string text, string reference)
    {
        Rune[] a = [.. text.EnumerateRunes()], b = [.. reference.EnumerateRunes()];
        int edits = text == reference ? 0 : EditDistance<Rune, Indels<Rune>>.Between(a, b);
        count.Kept += (a.Length + b.Length - edits) / 2;
        count.Edits += edits;
    }
}
