using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.Words;
using Lookup = System.Collections.Generic.HashSet<string>.AlternateLookup<System.ReadOnlySpan<char>>;

namespace Kuzure.Variants.Phrasing;

/// <summary>How far the analysis of a word can be trusted, by the word and its neighbours.</summary>
internal sealed class Certainty(AnalysedLine line, Headwords headwords)
{
    private const string Particles = "はがにのとでもへやか";
    private const int LongestPiece = 4, LongestGrammar = 8, ShortWord = 2;

    private static readonly Lookup Starts = Pieces("start"), AllPieces = Pieces("start", "next");
    private static readonly Lookup AfterTe = Pieces("after-te");

    /// <summary>Whether some tokens are likely to be the word that they were taken for.</summary>
    public bool IsWellAnalysed(int first, int last)
    {
        var word = line.Slice(line[first].Start, line[last].End);
        if (!Script.IsHiragana(word))
        {
            return !LacksEnding(word, first, last) && !IsNounAndGrammar(word, last);
        }

        bool isShortNoun = word.Length <= ShortWord && !line[last].Conjugates && line[last].Role != Role.Modifier;
        bool endsPhrase = line[last + 1].Role is Role.Particle or Role.Copula or Role.Comma or Role.Stop or Role.Symbol;
        if (IsScrap(first - 1) || IsScrap(last + 1) || (isShortNoun && !endsPhrase) || IsSharedByShortVerbs(last))
        {
            return false;
        }

        // 紹介したいくつか has no 退屈, and 依存してい no 指定.
        bool isNoun = line[last].IsFullNoun;
        bool mayBeEnding = line[first - 1].Role == Role.Continuative || (line[first - 1].IsNoun && word[0] == 'し');
        if (isNoun && mayBeEnding)
        {
            return false;
        }

        // 心配はいらない has no 入る, and 式にはなれない no 離れる.
        bool mayFollowParticle = word[0] is 'は' or 'も' && line[first - 1].Role == Role.Particle;
        bool mayStartWithParticle = Particles.Contains(word[0])
            && (EndsNoun(first - 1) || mayFollowParticle)
            && IsGrammar(word[1..], Starts);
        bool isGrammarItself = line[last].Conjugates && Starts.Contains(line.Lemma(last));
        return isGrammarItself || !(mayStartWithParticle || IsGrammar(word, Starts));
    }

    /// <summary>Whether a verb or an adjective leans on the one before it: 見て|みる, 長|すぎる, 宣言し|なおす.</summary>
    public bool IsAuxiliary(int token)
    {
        var before = line[token - 1];
        bool isAfterTe = before.IsPredicate && before.Role != Role.Copula && line.Surface(token - 1)[^1] is 'て' or 'で';

        // について見る.
        if (isAfterTe && line.Surface(token - 2) is "に" && Kanji.Is(line.Surface(token)[0]))
        {
            return false;
        }

        return line[token].Role == Role.Auxiliary
            || (before.Role == Role.Continuative && line[token].IsVerb && Kana.IsHiragana(line.Surface(token - 1)[^1]))
            || (isAfterTe && AfterTe.Contains(line.Lemma(token)));
    }

    public Caution OfNoun(int first, int last)
    {
        bool isNoun = line[last].Role is Role.Noun or Role.NounSuffix or Role.Continuative;
        bool isAfterKanji = line[first - 1].IsNoun && Kanji.Is(line.Surface(first - 1)[^1]);
        bool isBeforeKanji = line[last + 1] is { IsNoun: true } or { IsVerb: true } or { Role: Role.NounSuffix }
            && Kanji.Is(line.Surface(last + 1)[0]);
        return isNoun && (isAfterKanji || isBeforeKanji) ? Caution.InCompound : Caution.None;
    }

    /// <summary>行った is a form of both 行く and 行う, and 通った of both 通る and 通う.</summary>
    public Caution OfConjugated(int token)
    {
        // The 付け of 紐付け.
        if (line[token - 1] is { Length: 1, IsFullNoun: true } && Kanji.Is(line.Surface(token - 1)[0]))
        {
            return Caution.Doubtful;
        }

        var surface = line.Surface(token);
        bool mayBeShared = surface is [var stem, 'っ' or 'ん', ..] && Kanji.Is(stem);
        return mayBeShared && headwords.All($"{surface}").Where(entry => entry.Conjugates).DistinctBy(Lemma).Count() > 1
            ? Caution.Doubtful
            : Caution.None;

        static string Lemma(Headword entry) => entry.Lemma;
    }

    private static Lookup Pieces(params string[] kinds) =>
        EmbeddedTable.Rows("variants/grammar.txt")
            .Where(row => kinds.Contains(row[0]))
            .SelectMany(row => row[1].Split(' '))
            .ToHashSet(StringComparer.Ordinal)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    private static bool IsGrammar(ReadOnlySpan<char> kana, Lookup firsts)
    {
        for (int length = 1; length <= Math.Min(LongestPiece, kana.Length) && kana.Length <= LongestGrammar; length++)
        {
            if (firsts.Contains(kana[..length]) && (length == kana.Length || IsGrammar(kana[length..], AllPieces)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsListed(string lemma) => KanaWord.Of(lemma) is not null;

    // Hiragana that the analyser could make nothing of.
    private bool IsScrap(int token) => line[token].Length > 0
        && (line[token].IsUnknown || line[token] is { Length: 1, IsFullNoun: true })
        && Script.IsHiragana(line.Surface(token));

    private bool EndsNoun(int token) => line[token].IsNoun || line[token].Role is Role.NounSuffix or Role.Symbol;

    // いって is a form of both いう and いく, and おき of both おく and おきる.
    private bool IsSharedByShortVerbs(int token) => line[token].IsVerb
        && line.Lemma(token).Length <= ShortWord
        && line.Surface(token - 1) is not "と"
        && headwords.All($"{line.Surface(token)}").Select(entry => entry.Lemma).Distinct().Count(IsListed) > 1;

    // A compound that seems to have no okurigana (呼び出) has it, mistyped or misread, if kana follows.
    private bool LacksEnding(ReadOnlySpan<char> word, int first, int last) => last > first
        && Kanji.Is(word[^1])
        && line.Surface(last + 1) is [var next, ..]
        && Kana.IsHiragana(next)
        && line[last + 1].Role is not (Role.Particle or Role.Copula)
        && !Roles.IsIrregular(line[last + 1].Conjugation);

    // 指示し is no form of 指し示す, and 多そう no spelling of 多層.
    private bool IsNounAndGrammar(ReadOnlySpan<char> word, int last)
    {
        int kanji = word.IndexOfAnyInRange('ぁ', 'ゖ');
        if (kanji <= 0 || !Kanji.Is(word[kanji - 1]))
        {
            return false;
        }

        return line[last].Conjugates
            ? kanji > 1 && "さしすせ".Contains(word[kanji]) && headwords.All($"{word[..kanji]}").Any(IsListedNoun)
            : word[kanji..] is "そう" or "よう" or "ない" or "した" or "たい";

        static bool IsListedNoun(Headword noun) => noun is { Role: Role.Noun, Conjugates: false, IsListed: true };
    }
}
