using System.Numerics;
using Kuzure.Text;

namespace Kuzure.Discovery;

/// <summary>
/// Up to five hiragana that follow a stem, a byte each with the first lowest. Where the hiragana stop sooner, one more
/// symbol tells what stopped them. Its prefixes are the n-grams that the classifiers weigh.
/// </summary>
internal readonly record struct RightContext(ulong Bits)
{
    public const int Longest = 5;

    private const char PhraseEnd = '$';
    private const char NextWord = '*';
    private const int PhraseEndCode = 0x7E;
    private const int NextWordCode = 0x7F;
    private const char BeforeHiragana = '\u3040';
    private const int SymbolBits = 8;

    // An odd multiplier maps different contexts to different ranks.
    private const ulong RankMultiplier = 0x9E3779B97F4A7C15;

    public int Length => Bits == 0 ? 0 : (BitOperations.Log2(Bits) / SymbolBits) + 1;

    /// <summary>The context without the symbol that closes it.</summary>
    public string Hiragana => ToString().TrimEnd(PhraseEnd, NextWord);

    /// <summary>A fixed order that has nothing to do with the spelling. No two contexts share a rank.</summary>
    public ulong Rank => Bits * RankMultiplier;

    public char this[int index] => (byte)(Bits >> (SymbolBits * index)) switch
    {
        PhraseEndCode => PhraseEnd,
        NextWordCode => NextWord,
        var code => (char)(BeforeHiragana + code),
    };

    /// <summary>The inverse of <see cref="ToString"/>.</summary>
    public static RightContext Parse(string symbols) =>
        symbols.Aggregate(default(RightContext), (context, symbol) => context.Append(symbol));

    /// <summary>
    /// Reads the text after a stem in its normal form: ってるー, ってるぅ and ってるっ are all ってる. It never sees the stem,
    /// so a known word and a made-up one have the same contexts.
    /// </summary>
    public static RightContext Read(ReadOnlySpan<char> text)
    {
        RightContext context = default;
        char last = '\0';
        char stop = PhraseEnd;
        bool isGeminate = false;
        foreach (char typed in text)
        {
            char c = typed is 'ッ' or 'ァ' or 'ィ' or 'ゥ' or 'ェ' or 'ォ' ? Kana.ToHiragana(typed) : typed;
            if (c == 'っ' || Lengthens(c, last))
            {
                isGeminate |= c == 'っ';
                continue;
            }

            if (!Kana.IsHiragana(c))
            {
                stop = Kana.IsKatakana(c) || Kanji.IsIdeograph(c) ? NextWord : PhraseEnd;
                break;
            }

            last = Enlarged(c);
            context = (isGeminate ? context.Append('っ') : context).Append(last);
            isGeminate = false;
            if (context.Length == Longest)
            {
                break;
            }
        }

        // A last っ is emphasis, unless it is the whole ending: ヤバっ.
        bool isWholeEnding = isGeminate && last == '\0';
        return (isWholeEnding ? context.Append('っ') : context).Append(stop);
    }

    /// <summary>
    /// The 1- to 5-grams of some contexts, each once and in a fixed order, after the empty one that carries the bias.
    /// </summary>
    public static IEnumerable<RightContext> Ngrams(IEnumerable<RightContext> contexts) => contexts
        .SelectMany(context => Enumerable.Range(1, context.Length).Select(context.Prefix))
        .Prepend(default)
        .Distinct();

    public RightContext Prefix(int length) => new(Bits & ((1UL << (SymbolBits * length)) - 1));

    public override string ToString()
    {
        Span<char> symbols = stackalloc char[Length];
        for (int i = 0; i < symbols.Length; i++)
        {
            symbols[i] = this[i];
        }

        return new string(symbols);
    }

    private static bool IsSmallVowel(char c) => c is 'ぁ' or 'ぃ' or 'ぅ' or 'ぇ' or 'ぉ';

    // Each small kana comes just before its full-sized one.
    private static char Enlarged(char c) => IsSmallVowel(c) || c == 'ゎ' ? (char)(c + 1) : c;

    private static bool Lengthens(char c, char last)
    {
        if (c is 'ー' or '～' or '〜' or '~')
        {
            return true;
        }

        // A first ぃ is an ending: エモぃ.
        if (last == '\0')
        {
            return IsSmallVowel(c) && c != 'ぃ';
        }

        // A full-sized い is too often a word or an ending to be dropped.
        bool mayLengthen = IsSmallVowel(c) || c is 'あ' or 'う' or 'え' or 'お';
        return mayLengthen && Kana.Vowel(c) == Kana.Vowel(last);
    }

    private RightContext Append(char symbol)
    {
        int code = symbol switch
        {
            PhraseEnd => PhraseEndCode,
            NextWord => NextWordCode,
            _ => symbol - BeforeHiragana,
        };
        return Length == Longest ? this : new(Bits | ((ulong)code << (SymbolBits * Length)));
    }
}
