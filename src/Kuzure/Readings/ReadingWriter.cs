using Kuzure.Readings.Listing;

namespace Kuzure.Readings;

/// <summary>Writes a text with its readings in a <see cref="ReadingFormat"/>.</summary>
internal sealed class ReadingWriter(RubyText text) : IRubySink
{
    private readonly KanaBuffer _output = new();
    private ReadingFormat _format;

    /// <summary>As in print, digits and Latin letters have no furigana.</summary>
    public static bool HasFurigana(ReadOnlySpan<char> text, ReadOnlySpan<char> kana) =>
        !kana.IsEmpty && ReadScripts.Has(text, ReadScript.Kanji);

    /// <summary>The result, which lasts until the next call.</summary>
    public ReadOnlySpan<char> Write(ReadingFormat format)
    {
        _format = format;
        _output.Length = 0;
        text.Write(this, splitsWords: format != ReadingFormat.Kana);
        return _output.Written;
    }

    public void Plain(ReadOnlySpan<char> text)
    {
        switch (_format)
        {
            case ReadingFormat.Kana:
                _output.AppendAsHiragana(text);
                break;
            case ReadingFormat.Html:
                AppendEscaped(text);
                break;
            default:
                _output.Append(text);
                break;
        }
    }

    public void Ruby(ReadOnlySpan<char> text, ReadOnlySpan<char> kana)
    {
        if (_format == ReadingFormat.Kana)
        {
            _output.Append(kana);
            return;
        }

        if (!HasFurigana(text, kana))
        {
            Plain(text);
            return;
        }

        bool isHtml = _format == ReadingFormat.Html;
        _output.Append(isHtml ? "<ruby>" : "");
        Plain(text);
        _output.Append(isHtml ? "<rt>" : "《");
        Plain(kana);
        _output.Append(isHtml ? "</rt></ruby>" : "》");
    }

    private void AppendEscaped(ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOfAny("&<>\"'")) >= 0; text = text[(at + 1)..])
        {
            _output.Append(text[..at]);
            _output.Append(text[at] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                _ => "&#39;",
            });
        }

        _output.Append(text);
    }
}
