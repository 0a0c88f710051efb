namespace Kuzure;

/// <summary>How much of the text is rewritten. Each level includes the one before it.</summary>
public enum Level
{
    /// <summary>Analyse only: the normal form is the text as typed.</summary>
    None,

    /// <summary>Mend spellings: すごーい → すごい, ぁりがとぅ → ありがとう.</summary>
    Spelling,

    /// <summary>Also expand contractions and dialect endings: 見てる → 見ている, そうやな → そうだな.</summary>
    Standard,
}
