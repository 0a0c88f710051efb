namespace Kuzure.Models;

/// <summary>A model's numbers. Odds are the segmenter's, in sixteenths of a nat; scores are the lattice's.</summary>
/// <param name="LeftClasses">How many left classes the connection matrix has.</param>
/// <param name="ClosedOdds">At or below this, no word ends at a gap.</param>
/// <param name="SureOdds">At or above this, no word crosses a gap.</param>
/// <param name="UnknownOdds">How far an unknown word may go against the segmenter, summed over its gaps.</param>
/// <param name="UserBonus">What a user's word gains for each unit of its strength.</param>
/// <param name="LongestFragment">
/// Katakana this short is no unknown word where it may stand for hiragana (the キニ of キニナリマス), and a known word
/// this long does not start one (カレーる). 0 allows both.
/// </param>
internal readonly record struct ModelSettings(
    int LeftClasses,
    int ClosedOdds,
    int SureOdds,
    int UnknownOdds,
    int UserBonus,
    int LongestFragment = 0);
