using Kuzure.Text;

namespace Kuzure.Training.Vocabulary;

/// <summary>The project's own additions to the dictionary and removals from it. See words.tsv.</summary>
internal sealed class WordTable
{
    private readonly List<Word> _added = [], _normalOnly = [];
    private readonly HashSet<(string Lemma, string Tag, string SubTag, string Type)> _dropped = [];

    public WordTable(Tables tables, Conjugations conjugations)
    {
        foreach (var row in tables.Read("words.tsv", 2))
        {
            var pos = Tags.Parse(row[1]);
            foreach (var (lemma, reading) in row.Items(0).Select(SplitReading))
            {
                var forms = conjugations.Forms(lemma, reading, pos)
                    .Select(form => new Word(form.Key, form.Pos, lemma, form.Reading, WordSource.Table));
                switch (row[2])
                {
                    case "":
                        _added.AddRange(forms);
                        break;
                    case "normal":
                        _normalOnly.AddRange(forms);
                        break;
                    case "drop":
                        _dropped.Add((lemma, pos.Tag, pos.SubTag, pos.ConjugationType));
                        break;
                    default:
                        throw row.Bad("the third column must be empty, drop or normal");
                }
            }
        }
    }

    /// <summary>Changes the words, and gives the normal forms that are not looked up themselves.</summary>
    public List<Word> ApplyTo(List<Word> words)
    {
        // A word of the table replaces a doubtful entry, and gives way to a certain one.
        var ours = _added.Select(word => (word.Key, word.Pos)).ToHashSet();
        words.RemoveAll(word => IsDropped(word) || (word.IsDoubtful && ours.Contains((word.Key, word.Pos))));
        var known = words.Select(word => (word.Key, word.Pos, word.Lemma)).ToHashSet();
        words.AddRange(_added.Where(word => known.Add((word.Key, word.Pos, word.Lemma))));
        return _normalOnly.FindAll(word => !known.Contains((word.Key, word.Pos, word.Lemma)));
    }

    // 推し/おし has its reading, and a word in kana is its own.
    private static (string Lemma, string Reading) SplitReading(string item) => item.Split('/') switch
    {
        [var word, var reading, ..] => (Word.Fold(word), Word.Fold(reading)),
        _ => (Word.Fold(item), item.All(Kana.IsKana) ? Kana.ToHiragana(item) : ""),
    };

    private bool IsDropped(Word word) =>
        _dropped.Contains((word.Lemma, word.Pos.Tag, word.Pos.SubTag, word.Pos.ConjugationType));
}
