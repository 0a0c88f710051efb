using Kuzure.Models;

namespace Kuzure.Lexicon;

/// <summary>
/// The numbers of a second look at a stretch whose best path is implausible. A model of format 1 has none, and is read
/// without the features and the rules for gaps that came with them.
/// </summary>
/// <param name="ClosedOdds">What <see cref="ModelSettings.ClosedOdds"/> is in such a stretch.</param>
/// <param name="SureOdds">Likewise <see cref="ModelSettings.SureOdds"/>.</param>
/// <param name="UnknownOdds">Likewise <see cref="ModelSettings.UnknownOdds"/>.</param>
/// <param name="ScriptKind">The kind of noise that katakana for hiragana is.</param>
/// <param name="RepeatKind">The kind of noise that a repeat is.</param>
internal readonly record struct SecondLookSettings(
    int ClosedOdds,
    int SureOdds,
    int UnknownOdds,
    int ScriptKind = 0,
    int RepeatKind = 0)
{
    public const string Section = "second-look";

    public static SecondLookSettings? From(ModelFile file) =>
        file.Has(Section) ? file.Section<SecondLookSettings>(Section)[0] : null;
}
