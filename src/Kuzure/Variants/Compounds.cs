using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>
/// Puts together the tokens of one word. The analyser splits compounds (読み|込む) and spellings that its dictionary lacks
/// (問|合せ, 見積|り, 皮|フ), and the variants of such a word must be counted whole to be compared.
/// </summary>
internal static class Compounds
{
    // The most kana that stand for one kanji of a word in mixed script: the がい of 障がい.
    private const int LongestPiece = 2;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SecondVerbs =
        EmbeddedTable.Rows("variants/compound-verbs.txt").SelectMany(row => row).ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The last token of the run of katakana that starts at a token. A dot counts only between letters.</summary>
    public static int KatakanaEnd(Sentence sentence, int first)
    {
        int last = first;
        for (int i = first + 1; Script.IsKatakana(sentence.Surface(i)) && !(Script.IsDot(sentence.Surface(i)[0]) && i > last + 1); i++)
        {
            last = Script.IsDot(sentence.Surface(i)[^1]) ? last : i;
        }

        return last;
    }

    /// <summary>The last token of the word that starts at a token.</summary>
    public static int End(Sentence sentence, int first)
    {
        if (IsMixed(sentence, first, first + 1) || IsMixed(sentence, first + 1, first))
        {
            return first + 1;
        }

        int last = WithOkurigana(sentence, first);
        return Leads(sentence, first, last) && Follows(sentence, last + 1) ? WithOkurigana(sentence, last + 1) : last;
    }

    /// <summary>Whether the continuative at a token is a noun (取り扱いが), which may drop its ending, and not a verb (取り扱います).</summary>
    public static bool IsNominal(Sentence sentence, int token, bool afterPrefix) => sentence[token + 1].Role switch
    {
        Role.Auxiliary or Role.Comma or Role.Adjective => afterPrefix,
        Role.Particle => sentence.Surface(token + 1) is not ("ながら" or "つつ") && !(sentence.Surface(token + 1) is "に" && sentence[token + 2].IsVerb && IsOneKanjiWord(sentence.Surface(token))
            && !IsOneKanjiWord(sentence.Surface(token - 1))),
        _ => true,
    };

    /// <summary>Whether a noun in hiragana may be a piece of a longer word that the analyser does not know: どうじん|し.</summary>
    public static bool IsFragment(Sentence sentence, int token)
    {
        return sentence[token].Role == Role.Noun && Script.IsHiragana(sentence.Surface(token)) && (IsPiece(token - 1) || IsPiece(token + 1) || sentence[token - 1].Role == Role.Name);

        bool IsPiece(int other) => sentence[other].Role is Role.Noun or Role.Name && Script.IsHiragana(sentence.Surface(other));
    }

    private static bool IsMixed(Sentence sentence, int kanji, int kana)
    {
        if (sentence[kanji].End - sentence[kanji].Start != 1 || !Script.IsKanji(sentence.Surface(kanji)[0]) || sentence[kanji].Role is not (Role.Noun or Role.Name))
        {
            return false;
        }

        var piece = sentence.Surface(kana);
        return piece.Length is > 0 and <= LongestPiece && (Script.IsHiragana(piece)
            ? sentence[kana].Role is Role.Noun or Role.Name
            : Kana.IsKatakana(piece[0]) && Kana.IsKatakana(piece[^1]) && (piece.Length == 1 || sentence[kana].IsUnknown) && !Script.IsKatakana(sentence.Surface((2 * kana) - kanji)));
    }

    // Takes in a stray kana that completes the word: 見積|り.
    private static int WithOkurigana(Sentence sentence, int token)
    {
        var word = sentence.Surface(token);
        var next = sentence.Surface(token + 1);
        bool completes = next.Length is 1 or 2 && Script.IsKanji(word[^1]) && Script.IsHiragana(next)
            && sentence[token + 1].Role is not (Role.Particle or Role.Copula or Role.Auxiliary or Role.Verb)
            && KanjiReadings.IsContinuative(word[^1], next) && IsNominal(sentence, token + 1, afterPrefix: false);
        return completes ? token + 1 : token;
    }

    // A continuative, however much of its okurigana is written: 読み, 読.
    private static bool Leads(Sentence sentence, int first, int last)
    {
        var word = sentence.Slice(sentence[first].Start, sentence[last].End);
        return IsOneKanjiWord(word) && (sentence[first].Role is Role.Noun or Role.Name or Role.Continuative || (sentence[first].IsVerb && word.Length == 1))
            && KanjiReadings.IsContinuative(word[0], word[1..]);
    }

    private static bool Follows(Sentence sentence, int token)
    {
        var word = sentence.Surface(token);
        var piece = sentence[token];
        if (piece.IsVerb || piece.Role == Role.Auxiliary)
        {
            return IsOneKanjiWord(word) ? SecondVerbs.Contains(word[..1]) : sentence[token - 1].Role == Role.Continuative && piece.IsVerb && SecondVerbs.Contains(sentence.Lemma(token));
        }

        return IsOneKanjiWord(word) && (piece.Role is Role.Noun or Role.Name || (piece.Role == Role.NounSuffix && KanjiReadings.IsContinuative(word[0], default)));
    }

    private static bool IsOneKanjiWord(ReadOnlySpan<char> word) => !word.IsEmpty && Script.IsKanji(word[0]) && Script.IsHiragana(word[1..]);
}
