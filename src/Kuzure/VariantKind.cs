namespace Kuzure;

/// <summary>How the spellings of a word differ.</summary>
public enum VariantKind
{
    /// <summary>All are katakana: サーバ, サーバー.</summary>
    Katakana,

    /// <summary>All have the same kanji, with more or fewer kana after them: 問い合わせ, 問合せ.</summary>
    Okurigana,

    /// <summary>They use different scripts: 子供, 子ども; 猫, ネコ.</summary>
    Script,
}
