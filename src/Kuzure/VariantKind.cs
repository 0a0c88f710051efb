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

    /// <summary>They are one word only in some uses, as formal nouns and short verbs are: とき, 時; もつ, 持つ.</summary>
    Usage,

    /// <summary>One kanji stands for another: 疑似, 擬似.</summary>
    Kanji,

    /// <summary>A number or its counter: 1つ, ひとつ; か月, ヶ月.</summary>
    Numeral,

    /// <summary>Latin letters, digits or signs of different widths: PC, ＰＣ.</summary>
    Width,

    /// <summary>Latin letters in another case, or with a hyphen or a space: GitHub, Github.</summary>
    Latin,

    /// <summary>A loanword in Latin letters and in katakana: Web, ウェブ.</summary>
    Loanword,

    /// <summary>One of the user's rules replaces them.</summary>
    Rule,
}
