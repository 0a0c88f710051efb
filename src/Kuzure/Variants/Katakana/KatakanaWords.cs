using Kuzure.Keys;
using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Katakana;

/// <summary>
/// What the dictionary and the making of loanwords say of two full-width katakana words. A learned distance alone
/// joins words that are near in sound, and technical text is full of those: コンパイル, コンパイラ.
/// </summary>
internal sealed class KatakanaWords(Headwords headwords)
{
    // Shorter words that differ in a long mark are often two: カラー, カラ; パース, パス.
    private const int ShortestWithFinalMark = 4, ShortestWithInnerMark = 6, ShortestPart = 2;

    private static readonly string[] Negations = ["アン", "イン", "イ", "ノン", "ディス", "デ", "ア", "リ"];

    /// <summary>True if they are known to be one word, false if two, and otherwise null.</summary>
    public bool? Verdict(string a, string b) => (a, b) switch
    {
        _ when IsDerived(a, b) || IsDerived(b, a) => false,
        _ when Headwords.KeyOf(a) == Headwords.KeyOf(b) => true,
        _ when !headwords.AreListedTogether(a, b) && !SoundAlike(a, b) && HaveOtherParts(a, b) => false,
        _ => null,
    };

    /// <summary>Whether nothing shows them to be two words, and they differ as spellings of one sound do.</summary>
    public bool MayBeOne(string a, string b)
    {
        if (Verdict(a, b) is { } verdict)
        {
            return verdict;
        }

        bool areTwo = (headwords.AreTwoWords(a, b) || HaveOtherParts(a, b)) && a.TrimEnd('ー') != b.TrimEnd('ー');
        bool isLongNotation = a.Length >= ShortestWithInnerMark && Older(a) == Older(b);
        return DifferInStyle(a, b)
            || isLongNotation
            || headwords.AreListedTogether(a, b)
            || (SoundAlike(a, b) && !areTwo);
    }

    /// <summary>Whether two spellings that may be one word can be nothing else.</summary>
    public bool MustBeOne(string a, string b)
    {
        if (DifferInStyle(a, b))
        {
            return true;
        }

        var (first, second) = (Skeleton(a), Skeleton(b));
        if (headwords.AreOneWord(a, b))
        {
            return first == second || (Math.Min(a.Length, b.Length) > ShortestWithFinalMark && SoundAlike(a, b));
        }

        bool isLong = Math.Min(first.Length, second.Length) >= ShortestWithInnerMark;
        return isLong && WithoutInnerMarks(first) == WithoutInnerMarks(second) && !MayHaveOtherParts(a, b);
    }

    /// <summary>Whether they differ in what style guides differ in: a final ー, a dot, ヴ.</summary>
    public static bool DifferInStyle(string a, string b)
    {
        string first = Plain(a), second = Plain(b);
        return first == second && (first.Length >= ShortestWithFinalMark || first is [_, _, 'ィ']);

        static string Plain(string word) => word.Replace("ー・", "").Replace("・", "").TrimEnd('ー')
            .Replace("ヴァ", "バ").Replace("ヴィ", "ビ").Replace("ヴェ", "ベ").Replace("ヴォ", "ボ").Replace('ヴ', 'ブ');
    }

    /// <summary>The same, or in how a foreign sound is written: ベネチア, ヴェネツィア; ラジオ, ラディオ.</summary>
    public static bool DifferInNotation(string a, string b) => DifferInStyle(a, b) || DifferInStyle(Older(a), Older(b));

    private static string Older(string word) =>
        Skeleton(word).Replace("ツィ", "チ").Replace("ティ", "チ").Replace("ディ", "ジ").Replace("トゥ", "ツ");

    private static string Skeleton(string word) => LoanwordSkeleton.Reduce(word.ToCharArray()).ToString();

    // The ー of English -er and -y, which technical style drops inside a compound too: ユーザーインターフェース.
    private static string WithoutInnerMarks(string word) =>
        string.Concat(word.Where((c, i) => c != 'ー' || i < 2 || Kana.Vowel(word[i - 1]) is not ('あ' or 'い')));

    private static bool SoundAlike(string a, string b) =>
        SoundAlignment.Outline(a) == SoundAlignment.Outline(b) && !SoundAlignment.Edits(a, b).Any(MakesAnotherWord);

    private static bool MakesAnotherWord(SoundEdit edit) => edit switch
    {
        // チャート, チャット.
        { From: "q", To: "^" } => true,

        // タイプ, タイポ.
        { From: "u", To: "o" } => Romaji.IsConsonant(edit.Before),

        // ポスト, ホスト.
        { Before: '#', Shape: "C/C" } => edit.Steps[0] is not ("~bv" or "~fh" or "~jz"),
        _ => false,
    };

    // One who does it (コンパイラ, フォーマッタ), or the word with a prefix (イミュータブル, アンマウント).
    private bool IsDerived(string word, string stem)
    {
        bool hasPrefix = stem.Length >= ShortestWithFinalMark
            && Negations.Any(prefix => word == prefix + stem && Kana.Vowel(prefix[^1]) != Kana.ToHiragana(stem[0]));
        bool isAgent = SoundAlignment.Edits(word, stem) is [{ From: "u" or "o", To: "a" or "a^", After: '#' } edit]
            && Romaji.IsConsonant(edit.Before);
        return (hasPrefix || isAgent) && !headwords.AreListedTogether(word, stem);
    }

    // カスタムゲッター and カスタムセッター.
    private bool HaveOtherParts(string a, string b)
    {
        var cuts = Cuts(a, b).Where(cut => IsWordOrNothing(cut.Before) && IsWordOrNothing(cut.After)).ToList();
        return cuts.Any(cut => headwords.AreTwoWords(cut.A, cut.B))
            && !cuts.Any(cut => DifferInNotation(cut.A, cut.B) || headwords.AreOneWord(cut.A, cut.B));

        bool IsWordOrNothing(string part) => part.Length == 0 || headwords.IsKnown(part);
    }

    private bool MayHaveOtherParts(string a, string b) =>
        Cuts(a, b).Any(cut => headwords.AreTwoWords(cut.A, cut.B))
        && !Cuts(a, b).Any(cut => DifferInStyle(cut.A, cut.B) || headwords.AreOneWord(cut.A, cut.B));

    // Each way to take off something that the two share, at either end or both.
    private static IEnumerable<(string Before, string A, string B, string After)> Cuts(string a, string b)
    {
        int prefix = a.AsSpan().CommonPrefixLength(b);
        int suffix = a.Reverse().Zip(b.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return
            from start in Enumerable.Range(0, prefix + 1)
            from end in Enumerable.Range(0, suffix + 1)
            where start != 1 && end != 1 && start + end > 0
            where start + end + ShortestPart <= Math.Min(a.Length, b.Length)
            where Script.CanStartWord(a[start]) && Script.CanStartWord(b[start])
            where end == 0 || Script.CanStartWord(a[^end])
            select (a[..start], a[start..^end], b[start..^end], a[^end..]);
    }
}
