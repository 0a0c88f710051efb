using Kuzure.Analysis;
using Kuzure.Training.Corpora;
using Kuzure.Training.Examples;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Joint;

/// <summary>How wrong each edge of an example's lattice is, in wrong words. The right paths are those of least loss.</summary>
internal static class Losses
{
    private const float WrongTag = 0.9f, WrongSubTag = 0.3f, WrongDetail = 0.15f;

    // A missed word costs less than a damaged one.
    private const float Missed = 1, Damaged = 1.5f;

    public static float[] Of(Example example, LatticeBuilder builder, TokenList scratch, List<int> edges, IReadOnlyList<Word> words)
    {
        var (lattice, text) = (builder.Lattice, builder.Line.Text);
        float[] losses = new float[edges.Count];
        for (int i = 0; i < losses.Length && example.Ends is { } ends; i++)
        {
            var edge = lattice[edges[i]];
            int start = text.SourceOffset(edge.Start), end = text.SourceOffset(edge.End);
            int before = start == 0 ? -1 : Array.BinarySearch(ends, start), last = Array.BinarySearch(ends, end);
            bool startsRight = start == 0 || before >= 0;
            int first = start == 0 ? 0 : startsRight ? before + 1 : ~before;
            losses[i] = !startsRight || last != first ? 0.5f + (0.5f * ((last < 0 ? ~last : last) - first + 1))
                : example.Words is not null ? OfTags(words[edge.Entry], example.Words[first])
                : example.LikelyTags?[first] is { } likely && (likely.Tag, likely.SubTag) != (words[edge.Entry].Plain.Pos.Tag, words[edge.Entry].Plain.Pos.SubTag) ? WrongSubTag : 0;
        }

        if (example.Normal is { } normal)
        {
            var spans = edges.ConvertAll(i =>
            {
                scratch.SetEdge(builder, i, 0);
                return (lattice[i].Start, lattice[i].End, Normal: scratch.Mended.ToString());
            });
            int[] regrets = NormalRegrets.Of(text.Chars.ToString(), normal, spans);
            for (int i = 0; i < losses.Length; i++)
            {
                bool isEdited = !text.Chars[spans[i].Start..spans[i].End].SequenceEqual(spans[i].Normal);
                losses[i] += (isEdited ? Damaged : Missed) * Math.Min(regrets[i], 1.5f);
            }
        }

        return losses;
    }

    private static float OfTags(Word word, TaggedWord gold)
    {
        bool isLexical = word.Source != WordSource.Placeholder && word.Departure is null;
        return word.Pos.Tag != gold.Pos.Tag ? WrongTag
            : (word.Pos.SubTag != gold.Pos.SubTag ? WrongSubTag : 0)
            + (word.Pos.ConjugationForm != gold.Pos.ConjugationForm ? WrongDetail : 0)
            + (isLexical && (word.Lemma != Word.Fold(gold.Lemma) || (word.Representative.Length > 0 && word.Reading != gold.Reading)) ? WrongDetail : 0);
    }
}
