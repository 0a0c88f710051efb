using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>The project's additions to the dictionary and removals from it. See words.tsv, slang.tsv.</summary>
internal sealed class WordTable
{
    private const string SlangTable = "slang.tsv";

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

        if (tables.Has(SlangTable))
        {
            _added.AddRange(tables.Read(SlangTable, 2).SelectMany(row => Slang(row, conjugations)));
        }
    }

    public IReadOnlyList<Word> Added => _added;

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

    private static IEnumerable<Word> Slang(TableRow row, Conjugations conjugations)
    {
        string lemma = Word.Fold(row[0]);
        var pos = Tags.Parse(row[1]);
        string reading = (row[2].Length > 0 ? row[2] : row[0]).AsReading();
        if (reading.Length == 0)
        {
            throw row.Bad("a word that is not in kana needs its reading, in kana, in the third column");
        }

        if (pos.Conjugates() && !conjugations.Knows(pos.ConjugationType))
        {
            throw row.Bad($"{pos.ConjugationType} is not a conjugation type");
        }

        return conjugations.ModernForms(lemma, reading, pos)
            .Select(form => new Word(form.Key, form.Pos, lemma, form.Reading, WordSource.Slang));
    }

    // 推し/おし has its reading, and a word in kana is its own.
    private static (string Lemma, string Reading) SplitReading(string item) => item.Split('/') switch
    {
        [var word, var reading, ..] => (Word.Fold(word), Word.Fold(reading)),
        _ => (Word.Fold(item), item.AsReading()),
    };

    private bool IsDropped(Word word) =>
        _dropped.Contains((word.Lemma, word.Pos.Tag, word.Pos.SubTag, word.Pos.ConjugationType));
}
