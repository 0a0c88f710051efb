using Kuzure.Lexicon.User;
using Kuzure.Text;

namespace Kuzure.Patterns;

/// <summary>
/// Finds the lines that may hold a user's word. Patterns know nothing of such words, so those lines go to the lattice.
/// </summary>
internal static class UserWordScan
{
    // What is typed into a word to draw it out or to decorate it.
    private const string Fillers = "ー～〜-っッぁぃぅぇぉァィゥェォ☆★♪・";

    private const string SmallKana = "ぁぃぅぇぉゃゅょゎ", LargeKana = "あいうえおやゆよわ";

    /// <summary>Whether a text has the stem of a user's word, as it is spelled or with everyday noise.</summary>
    public static bool Finds(ReadOnlySpan<UserDictionary> users, ReadOnlySpan<char> text)
    {
        foreach (var user in users)
        {
            for (int start = 0; start < text.Length; start++)
            {
                var ahead = text.Slice(start, Math.Min(text.Length - start, 2 * UserWordLine.LongestWord));
                if (StartsWithStem(user, ahead))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool StartsWithStem(UserDictionary user, ReadOnlySpan<char> text)
    {
        for (int at = 0, node = 0; at < text.Length; at++)
        {
            if (Step(user, ref node, text[at]) || StepAsMended(user, ref node, text, at))
            {
                if (user.WordsAt(node) is not null)
                {
                    return true;
                }
            }
            else if (at == 0 || !(Fillers.Contains(text[at]) || text[at] == Kana.Vowel(text[at - 1])))
            {
                break;
            }
        }

        return false;
    }

    // こーじ for こうじ, ゅき for ゆき, タケボン for たけぼん.
    private static bool StepAsMended(UserDictionary user, ref int node, ReadOnlySpan<char> text, int at)
    {
        char c = text[at];
        if (at > 0 && c is 'ー' or '～' or '〜')
        {
            return Step(user, ref node, 'ー') || Step(user, ref node, Kana.Vowel(text[at - 1]))
                || Step(user, ref node, 'う') || Step(user, ref node, 'い');
        }

        return Kana.IsKatakana(c)
            ? Step(user, ref node, Kana.ToHiragana(c))
            : SmallKana.IndexOf(c) is >= 0 and var small && Step(user, ref node, LargeKana[small]);
    }

    // A step that fails leaves the node as it was.
    private static bool Step(UserDictionary user, ref int node, char c)
    {
        int child = node;
        bool exists = user.Step(ref child, c);
        node = exists ? child : node;
        return exists;
    }
}
