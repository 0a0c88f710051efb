using Kuzure.Text;

namespace Kuzure.Variants.Katakana;

/// <summary>A stretch in which the sounds of two words differ.</summary>
/// <param name="From">The sounds on one side: the side that sorts later.</param>
/// <param name="To">Those on the other.</param>
/// <param name="Before">The sound before the stretch, or # at the start.</param>
/// <param name="After">The sound after it, or # at the end.</param>
/// <param name="Steps">The single swaps and drops that it consists of.</param>
internal sealed record SoundEdit(string From, string To, char Before, char After, List<string> Steps)
{
    /// <summary>Both sides as consonants and vowels: <c>C/CV</c>.</summary>
    public string Shape { get; } = string.Join('/', new[] { Shapes(From), Shapes(To) }.Order(StringComparer.Ordinal));

    public static char ShapeOf(char sound) => sound switch
    {
        _ when Romaji.IsVowel(sound) => 'V',
        _ when Romaji.IsConsonant(sound) => 'C',
        _ => sound,
    };

    private static string Shapes(string sounds) => string.Concat(sounds.Select(ShapeOf));
}

/// <summary>Lines up the sounds of two katakana words.</summary>
internal static class SoundAlignment
{
    // These costs only line the words up. What an edit counts for is learned.
    private const int WeakDrop = 6, VowelDrop = 8, OneEdit = 10, UnlikeSwap = (2 * OneEdit) + 1;

    /// <summary>Romaji with one letter for each sound.</summary>
    public static string Sounds(string word) =>
        Romaji.Of(word).Replace("sh", "S").Replace("ch", "H").Replace("ts", "T");

    /// <summary>The sounds without what spellings of one sound differ in: ー, ッ, voicing, ティ and チ.</summary>
    public static string Outline(string word)
    {
        string sounds = Sounds(word);
        Span<char> outline = stackalloc char[sounds.Length];
        int length = 0;
        foreach (char sound in sounds)
        {
            char c = sound switch
            {
                'v' or 'p' or 'f' or 'b' => 'h',
                'z' or 'j' or 'S' => 's',
                'H' or 'T' or 'd' => 't',
                'g' => 'k',
                'e' => 'i',
                'o' => 'u',
                _ => sound,
            };
            bool isWeak = c is '^' or 'q' or 'y' or 'w';
            if (!isWeak && (length == 0 || outline[length - 1] != c))
            {
                outline[length++] = c;
            }
        }

        return outline[..length].ToString();
    }

    /// <summary>Whether two words differ by more than one edit, and a tenth of an edit for each letter.</summary>
    public static bool AreFarApart(string a, string b)
    {
        string first = $"#{Sounds(a)}#", second = $"#{Sounds(b)}#";
        return Align(first, second)[first.Length - 2, second.Length - 2] > OneEdit + first.Length + second.Length;
    }

    /// <summary>The edits of the cheapest alignment. Neighbouring steps make one edit: tei → Hi is te → H.</summary>
    public static List<SoundEdit> Edits(string first, string second)
    {
        string a = $"#{Sounds(first)}#", b = $"#{Sounds(second)}#";
        if (a.Length < b.Length || (a.Length == b.Length && string.CompareOrdinal(a, b) > 0))
        {
            (a, b) = (b, a);
        }

        int[,] cost = Align(a, b);
        List<SoundEdit> edits = [];
        int i = a.Length - 2, j = b.Length - 2;
        while (i > 0 || j > 0)
        {
            int endA = i + 1, endB = j + 1;
            List<string> steps = [];
            while ((i > 0 || j > 0) && !(a[i] == b[j] && cost[i, j] == cost[i - 1, j - 1]))
            {
                steps.Add(StepBack());
            }

            if (steps.Count == 0)
            {
                i--;
                j--;
                continue;
            }

            string from = a[(i + 1)..endA], to = b[(j + 1)..endB];
            bool isInOrder = string.CompareOrdinal(from, to) > 0;
            edits.Add(new SoundEdit(isInOrder ? from : to, isInOrder ? to : from, a[i], a[endA], steps));
        }

        return edits;

        string StepBack()
        {
            if (i > 0 && j > 0 && cost[i, j] == cost[i - 1, j - 1] + Swap(a[i], b[j]))
            {
                char x = a[i--], y = b[j--];
                return x < y ? $"~{x}{y}" : $"~{y}{x}";
            }

            return i > 0 && cost[i, j] == cost[i - 1, j] + Drop(a[i]) ? $"~{a[i--]}" : $"~{b[j--]}";
        }
    }

    private static int[,] Align(string a, string b)
    {
        int[,] cost = new int[a.Length - 1, b.Length - 1];
        for (int i = 0; i < a.Length - 1; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < b.Length - 1; j++)
            {
                int dropA = i > 0 ? cost[i - 1, j] + Drop(a[i]) : int.MaxValue;
                int dropB = j > 0 ? cost[i, j - 1] + Drop(b[j]) : int.MaxValue;
                int swap = i > 0 && j > 0 ? cost[i - 1, j - 1] + Swap(a[i], b[j]) : int.MaxValue;
                cost[i, j] = Math.Min(swap, Math.Min(dropA, dropB));
            }
        }

        return cost;
    }

    private static int Drop(char sound) => sound switch
    {
        '^' or 'q' or 'y' or 'w' => WeakDrop,
        _ => Romaji.IsVowel(sound) ? VowelDrop : OneEdit,
    };

    private static int Swap(char a, char b)
    {
        if (a == b)
        {
            return 0;
        }

        return Romaji.IsConsonant(a) == Romaji.IsConsonant(b) ? OneEdit : UnlikeSwap;
    }
}
