using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Discovery.Sampling;

/// <summary>Analyses lines and writes them into a <see cref="MarkedText"/>. Each thread has its own.</summary>
internal sealed class LineMarker(MarkedText text, Analyzer analyzer)
{
    // So many strings of one or two kana are words that finding one says nothing.
    private const int ShortestFirmKana = 3;

    private static readonly CharType[] Types =
        [.. Enumerable.Range(0, char.MaxValue + 1).Select(code => CharInfo.TypeOf((char)code))];

    private readonly Worker _worker = analyzer.CreateWorker();
    private readonly FoldedText _folded = new();
    private readonly char[] _chars = text.Chars;
    private readonly CharType[] _scripts = text.Scripts;
    private readonly Mark[] _marks = text.Marks;

    // By the number of a tag, which takes 16 bits.
    private readonly TokenClass?[] _classes = new TokenClass?[ushort.MaxValue + 1];

    /// <summary>Whether a word of this spelling is too long to be found by accident.</summary>
    public static bool IsFirm(ReadOnlySpan<char> word) => word switch
    {
        [var first, var second] => Kanji.Is(first) || Kanji.Is(second),
        _ => word.Length >= ShortestFirmKana,
    };

    public void Write(string line, int start)
    {
        _folded.Load(line);
        var folded = _folded.Chars[..Math.Min(_folded.Length, line.Length)];
        int end = start + folded.Length;
        folded.CopyTo(_chars.AsSpan(start));
        foreach (var span in _folded.Protected)
        {
            _chars.AsSpan(Math.Min(start + span.Start, end)..Math.Min(start + span.End, end)).Fill(' ');
        }

        WriteScripts(start, end);
        _worker.Analyze(folded);
        for (int i = 0; i < _worker.Count; i++)
        {
            MarkToken(_worker[i], start);
        }

        for (int at = start; at < end; at++)
        {
            // The inside of a firm token needs no second look.
            if (!text.Has(at, Mark.Bound))
            {
                _marks[at] |= (IsBoundByScript(at) ? Mark.Bound : 0) | (IsDoubtful(at) ? Mark.Doubt : 0);
            }
        }
    }

    private static TokenClass ClassOf(PartOfSpeech pos) => pos.Tag switch
    {
        JumanTag.Special => TokenClass.Sign,
        JumanTag.Noun => pos.SubTag == JumanSubTag.Numeral ? TokenClass.Number : TokenClass.Noun,
        JumanTag.Prefix or JumanTag.Suffix => TokenClass.Affix,
        JumanTag.Verb or JumanTag.Adjective => TokenClass.Predicate,
        JumanTag.Particle or JumanTag.Copula or JumanTag.Auxiliary => TokenClass.Particle,
        _ => TokenClass.Other,
    };

    private static bool IsAlphanumeric(CharType script) => script is CharType.Letter or CharType.Digit;

    private static bool EndsMora(char c) => c is 'ぁ' or 'ぃ' or 'ぅ' or 'ぇ' or 'ぉ' or 'ゃ' or 'ゅ' or 'ょ' or 'ゎ' or 'ー';

    private void WriteScripts(int start, int end)
    {
        for (int at = start; at < end; at++)
        {
            char c = _chars[at];
            var before = _scripts[at - 1];
            _scripts[at] = Types[c] switch
            {
                CharType.LongMark when c == 'ー' && before is CharType.Hiragana or CharType.Katakana => before,
                CharType.LongMark or CharType.Space => CharType.Symbol,
                CharType.Kanji when char.IsLowSurrogate(c) => before,

                // Node.js, Q&A and Wi-Fi.
                CharType.Symbol when c is '.' or '&' or '-' or '\'' && IsBetweenLetters(at) => CharType.Letter,
                var type => type,
            };
            if (c is >= '０' and <= 'ｚ' && IsAlphanumeric(_scripts[at]))
            {
                _chars[at] = (char)(c - '０' + '0');
            }
        }
    }

    private bool IsBetweenLetters(int at) =>
        _scripts[at - 1] == CharType.Letter && Types[_chars[at + 1]] == CharType.Letter;

    private void MarkToken(TokenView token, int lineStart)
    {
        var (offset, length) = (token.Range.Start.Value, token.Surface.Length);
        if (length == 0)
        {
            return;
        }

        var tokenClass = _classes[token.PosId] ??= ClassOf(token.Pos);
        int start = lineStart + offset;
        bool isUnknown = token.IsUnknown && _scripts[start] is not (CharType.Symbol or CharType.Digit);
        bool isFirm = !token.IsUnknown && (token.User is not null || IsFirm(token.Surface));
        var mark = (Mark)(isUnknown ? TokenClass.Unknown : tokenClass)
            | (isFirm ? Mark.Firm : 0)
            | (token.Normal.SequenceEqual(token.Surface) ? 0 : Mark.Noisy);
        _marks[start] = mark | Mark.Start;
        _marks.AsSpan(start + 1, length - 1).Fill(isFirm ? mark | Mark.Bound : mark);
    }

    private bool IsBoundByScript(int at) => (_scripts[at - 1], _scripts[at]) switch
    {
        (CharType.Katakana, CharType.Katakana) => true,
        (CharType.Hiragana, CharType.Hiragana) => EndsMora(_chars[at]),
        (CharType.Kanji, CharType.Kanji) => char.IsLowSurrogate(_chars[at]),
        var (before, script) => IsAlphanumeric(before) && IsAlphanumeric(script),
    };

    private bool IsDoubtful(int at)
    {
        if (text.IsSign(at) || text.ClassAt(at) == TokenClass.Unknown)
        {
            return !text.IsSign(at);
        }

        if (_scripts[at] == CharType.Hiragana)
        {
            return !text.Has(at, Mark.Firm)
                && _chars[at] != 'ー'
                && !OrdinaryKana.Contains(_chars[at - 1], _chars[at], _chars[at + 1]);
        }

        // Two tokens in one run of katakana or letters; or a short one against another that is not hiragana: 飯テロ.
        bool splitsRun = text.Has(at, Mark.Start) && IsBoundByScript(at);
        return splitsRun || (!text.Has(at, Mark.Firm) && TouchesAnother(at));
    }

    private bool TouchesAnother(int at) =>
        (text.Has(at, Mark.Start) && IsSolid(at - 1)) || (text.Has(at + 1, Mark.Start) && IsSolid(at + 1));

    private bool IsSolid(int at) => _scripts[at] is CharType.Kanji or CharType.Katakana or CharType.Letter;
}
