using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>Text that is being put together. It allocates only to grow, and a span of it outlives its growth.</summary>
internal sealed class KanaBuffer
{
    private char[] _chars = new char[256];

    /// <summary>The number of characters. Setting it forgets those beyond.</summary>
    public int Length { get; set; }

    public Span<char> Written => _chars.AsSpan(0, Length);

    public void Append(char c) => Extend(1)[0] = c;

    public void Append(scoped ReadOnlySpan<char> text) => text.CopyTo(Extend(text.Length));

    /// <summary>Appends text with its kana as full-width hiragana, and with ゝ and ゞ spelled out.</summary>
    public void AppendAsHiragana(scoped ReadOnlySpan<char> text)
    {
        int start = Length;
        text.CopyTo(Extend(text.Length));
        if (!text.ContainsAnyExceptInRange('ぁ', 'ゖ'))
        {
            return;
        }

        Length = start;
        foreach (char typed in text)
        {
            // The characters that depend on the one before them lie between or above the two scripts.
            bool isSimple = typed is not ((> 'ゖ' and < 'ァ') or 'ヽ' or 'ヾ' or >= '｡');
            char kana = isSimple ? Kana.ToHiragana(typed) : AfterLast(typed);
            _chars[Length++] = kana;
        }
    }

    // A voicing mark takes the last kana back, and gives it voiced.
    private char AfterLast(char typed)
    {
        char last = Length > 0 ? _chars[Length - 1] : '\0';
        if (CharacterWidth.Compose(last, typed) is not '\0' and var voiced)
        {
            Length--;
            return voiced;
        }

        char wide = CharacterWidth.WidenKana(typed);
        return wide switch
        {
            'ゝ' or 'ヽ' when Kana.IsHiragana(last) => Voicing.Plain(last),
            'ゞ' or 'ヾ' when Kana.IsHiragana(last) => Voicing.Voiced(last),
            _ when Kana.IsKana(wide) => Kana.ToHiragana(wide),
            _ => typed,
        };
    }

    private Span<char> Extend(int count)
    {
        if (_chars.Length - Length < count)
        {
            Array.Resize(ref _chars, 2 * (Length + count));
        }

        Length += count;
        return _chars.AsSpan(Length - count, count);
    }
}
