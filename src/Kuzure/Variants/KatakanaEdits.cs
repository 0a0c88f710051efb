using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>The edits that turn one katakana word into another, as features. Learning and judging share this definition.</summary>
internal static class KatakanaEdits
{
    /// <summary>
    /// The feature of compounds whose cores differ in a sound, or are two listed words. Lists of pairs have hardly any false ones
    /// of this kind, though text has many. So it takes up that bias in learning, and its weight is then dropped.
    /// </summary>
    public const string DoubtfulCompound = "doubtful compound";

    private const int ShortestPart = 3;

    // About one edit; each letter of the two words allows a tenth of an edit more.
    private const int FarCost = 10;
    private const string Together = "together";

    /// <summary>The features of a pair of full-width words, the same in either order: first those of the pair, then those of each edit.</summary>
    public static List<string[]> Features(string a, string b, Headwords headwords)
    {
        var (coreA, coreB) = Cores(a, b, headwords);
        string size = $"n{Math.Min(Math.Min(coreA.Length, coreB.Length), 8)}";
        string listing = headwords.AreListedTogether(a, b) ? Together : Listing(coreA, coreB, headwords);
        var edits = Edits(Sounds(coreA), Sounds(coreB));
        string depth = edits.Count == 0 ? "none" : edits.All(edit => edit.Shape.AsSpan().IndexOfAnyExcept("^q/") < 0) ? "marks" : "sounds";
        string[] compound = coreA.Length == a.Length || IsDoubled(a) ? [] : depth == "sounds" || listing == "known22" ? [DoubtfulCompound] : [$"compound {depth}"];
        List<string[]> features = [["pair", size, listing, $"{depth} {size}", $"{depth} {listing}", $"{listing} {size}", .. compound]];
        foreach (var edit in edits)
        {
            string change = $"={edit.From}/{edit.To}", around = $"{Shape(edit.Before)}_{Shape(edit.After)}";
            features.Add(
            [
                "edit", $"edit {size}", edit.Shape, $"{edit.Shape} {around}", $"{edit.Shape} {size}", $"{edit.Shape} {around} {size}", $"{edit.Shape} {around} {listing}",
                change, $"{change} {edit.Before}_", $"{change} _{edit.After}", $"{change} {around}", .. edit.Steps.SelectMany(step => (string[])["step", step]),
            ]);
        }

        return features;
    }

    /// <summary>The two words without the words that they share at either end: ブリー and ブルー, of ブリーチーズ and ブルーチーズ.</summary>
    public static (string A, string B) Cores(string a, string b, Headwords headwords)
    {
        if (IsDoubled(a) && IsDoubled(b))
        {
            return (a[..(a.Length / 2)], b[..(b.Length / 2)]);
        }

        for (int n = Math.Min(a.AsSpan().CommonPrefixLength(b), Math.Min(a.Length, b.Length) - 2); n >= ShortestPart; n--)
        {
            if (CanStart(a[n]) && CanStart(b[n]) && headwords.IsListed(a[..n]))
            {
                return Cores(a[n..], b[n..], headwords);
            }
        }

        for (int n = Math.Min(a.Length, b.Length) - 2; n >= ShortestPart; n--)
        {
            if (a.AsSpan(^n).SequenceEqual(b.AsSpan(^n)) && headwords.IsListed(a[^n..]))
            {
                return Cores(a[..^n], b[..^n], headwords);
            }
        }

        return (a, b);
    }

    /// <summary>Whether two words differ in so much that their features are not worth making, as most pairs from the index do.</summary>
    public static bool AreFarApart(string a, string b)
    {
        string first = $"#{Sounds(a)}#", second = $"#{Sounds(b)}#";
        return Align(first, second)[first.Length - 2, second.Length - 2] > FarCost + first.Length + second.Length;
    }

    public static bool CanStart(char c) => Script.StartsKatakana(c) && !"ァィゥェォャュョッン".Contains(c);

    /// <summary>Romaji with one letter for each sound.</summary>
    public static string Sounds(string word) => Romaji.Of(word).Replace("sh", "S").Replace("ch", "H").Replace("ts", "T");

    // キリキリ and キレキレ are no more alike than キリ and キレ.
    private static bool IsDoubled(string word) => word.Length >= 4 && word.AsSpan(..(word.Length / 2)).SequenceEqual(word.AsSpan((word.Length / 2)..));

    private static string Listing(string a, string b, Headwords headwords)
    {
        int first = Standing(a), second = Standing(b);
        return headwords.AreListedTogether(a, b) ? Together : $"known{Math.Min(first, second)}{Math.Max(first, second)}";

        int Standing(string word) => headwords.IsListed(word) ? 2 : headwords.All(word).Length > 0 || headwords.IsListed(Kana.ToHiragana(word)) ? 1 : 0;
    }

    // Neighbouring steps of the cheapest alignment make one edit: tei → Hi is te → H.
    private static List<Edit> Edits(string a, string b)
    {
        (a, b) = a.Length < b.Length || (a.Length == b.Length && string.CompareOrdinal(a, b) > 0) ? ($"#{b}#", $"#{a}#") : ($"#{a}#", $"#{b}#");
        int[,] cost = Align(a, b);
        List<Edit> edits = [];
        for (int i = a.Length - 2, j = b.Length - 2; i > 0 || j > 0;)
        {
            int endA = i, endB = j;
            List<string> steps = [];
            while ((i > 0 || j > 0) && !(a[i] == b[j] && cost[i, j] == cost[i - 1, j - 1]))
            {
                if (i > 0 && j > 0 && cost[i, j] == cost[i - 1, j - 1] + Swap(a[i], b[j]))
                {
                    steps.Add(a[i] < b[j] ? $"~{a[i--]}{b[j--]}" : $"~{b[j--]}{a[i--]}");
                }
                else
                {
                    steps.Add(i > 0 && cost[i, j] == cost[i - 1, j] + Drop(a[i]) ? $"~{a[i--]}" : $"~{b[j--]}");
                }
            }

            if (steps.Count == 0)
            {
                (i, j) = (i - 1, j - 1);
                continue;
            }

            string from = a[(i + 1)..(endA + 1)], to = b[(j + 1)..(endB + 1)];
            edits.Add(string.CompareOrdinal(from, to) > 0 ? new Edit(from, to, a[i], a[endA + 1], steps) : new Edit(to, from, a[i], a[endA + 1], steps));
        }

        return edits;
    }

    private static int[,] Align(string a, string b)
    {
        int[,] cost = new int[a.Length - 1, b.Length - 1];
        for (int i = 0; i < a.Length - 1; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < b.Length - 1; j++)
            {
                int best = i > 0 ? cost[i - 1, j] + Drop(a[i]) : int.MaxValue;
                best = j > 0 ? Math.Min(best, cost[i, j - 1] + Drop(b[j])) : best;
                cost[i, j] = i > 0 && j > 0 ? Math.Min(best, cost[i - 1, j - 1] + Swap(a[i], b[j])) : best;
            }
        }

        return cost;
    }

    // These costs only line the words up. What an edit counts for is learned.
    private static int Drop(char c) => c is '^' or 'q' or 'y' or 'w' ? 6 : Romaji.IsVowel(c) ? 8 : 10;

    private static int Swap(char a, char b) => a == b ? 0 : Romaji.IsConsonant(a) == Romaji.IsConsonant(b) ? 10 : 21;

    private static char Shape(char c) => Romaji.IsVowel(c) ? 'V' : Romaji.IsConsonant(c) ? 'C' : c;

    private sealed record Edit(string From, string To, char Before, char After, List<string> Steps)
    {
        public string Shape { get; } = string.Join('/', new[] { From, To }.Select(side => string.Concat(side.Select(KatakanaEdits.Shape))).Order(StringComparer.Ordinal));
    }
}
