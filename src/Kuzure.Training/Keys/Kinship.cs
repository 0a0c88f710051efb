using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>
/// Checks SudachiDict's claim that two spellings are one word. It follows UniDic, which goes by origin, and so joins
/// words that writers keep apart: 書く and 描く, 上げる and 揚げる, メーター and メートル.
/// </summary>
internal static class Kinship
{
    // A spelling this rare is an old or playful way to write the common one, and no word in its own right.
    private const int MostUsesOfRare = 40;

    public static bool MayJoin(ListedSpelling common, ListedSpelling other)
    {
        bool areLoanwords = Scripts.IsKatakana(common.Text) && Scripts.IsKatakana(other.Text);
        if (areLoanwords ? Skeleton(common.Text) == Skeleton(other.Text) : HasKanjiOfOther(common.Text, other.Text))
        {
            return true;
        }

        var first = ListedSpelling.SoleWord(common.Main, ofJuman: true);
        var second = ListedSpelling.SoleWord(other.Main, ofJuman: true);
        if (first is not null && second is not null)
        {
            return first == second;
        }

        // 唐揚げ and 空揚げ.
        bool sharesKanji = common.Text.Any(c => Kanji.Is(c) && other.Text.Contains(c, StringComparison.Ordinal));
        return areLoanwords || sharesKanji || other.Uses <= MostUsesOfRare;
    }

    public static string Skeleton(string loanword) => LoanwordSkeleton.Reduce(loanword.ToCharArray()).ToString();

    // 受付 and 受け付け, しょう油 and 醤油, 時々 and 時時.
    private static bool HasKanjiOfOther(string first, string second)
    {
        HashSet<char> ofFirst = [.. first.Where(Kanji.IsIdeograph)];
        HashSet<char> ofSecond = [.. second.Where(Kanji.IsIdeograph)];
        return ofFirst.IsSubsetOf(ofSecond) || ofSecond.IsSubsetOf(ofFirst);
    }
}
