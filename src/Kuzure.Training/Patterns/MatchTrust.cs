using System.Runtime.InteropServices;
using Kuzure.Lexicon;
using Kuzure.Patterns;

namespace Kuzure.Training.Patterns;

/// <summary>
/// Learns which classes of the dictionary's matches a guess may take. Guesses are for words that training hardly saw,
/// so only such words are counted.
/// </summary>
internal static class MatchTrust
{
    private const int MostUses = 6;

    // A class starts with this many cases in its favour if its words are plain, and against it if they are variants.
    private const int Prior = 2;

    // A variant is an edit, and must be right this many times for each time that it is wrong.
    private const int VariantOdds = 3;

    public static byte[] Learn(SystemDictionary words, StepCorpus corpus)
    {
        int[] uses = new int[words.Entries.Length];
        ForEachMatch(words, corpus, (entry, _, _) => uses[entry]++);

        int[] right = new int[MatchClass.Count(words)], wrong = new int[right.Length];
        ForEachMatch(words, corpus, (entry, match, isRight) =>
            (isRight ? right : wrong)[match] += uses[entry] <= MostUses ? 1 : 0);

        bool[] isVariant = new bool[words.Forms.Length];
        foreach (var entry in words.Entries.Span)
        {
            isVariant[entry.Form] |= entry.IsVariant;
        }

        byte[] trust = new byte[(right.Length + 7) / 8];
        int classesPerForm = right.Length / words.Forms.Length;
        for (int match = 0; match < right.Length; match++)
        {
            bool isTrusted = isVariant[match / classesPerForm]
                ? right[match] >= Prior + (VariantOdds * wrong[match])
                : right[match] + Prior > wrong[match];
            trust[match >> 3] |= (byte)((isTrusted ? 1 : 0) << (match & 7));
        }

        return trust;
    }

    // A match that is shorter than the right word loses to it anyway, and so says nothing.
    private static void ForEachMatch(SystemDictionary words, StepCorpus corpus, Action<int, int, bool> count)
    {
        var (trie, entries) = (words.Trie, words.Entries);
        foreach (var sample in corpus.Samples)
        {
            ReadOnlySpan<CharInfo> chars = CollectionsMarshal.AsSpan(corpus.Chars)[sample.At..];
            var (step, node) = (corpus.Steps[sample.Right], trie.Root);
            for (int length = 1; trie.Step(ref node, chars[length - 1].Code); length++)
            {
                bool more = node.HasEntries && length >= step.Length;
                for (int i = node.FirstEntry; more; more = !entries[i++].IsLast)
                {
                    bool isRight = length == step.Length && (!entries[i].IsVariant || step.Kind != StepKind.Plain);
                    count(i, MatchClass.Of(entries[i], chars, length), isRight);
                }
            }
        }
    }
}
