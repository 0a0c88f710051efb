using Kuzure.Editing;
using Kuzure.Lexicon;
using Kuzure.Models;

namespace Kuzure.Analysis;

/// <summary>A model's numbers. Odds are the segmenter's, in sixteenths of a nat; scores are the lattice's.</summary>
/// <param name="LeftClasses">How many left classes the connection matrix has.</param>
/// <param name="ClosedOdds">At or below this, no word ends at a gap.</param>
/// <param name="SureOdds">At or above this, no word crosses a gap.</param>
/// <param name="UnknownOdds">How far an unknown word may go against the segmenter, summed over its gaps.</param>
/// <param name="UserBonus">What a user's word gains for each unit of its strength.</param>
/// <param name="LongestScrap">
/// Katakana this short is no unknown word where it may stand for hiragana (the キニ of キニナリマス), and a known word this
/// long does not start one (カレーる). 0 allows both.
/// </param>
internal readonly record struct ModelSettings(int LeftClasses, int ClosedOdds, int SureOdds, int UnknownOdds, int UserBonus, int LongestScrap = 0);

/// <summary>An open model. Immutable; it keeps its file alive.</summary>
internal sealed class Model
{
    public Model(ModelFile file)
    {
        File = file;
        Words = new SystemDictionary(file);
        Settings = file.Section<ModelSettings>(Sections.Settings)[0];
        Crf = CharacterCrf.From(file);
        Method = file.Has(Sections.Method) ? (Method)file.Section<byte>(Sections.Method)[0] : Method.Joint;
        if (Method > (Crf is null ? Method.Joint : Method.Both) || Settings.LeftClasses <= 0 || file.Section<Noise.Trigger>(Sections.Triggers).Length == 0)
        {
            throw ModelFile.Damaged(file.Name, "its settings are out of range");
        }
    }

    public ModelFile File { get; }

    public SystemDictionary Words { get; }

    public ModelSettings Settings { get; }

    public CharacterCrf? Crf { get; }

    /// <summary>The method that suits this model best.</summary>
    public Method Method { get; }
}
