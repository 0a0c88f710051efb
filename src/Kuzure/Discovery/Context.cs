using System.Numerics;
using Kuzure.Text;

namespace Kuzure.Discovery;

/// <summary>
/// Up to five hiragana that follow a stem, a byte each with the first lowest. Where the hiragana stop sooner, one more
/// symbol tells what stopped them. Its prefixes are the n-grams that the classifiers weigh.
/// </summary>
internal readonly record struct Context(ulong Bits)
{
    public const int Longest = 5;

    private const char PhraseEnd = '$', NextWord = '*', BeforeHiragana = '\u3040';
    private const int PhraseEndCode = 0x7E, NextWordCode = 0x7F;

    public int Length => (71 - BitOperations.LeadingZeroCount(Bits)) / 8;

    /// <summary>The context without the symbol that closes it.</summary>
    public string Hiragana => ToString().TrimEnd(PhraseEnd, NextWord);

    /// <summary>A fixed order that has nothing to do with the spelling. No two contexts share a rank.</summary>
    public ulong Rank => Bits * 0x9E3779B97F4A7C15;

    public char this[int index] => (byte)(Bits >> (8 * index)) switch
    {
        PhraseEndCode => PhraseEnd,
        NextWordCode => NextWord,
        var code => (char)(BeforeHiragana + code),
    };

    /// <summary>The inverse of <see cref="ToString"/>.</summary>
    public static Context Parse(string symbols) => symbols.Aggregate(default(Context), (context, symbol) => context.Append(symbol));

    /// <summary>
    /// Reads the text after a stem in its normal form: ってるー, ってるぅ and ってるっ are all ってる. It never sees the stem,
    /// so a known word and a made-up one have the same contexts.
    /// </summary>
    public static Context Read(ReadOnlySpan<char> text)
    {
        Context context = default;
        char last = '\0', stop = PhraseEnd;
        bool geminate = false;
        foreach (char typed in text)
        {
            char c = typed is 'ッ' or 'ァ' or 'ィ' or 'ゥ' or 'ェ' or 'ォ' ? Kana.ToHiragana(typed) : typed;
            if (c == 'っ' || Lengthens(c, last))
            {
                geminate |= c == 'っ';
                continue;
            }

            if (!Kana.IsHiragana(c))
            {
                stop = Kana.IsKatakana(c) || c is >= '\u3400' and <= '\u9FFF' ? NextWord : PhraseEnd;
                break;
            }

            last = IsSmallVowel(c) || c == 'ゎ' ? (char)(c + 1) : c;
            context = (geminate ? context.Append('っ') : context).Append(last);
            geminate = false;
            if (context.Length == Longest)
            {
                break;
            }
        }

        // A last っ is emphasis, unless it is the whole ending: ヤバっ.
        return (geminate && last == '\0' ? context.Append('っ') : context).Append(stop);
    }

    public Context Prefix(int length) => new(Bits & ((1UL << (8 * length)) - 1));

    /// <summary>The 1- to 5-grams of some contexts, each once and in a fixed order, after the empty one that carries the bias.</summary>
    public static IEnumerable<Context> Ngrams(IEnumerable<Context> contexts) =>
        contexts.SelectMany(context => Enumerable.Range(1, context.Length).Select(context.Prefix)).Prepend(default).Distinct();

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

    // A full-sized い is too often a word or an ending to be dropped, and a first ぃ is an ending: エモぃ.
    private static bool Lengthens(char c, char last) =>
        c is 'ー' or '～' or '〜' or '~'
        || (last == '\0' ? IsSmallVowel(c) && c != 'ぃ' : (IsSmallVowel(c) || c is 'あ' or 'う' or 'え' or 'お') && Kana.Vowel(c) == Kana.Vowel(last));

    private Context Append(char symbol)
    {
        int code = symbol switch { PhraseEnd => PhraseEndCode, NextWord => NextWordCode, _ => symbol - BeforeHiragana };
        return Length == Longest ? this : new(Bits | ((ulong)code << (8 * Length)));
    }
}
