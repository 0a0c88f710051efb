using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.KanjiWords;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Phrasing;

/// <summary>
/// Puts together the tokens of one word. The analyser splits compounds (読み|込む) and spellings that its dictionary
/// lacks (問|合せ, 見積|り, 皮|フ), and the variants of such a word must be counted whole to be compared.
/// </summary>
internal sealed class Compounds(AnalysedLine line)
{
    // The most kana that stand for one kanji of a word in mixed script: the がい of 障がい.
    private const int LongestPiece = 2;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SecondVerbs = EmbeddedTable
        .Rows("variants/compound-verbs.txt")
        .SelectMany(row => row)
        .ToHashSet(StringComparer.Ordinal)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The last token of the run of katakana that starts here. A dot counts only between letters.</summary>
    public int KatakanaEnd(int first)
    {
        int last = first;
        for (int i = first + 1; Script.IsKatakana(line.Surface(i)); i++)
        {
            var surface = line.Surface(i);
            bool isSecondDot = Script.IsDot(surface[0]) && i > last + 1;
            if (isSecondDot)
            {
                break;
            }

            last = Script.IsDot(surface[^1]) ? last : i;
        }

        return last;
    }

    /// <summary>The last token of the word that starts at a token.</summary>
    public int End(int first)
    {
        if (IsMixed(first, first + 1) || IsMixed(first + 1, first))
        {
            return first + 1;
        }

        int last = WithOkurigana(first);
        return Leads(first, last) && Follows(last + 1) ? WithOkurigana(last + 1) : last;
    }

    /// <summary>Whether a continuative is a noun (取り扱いが), which may drop its ending, and no verb (取り扱います).</summary>
    public bool IsNominal(int token, bool afterPrefix) => line[token + 1].Role switch
    {
        Role.Auxiliary or Role.Comma or Role.Adjective => afterPrefix,
        Role.Particle => line.Surface(token + 1) is not ("ながら" or "つつ") && !IsPurpose(token),
        _ => true,
    };

    /// <summary>Whether a noun in hiragana may be a piece of a word that the analyser lacks: どうじん|し.</summary>
    public bool IsFragment(int token)
    {
        bool isBesidePiece = IsKanaNoun(token - 1) || IsKanaNoun(token + 1) || line[token - 1].Role == Role.Name;
        return isBesidePiece && line[token].Role == Role.Noun && IsKanaNoun(token);
    }

    private static bool IsOneKanjiWord(ReadOnlySpan<char> word) =>
        !word.IsEmpty && Kanji.Is(word[0]) && Script.IsHiragana(word[1..]);

    private bool IsKanaNoun(int token) => line[token].IsFullNoun && Script.IsHiragana(line.Surface(token));

    // 遊びに行く.
    private bool IsPurpose(int token) => line.Surface(token + 1) is "に"
        && line[token + 2].IsVerb
        && IsOneKanjiWord(line.Surface(token))
        && !IsOneKanjiWord(line.Surface(token - 1));

    private bool IsMixed(int kanji, int kana)
    {
        var piece = line.Surface(kana);
        bool isOneKanji = line[kanji] is { Length: 1, IsFullNoun: true } && Kanji.Is(line.Surface(kanji)[0]);
        if (!isOneKanji || piece.Length is 0 or > LongestPiece)
        {
            return false;
        }

        if (Script.IsHiragana(piece))
        {
            return line[kana].IsFullNoun;
        }

        int beyond = kana + (kana - kanji);
        return Kana.IsKatakana(piece[0])
            && Kana.IsKatakana(piece[^1])
            && (piece.Length == 1 || line[kana].IsUnknown)
            && !Script.IsKatakana(line.Surface(beyond));
    }

    // Takes in a stray kana that completes the word: 見積|り.
    private int WithOkurigana(int token)
    {
        char last = line.Surface(token)[^1];
        var next = line.Surface(token + 1);
        bool completes = next.Length is 1 or 2
            && Kanji.Is(last)
            && Script.IsHiragana(next)
            && line[token + 1].Role is not (Role.Particle or Role.Copula or Role.Auxiliary or Role.Verb)
            && KanjiReadings.IsContinuative(last, next)
            && IsNominal(token + 1, afterPrefix: false);
        return completes ? token + 1 : token;
    }

    // A continuative, however much of its okurigana is written: 読み, 読.
    private bool Leads(int first, int last)
    {
        var token = line[first];
        var word = line.Slice(token.Start, line[last].End);
        return IsOneKanjiWord(word)
            && (token.IsFullNoun || token.Role == Role.Continuative || (token.IsVerb && word.Length == 1))
            && KanjiReadings.IsContinuative(word[0], word[1..]);
    }

    private bool Follows(int index)
    {
        var word = line.Surface(index);
        var token = line[index];
        if (token.IsVerb || token.Role == Role.Auxiliary)
        {
            return IsOneKanjiWord(word)
                ? SecondVerbs.Contains(word[..1])
                : line[index - 1].Role == Role.Continuative && token.IsVerb && SecondVerbs.Contains(line.Lemma(index));
        }

        return IsOneKanjiWord(word)
            && (token.IsFullNoun || (token.Role == Role.NounSuffix && KanjiReadings.IsContinuative(word[0], default)));
    }
}
