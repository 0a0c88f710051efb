namespace Kuzure.Training.Lattices;

/// <summary>An edge with what training needs of it.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Entry">Its entry.</param>
/// <param name="Left">Its class as seen by the word before it.</param>
/// <param name="Right">Its class as seen by the word after it.</param>
/// <param name="FeaturesEnd">Its hashed features run from the previous edge's up to here.</param>
/// <param name="Odds">The segmenter's odds at its start.</param>
/// <param name="TypePair">The types of character on either side of its start.</param>
/// <param name="Kind">The kind of noise that it undoes, or 0; of several, the variant's or else the last.</param>
/// <param name="Regret">How wrong its normal form is.</param>
/// <param name="Loss">How wrong it is, in wrong words.</param>
internal readonly record struct TrainingEdge(
    int Start,
    int End,
    int Entry,
    ushort Left,
    ushort Right,
    int FeaturesEnd,
    short Odds,
    byte TypePair,
    byte Kind,
    Regret Regret,
    float Loss);

/// <summary>
/// An example's lattice, as the analyser itself builds it, kept so that each pass only has to search it. Its edges are
/// in order of start.
/// </summary>
internal sealed record TrainingLattice(TrainingEdge[] Edges, int[] Features, int Length, Examples.Example Example)
{
    public float Weight => Example.Weight;

    public ReadOnlySpan<int> FeaturesOf(int edge) =>
        Features.AsSpan((edge == 0 ? 0 : Edges[edge - 1].FeaturesEnd)..Edges[edge].FeaturesEnd);
}
