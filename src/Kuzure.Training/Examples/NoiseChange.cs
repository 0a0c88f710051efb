using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>A way to put noise into a clean line.</summary>
/// <param name="Source">The row of a table that it comes from.</param>
/// <param name="Wanted">How many examples that row asks for.</param>
/// <param name="At">The word that it changes. It may change that word's two neighbours too.</param>
/// <param name="Word">That word's entry.</param>
/// <param name="Apply">Rewrites the words as typed.</param>
internal sealed record NoiseChange(object Source, int Wanted, int At, Word Word, Action<string[]> Apply);
