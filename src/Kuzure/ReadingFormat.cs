namespace Kuzure;

/// <summary>How a text is written with its readings.</summary>
public enum ReadingFormat
{
    /// <summary>In hiragana, with what is not spoken left as it is: たべる.</summary>
    Kana,

    /// <summary>With the reading after each run of kanji: 食《た》べる.</summary>
    Furigana,

    /// <summary>As HTML, with the text escaped and each run of kanji in a <c>ruby</c> element.</summary>
    Html,
}
