using Kuzure.Text;
using Kuzure.Variants.KanjiWords;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>Finds the pairs that are worth judging, by giving each word a few keys that its variants share.</summary>
internal static class CandidateIndex
{
    // A shorter key with a letter left out would match too many words.
    private const int ShortestNearKey = 6;

    // Limits that keep the time linear in the number of words.
    private const int MostUnlistedKanji = 2, MostNeighbours = 48;

    private const ulong FnvBasis = 0xCBF29CE484222325, FnvPrime = 0x100000001B3;
    private const int NoHolder = -1;

    /// <summary>Each pair once, as indexes into <paramref name="words"/>, the smaller first.</summary>
    public static (int A, int B)[] Pairs(IReadOnlyList<WrittenWord> words, Headwords headwords, int threads = 1)
    {
        var keys = new List<ulong>[words.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        Parallel.For(0, words.Count, options, i => keys[i] = Keys(words[i], headwords));

        // The words with one key form a chain, from the last to the first.
        Dictionary<ulong, int> lastHolders = new(keys.Sum(own => own.Count));
        List<(int Word, int Previous, int Rank)> holders = [];
        int[] pairedWith = new int[words.Count];
        List<(int, int)> pairs = [];
        for (int word = 0; word < words.Count; word++)
        {
            foreach (ulong key in keys[word])
            {
                int last = lastHolders.GetValueOrDefault(key, NoHolder);
                for (int at = last; at != NoHolder; at = holders[at].Previous)
                {
                    int other = holders[at].Word;
                    if (other != word && pairedWith[other] != word)
                    {
                        pairedWith[other] = word;
                        pairs.Add((other, word));
                    }
                }

                // Callers list the commonest words first, so a crowded key loses only pairs of two rare words.
                int rank = last == NoHolder ? 0 : holders[last].Rank + 1;
                if (rank < MostNeighbours)
                {
                    lastHolders[key] = holders.Count;
                    holders.Add((word, last, rank));
                }
            }
        }

        return [.. pairs];
    }

    // FNV-1a. Hiragana are unvoiced, as a compound may voice them.
    private static ulong Hash(ulong hash, ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            hash = (hash ^ (c == 'っ' ? 'つ' : Script.Unvoice(c))) * FnvPrime;
        }

        return hash;
    }

    private static List<ulong> Keys(WrittenWord word, Headwords headwords)
    {
        string text = Script.Widen(word.Text);
        string folded = KanjiAlignment.Fold(text);
        string skeleton = Script.Skeleton(folded);
        ulong seed = Hash(Hash(FnvBasis, word.Conjugation), word.Use);
        List<ulong> keys = [Hash(seed, skeleton.Length > 0 ? skeleton : folded)];
        if (!word.Conjugates)
        {
            keys.Add(Hash(seed, Headwords.KeyOf(text)));
        }

        if (Script.IsKatakana(text))
        {
            string outline = SoundAlignment.Outline(text);
            keys.Add(Hash(seed, outline));
            for (int i = 0; i < outline.Length && outline.Length >= ShortestNearKey; i++)
            {
                keys.Add(Hash(Hash(seed, outline.AsSpan(..i)), outline.AsSpan((i + 1)..)));
            }
        }
        else if (skeleton.Length > 0 && headwords.Readings(word) is [_, ..] listed)
        {
            keys.AddRange(listed.Select(reading => Hash(seed, reading)));
        }
        else if (skeleton.Length is > 0 and <= MostUnlistedKanji)
        {
            AddReadings(keys, seed, folded);
        }

        return keys;
    }

    // Every way to read the rest of a word that the dictionary lacks.
    private static void AddReadings(List<ulong> keys, ulong hash, ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty)
        {
            keys.Add(hash);
        }
        else if (!Kanji.Is(rest[0]))
        {
            AddReadings(keys, Hash(hash, rest[..1]), rest[1..]);
        }
        else
        {
            foreach (var reading in KanjiReadings.Of(rest[0]))
            {
                AddReadings(keys, Hash(hash, reading.Kana), rest[1..]);
            }
        }
    }
}
