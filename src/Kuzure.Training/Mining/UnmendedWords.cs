using Kuzure.Training.Examples;
using Kuzure.Training.Lattices;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Mining;

/// <summary>A labelled word that no path through the lattice mends.</summary>
/// <param name="Typed">The word as typed, as a key.</param>
/// <param name="Words">The dictionary's words that its normal form consists of.</param>
/// <param name="Fold">The fold of its line.</param>
internal sealed record UnmendedWord(string Typed, Word[] Words, int Fold)
{
    public string Normal { get; } = string.Concat(Words.Select(word => word.Key));

    /// <summary>The word that gives it its lemma and tag.</summary>
    public Word Head { get; } = Words.MaxBy(word => word.Key.Length)!;
}

/// <summary>Finds the words of labelled chat that the tables cannot mend.</summary>
/// <param name="lattices">Lattices that no segmenter prunes.</param>
/// <param name="model">What splits the normal forms into words.</param>
internal sealed class UnmendedWords(ExampleLattices lattices, FirstModel model)
{
    private const int MostWords = 3;

    public IEnumerable<UnmendedWord> In(Example example)
    {
        if (example.ChatWords is not { } words || example.Normal == example.Text)
        {
            yield break;
        }

        var rewrites = lattices.Rewrites(example).ToLookup(rewrite => rewrite.Start);
        int[] typedEnds = [0, .. example.Ends!], normalEnds = [0, .. Example.EndsOf(words.Select(word => word.Normal))];
        bool IsMended(int first, int last) => first >= 0 && last < words.Length && Reaches(
            rewrites, typedEnds[first], typedEnds[last + 1], example.Normal![normalEnds[first]..normalEnds[last + 1]]);

        for (int i = 0; i < words.Length; i++)
        {
            // Two words may share a contraction in more ways than one: し|ちゃう and しちゃ|う.
            if (words[i].Typed == words[i].Normal || IsMended(i, i) || IsMended(i - 1, i) || IsMended(i, i + 1))
            {
                continue;
            }

            if (WordsBetween(example.Normal!, normalEnds[i], normalEnds[i + 1]) is { } parts)
            {
                yield return new UnmendedWord(Word.Fold(words[i].Typed), parts, example.Fold);
            }
        }
    }

    private static bool Reaches(ILookup<int, Rewrite> rewrites, int start, int end, string normal) => start >= end
        ? start == end && normal.Length == 0
        : rewrites[start].Any(edge => normal.StartsWith(edge.Normal, StringComparison.Ordinal)
            && Reaches(rewrites, edge.End, end, normal[edge.Normal.Length..]));

    // Null unless that stretch of a clean line is a few whole words of the dictionary.
    private Word[]? WordsBetween(string line, int start, int end)
    {
        var words = model.Analyse(line);
        int[] ends = [0, .. Example.EndsOf(words.Select(word => word.Text))];
        int first = Array.IndexOf(ends, start), last = Array.IndexOf(ends, end);
        if (first < 0 || last - first is < 1 or > MostWords)
        {
            return null;
        }

        var parts = words[first..last];
        bool arePlain = Array.TrueForAll(parts, part => part.Word.Variation is null && part.Word.Key == part.Text);
        return arePlain ? Array.ConvertAll(parts, part => part.Word) : null;
    }
}
