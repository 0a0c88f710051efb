using Kuzure.Lexicon;

namespace Kuzure.Noise;

/// <summary>A place where a rule could fire.</summary>
/// <param name="Start">Where the typed characters start.</param>
/// <param name="End">Where they end.</param>
/// <param name="Normal">What they stand for.</param>
/// <param name="Score">The weight of its context.</param>
/// <param name="Next">Another site with the same start, or 0.</param>
/// <param name="Kind">The kind of noise.</param>
/// <param name="Options">Its rule's options.</param>
/// <param name="Run">For katakana that may stand for hiragana, what its run is like.</param>
internal readonly record struct EditSite(
    int Start,
    int End,
    Slice Normal,
    int Score,
    int Next,
    byte Kind,
    RuleOptions Options,
    KatakanaRun Run)
{
    public bool IsScript => (Options & RuleOptions.Script) != 0;

    public bool IsDeletion => Normal.Length == 0 && !IsScript;

    public bool MayEndWord => (Options & RuleOptions.Inside) == 0;

    /// <summary>How many characters shorter it makes the word.</summary>
    public int Removed => IsScript ? 0 : End - Start - Normal.Length;
}

/// <summary>What the features know of a run of katakana. The default is no run.</summary>
/// <param name="Nativeness">How much it sounds like Japanese, from 1 up.</param>
/// <param name="Setting">Its length, and whether hiragana or kanji touch it on either side.</param>
internal readonly record struct KatakanaRun(byte Nativeness, byte Setting)
{
    private const int Steps = 8, OddsPerStep = 2 * NativeSound.PerNat;

    // Runs of up to three characters, of up to five, of up to seven, and longer.
    private const int LengthClasses = 4;

    public static KatakanaRun Of(CodedLine line, int start, int end, int odds)
    {
        int step = Math.Clamp((odds - NativeSound.LeastOdds + OddsPerStep) / OddsPerStep, 0, Steps);
        int length = Math.Clamp((end - start - 2) / 2, 0, LengthClasses - 1);
        int setting = (length << 4) | (Neighbour(line[start - 1]) << 2) | Neighbour(line[end]);
        return new KatakanaRun((byte)(step + 1), (byte)setting);
    }

    private static int Neighbour(CharInfo neighbour) => neighbour.Type switch
    {
        CharType.Hiragana => 1,
        CharType.Kanji => 2,
        _ => 0,
    };
}
