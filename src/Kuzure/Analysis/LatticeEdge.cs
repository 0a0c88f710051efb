namespace Kuzure;

/// <summary>A word that the lattice considered, for showing why a path won.</summary>
/// <param name="Start">Where it starts in the text, in UTF-16 units.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Normal">Its normal form.</param>
/// <param name="Pos">Its tag.</param>
/// <param name="Margin">How far the best path through it falls behind the best of all; 0 or more.</param>
/// <param name="Chosen">Whether it is on the best path.</param>
internal sealed record LatticeEdge(int Start, int End, string Normal, PartOfSpeech Pos, double Margin, bool Chosen);
