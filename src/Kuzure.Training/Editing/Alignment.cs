using Kuzure.Editing;
using Kuzure.Text;
using Kuzure.Training.Aligning;

namespace Kuzure.Training.Editing;

/// <summary>Derives the edits that turn typed text into its normal form, from a Levenshtein alignment.</summary>
internal static class Alignment
{
    private const int MostCells = 4_000_000;
    private const string Small = "ぁぃぅぇぉっゃゅょゎ", Large = "あいうえおつやゆよわ";

    /// <summary>
    /// Sorted, disjoint edits, one for each label. Null if the two differ over too long a stretch to align.
    /// </summary>
    public static List<TextEdit>? Edits(string typed, string normal)
    {
        int shared = typed.AsSpan().CommonPrefixLength(normal);
        if ((typed.Length - shared + 1L) * (normal.Length - shared + 1) > MostCells)
        {
            return null;
        }

        // Read backwards, a prefix is what remains of the line.
        char[] typedBackwards = [.. typed[shared..].Reverse()], normalBackwards = [.. normal[shared..].Reverse()];
        var cells = EditDistance<char, KanaCosts>.OfPrefixes(typedBackwards, normalBackwards);
        AlignmentCell Rest(int i, int j) => cells[typed.Length - i, normal.Length - j];

        List<TextEdit> edits = [];
        int i = shared, j = shared, gapInTyped = shared, gapInNormal = shared;
        while (i < typed.Length || j < normal.Length)
        {
            bool hasTyped = i < typed.Length, hasNormal = j < normal.Length;
            int least = i > gapInTyped || j > gapInNormal ? Rest(i, j).BeforeGap : Rest(i, j).Cost;
            int? step = hasTyped && hasNormal ? KanaCosts.Match(typed[i], normal[j]) : null;

            // A match is taken first, so that of equal characters the last is the one that goes: かわいいい.
            if (step is not null && least == step + Rest(i + 1, j + 1).Cost)
            {
                AddGap(edits, typed, gapInTyped, i, normal[gapInNormal..j]);
                if (step > 0)
                {
                    edits.Add(new TextEdit(i, i + 1, normal[j].ToString()));
                }

                gapInTyped = ++i;
                gapInNormal = ++j;
            }
            else if (hasTyped && (!hasNormal || Rest(i + 1, j).BeforeGap <= Rest(i, j + 1).BeforeGap))
            {
                i++;
            }
            else
            {
                j++;
            }
        }

        AddGap(edits, typed, gapInTyped, typed.Length, normal[gapInNormal..]);
        return edits;
    }

    public static EditOperation OperationOf(string from, string to) => (from, to) switch
    {
        ("", _) => EditOperation.Insert,
        (_, "") => EditOperation.Delete,
        ([char a], [char b]) when Plain(a) == Plain(b) => EditOperation.Respell,
        _ => EditOperation.Replace,
    };

    private static char Plain(char c)
    {
        char hiragana = Kana.ToHiragana(c);
        return Small.IndexOf(hiragana) is >= 0 and int at ? Large[at] : hiragana;
    }

    // Lengtheners at the end of a replacement are deleted one by one, so that ねー and ねぇーー share the label ね → ない.
    private static void AddGap(List<TextEdit> edits, string typed, int start, int end, string replacement)
    {
        int rest = start;
        if (replacement.Length > 0)
        {
            rest = end;
            while (rest > start + 1 && CrfFeatures.IsLengthener(typed[rest - 1]))
            {
                rest--;
            }

            edits.Add(new TextEdit(start, rest, replacement));
        }

        edits.AddRange(Enumerable.Range(rest, end - rest).Select(i => new TextEdit(i, i + 1, "")));
    }

    // Respelling a kana is cheaper than deleting one and inserting another. Opening a gap costs, to keep edits whole.
    private readonly struct KanaCosts : IAlignmentCosts<char>
    {
        private const int Respelling = 3;

        public static int Gap => 4;

        public static int GapOpening => 1;

        public static int? Match(char a, char b)
        {
            if (a == b)
            {
                return 0;
            }

            return Plain(a) == Plain(b) ? Respelling : null;
        }
    }
}
