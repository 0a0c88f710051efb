using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Katakana;

/// <summary>The edits that turn one katakana word into another, as features for learning and for judging.</summary>
internal static class KatakanaEdits
{
    /// <summary>
    /// The feature of compounds whose cores differ in a sound, or are two listed words. Lists of pairs have hardly any
    /// false ones of this kind, though text has many. So it takes up that bias in learning, and is then dropped.
    /// </summary>
    public const string DoubtfulCompound = "doubtful compound";

    private const int ShortestPart = 3, ShortestCore = 2, ShortestDoubled = 4, LargestSize = 8;
    private const string Together = "together", BothListed = "known22";

    // How well the dictionary knows a word.
    private enum Standing { Unknown, Known, Listed }

    /// <summary>The features of two full-width words, in either order: those of the pair, then of each edit.</summary>
    public static List<string[]> Features(string a, string b, Headwords headwords)
    {
        var (coreA, coreB) = Cores(a, b, headwords);
        string size = $"n{Math.Min(Math.Min(coreA.Length, coreB.Length), LargestSize)}";
        string listing = headwords.AreListedTogether(a, b) ? Together : Listing(coreA, coreB, headwords);
        var edits = SoundAlignment.Edits(coreA, coreB);
        string depth = Depth(edits);
        List<string> pair = ["pair", size, listing, $"{depth} {size}", $"{depth} {listing}", $"{listing} {size}"];
        if (coreA.Length < a.Length && !IsDoubled(a))
        {
            pair.Add(depth == "sounds" || listing == BothListed ? DoubtfulCompound : $"compound {depth}");
        }

        return [[.. pair], .. edits.Select(edit => Features(edit, size, listing))];
    }

    /// <summary>Two words without the words that they share at either end: ブリー and ブルー, before チーズ.</summary>
    public static (string A, string B) Cores(string a, string b, Headwords headwords)
    {
        if (IsDoubled(a) && IsDoubled(b))
        {
            return (a[..(a.Length / 2)], b[..(b.Length / 2)]);
        }

        int longest = Math.Min(a.Length, b.Length) - ShortestCore;
        for (int n = Math.Min(a.AsSpan().CommonPrefixLength(b), longest); n >= ShortestPart; n--)
        {
            if (Script.CanStartWord(a[n]) && Script.CanStartWord(b[n]) && headwords.IsListed(a[..n]))
            {
                return Cores(a[n..], b[n..], headwords);
            }
        }

        for (int n = longest; n >= ShortestPart; n--)
        {
            if (a.AsSpan(^n).SequenceEqual(b.AsSpan(^n)) && headwords.IsListed(a[^n..]))
            {
                return Cores(a[..^n], b[..^n], headwords);
            }
        }

        return (a, b);
    }

    private static string[] Features(SoundEdit edit, string size, string listing)
    {
        string change = $"={edit.From}/{edit.To}";
        string around = $"{SoundEdit.ShapeOf(edit.Before)}_{SoundEdit.ShapeOf(edit.After)}";
        return
        [
            "edit",
            $"edit {size}",
            edit.Shape,
            $"{edit.Shape} {around}",
            $"{edit.Shape} {size}",
            $"{edit.Shape} {around} {size}",
            $"{edit.Shape} {around} {listing}",
            change,
            $"{change} {edit.Before}_",
            $"{change} _{edit.After}",
            $"{change} {around}",
            .. edit.Steps.SelectMany(step => (string[])["step", step]),
        ];
    }

    // Whether the words differ in nothing, in ー and ッ alone, or in their sounds.
    private static string Depth(List<SoundEdit> edits) => edits switch
    {
        [] => "none",
        _ when edits.All(edit => !edit.Shape.AsSpan().ContainsAnyExcept("^q/")) => "marks",
        _ => "sounds",
    };

    // キリキリ and キレキレ are no more alike than キリ and キレ.
    private static bool IsDoubled(string word) => word.Length >= ShortestDoubled
        && word.AsSpan(..(word.Length / 2)).SequenceEqual(word.AsSpan((word.Length / 2)..));

    private static string Listing(string a, string b, Headwords headwords)
    {
        int first = (int)StandingOf(a, headwords), second = (int)StandingOf(b, headwords);
        return headwords.AreListedTogether(a, b)
            ? Together
            : $"known{Math.Min(first, second)}{Math.Max(first, second)}";
    }

    private static Standing StandingOf(string word, Headwords headwords)
    {
        if (headwords.IsListed(word))
        {
            return Standing.Listed;
        }

        bool isKnown = headwords.All(word).Length > 0 || headwords.IsListed(Kana.ToHiragana(word));
        return isKnown ? Standing.Known : Standing.Unknown;
    }
}
