using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Adds the words of the tagged corpora that the dictionary lacks, in all their forms.</summary>
internal static class CorpusWords
{
    public static void Add(List<Word> words, Conjugations conjugations, IEnumerable<(TaggedWord Word, int Fold)> corpus)
    {
        var tags = words.Select(word => word.Pos).ToHashSet();
        var known = words.Select(word => (word.Key, word.Pos.Tag, word.Pos.SubTag)).ToHashSet();
        Dictionary<(string Lemma, string Tag, string SubTag, string Type), StrongBox<int>> foldsOfAdded = [];
        foreach (var (word, fold) in corpus)
        {
            string key = Word.Fold(word.Surface);
            var pos = word.Pos;
            if (known.Contains((key, pos.Tag, pos.SubTag)) || !tags.Contains(pos) || !CanBeAdded(key, pos))
            {
                continue;
            }

            string lemma = pos.Conjugates() ? Word.Fold(word.Lemma) : key;
            var lexeme = (lemma, pos.Tag, pos.SubTag, pos.ConjugationType);
            if (!foldsOfAdded.TryGetValue(lexeme, out var folds))
            {
                var forms = conjugations.Forms(lemma, LemmaReading(key, word.Reading, lemma), pos)
                    .Where(form => conjugations.IsUsed(form.Pos) && tags.Contains(form.Pos))
                    .ToList();
                if (!forms.Exists(form => form.Key == key))
                {
                    continue;
                }

                foldsOfAdded[lexeme] = folds = new StrongBox<int>();
                words.AddRange(forms.Select(form =>
                    new Word(form.Key, form.Pos, lemma, form.Reading, WordSource.Corpus) { Folds = folds }));
            }

            folds.Value |= 1 << fold;
        }
    }

    // Numbers are found by their shape, and the dictionary has all the function words that conjugate.
    private static bool CanBeAdded(string key, PartOfSpeech pos) =>
        Word.CanBeKey(key) && pos.SubTag != JumanSubTag.Numeral && (!pos.Conjugates() || pos.IsVerbOrAdjective());

    // The corpus gives the reading of the form that it has, and the forms differ only in their kana endings.
    private static string LemmaReading(string form, string reading, string lemma)
    {
        int stem = form.AsSpan().CommonPrefixLength(lemma);
        int ending = form.Length - stem;
        bool isReading = reading.All(Kana.IsKana) && reading.Length > ending;
        return isReading ? Kana.ToHiragana(reading[..^ending] + lemma[stem..]) : "";
    }
}
