using Kuzure.Readings.Listing;

namespace Kuzure.Training.Readings;

/// <summary>A reading of a spelling on its way into the <see cref="ReadingLexicon"/>.</summary>
/// <param name="Spelling">In dictionary form.</param>
/// <param name="Kana">In hiragana.</param>
/// <param name="Use">What the word is.</param>
/// <param name="Cost">SudachiDict's cost, in hundreds.</param>
internal sealed record ListedWord(string Spelling, string Kana, ReadingUse Use, int Cost)
{
    /// <summary>How common the spelling is in speech, from 0 (unseen).</summary>
    public int Frequency { get; init; }

    public bool IsLatin => Spelling.All(char.IsAsciiLetter);

    public bool IsName => Use is >= ReadingUse.Surname and <= ReadingUse.OtherName;
}
