using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Mecab;

/// <summary>Turns a MeCab dictionary's rows into words, and adds those that noise and users' words need.</summary>
internal sealed class MecabWords(MatrixDefinition matrix)
{
    // What a word costs for being spelled in kana, and the most that it may cost to be given that spelling.
    private const int KanaCost = 1500, MostCostForKana = 7000;

    // jumandic has seven fields, four of them the tag. IPADIC and UniDic have a tag of six, and UniDic more fields.
    private const int JumanFields = 7, JumanTagFields = 4, OtherTagFields = 6, MostIpadicFields = 12;

    // A longer field where a part of the tag should be is something else.
    private const int LongestTagPart = 13;

    private readonly Dictionary<string, PartOfSpeech> _tags = [];
    private char _nextPlaceholder = Word.FirstPlaceholder;
    private int _tagFields;

    public List<(char Stem, PartOfSpeech Pos, string Ending)> Paradigms { get; } = [];

    public string NewPlaceholder() => $"{_nextPlaceholder++}";

    /// <param name="row">A row of the file at <paramref name="path"/>.</param>
    /// <param name="path">For messages.</param>
    /// <param name="placeholder">For a row of unk.def, the key that stands for its category.</param>
    public Word Of(MecabRow row, string path, string? placeholder = null)
    {
        Check(row, path);
        if (_tagFields == 0)
        {
            _tagFields = row.Fields.Count <= JumanFields ? JumanTagFields : OtherTagFields;
        }

        string tag = string.Join(',', Enumerable.Range(0, _tagFields).Select(i => TagPart(Field(row, i))));
        if (!_tags.TryGetValue(tag, out var pos))
        {
            string[] parts = tag.Split(',');
            _tags[tag] = pos = new PartOfSpeech(parts[0], string.Join(',', parts[1..^2]), parts[^2], parts[^1]);
        }

        // UniDic has the reading before the lemma.
        bool isUniDic = row.Fields.Count > MostIpadicFields;
        string lemma = Field(row, _tagFields + (isUniDic ? 1 : 0));
        string reading = Field(row, _tagFields + (isUniDic ? 0 : 1));
        string key = placeholder ?? row.Surface;
        (lemma, reading) = placeholder is null ? (lemma.Length > 0 ? lemma : key, reading) : (key, "");
        bool startsWithTag = row.Feature.StartsWith(tag + ",", StringComparison.Ordinal);
        return new Word(key, pos, lemma, reading, placeholder is null ? WordSource.Juman : WordSource.Placeholder)
        {
            Representative = startsWithTag ? row.Feature[tag.Length..] : row.Feature,
            Left = (ushort)row.Left,
            Right = (ushort)row.Right,
            Score = MatrixDefinition.Score(row.Cost),
            Uses = GuessUses(key, row.Cost),
        };
    }

    /// <summary>The common words in hiragana, which noise is mostly found in and IPADIC lacks: がっこう.</summary>
    public static IEnumerable<Word> InKana(List<Word> words)
    {
        var spelled = words.Select(word => (word.Key, word.Pos.Tag)).ToHashSet();
        return words
            .Where(word => word.Source == WordSource.Juman && -word.Score <= MostCostForKana)
            .Where(word => word.Reading.Length > 2 && word.Reading.All(Kana.IsKana) && !word.Key.Any(Kana.IsKatakana))
            .Where(word => !word.Pos.SubTag.StartsWith(JumanSubTag.ProperNoun, StringComparison.Ordinal))
            .Where(word => !spelled.Contains((Kana.ToHiragana(word.Reading), word.Pos.Tag)))
            .Select(word => new Word(
                Kana.ToHiragana(word.Reading), word.Pos, word.Lemma, word.Reading, WordSource.Derived)
            {
                Representative = word.Representative,
                Left = word.Left,
                Right = word.Right,
                Score = MatrixDefinition.Score(KanaCost - word.Score),
            });
    }

    /// <summary>For each tag and conjugation type, the forms of a typical word, its stem a placeholder.</summary>
    public IEnumerable<Word> ParadigmForms(List<Word> words)
    {
        var kinds = words
            .Where(word => word.Source == WordSource.Juman)
            .GroupBy(word => word.Pos with { ConjugationForm = "*" });
        foreach (var kind in kinds.OrderByDescending(kind => kind.Count()).Take(Word.Placeholders / 2))
        {
            // Ids that many words share belong to the tag, and not to some one word.
            var shared = kind.CountBy(word => word.Left).ToDictionary();
            var typical = kind.Where(word => word.Key == word.Lemma).MaxBy(word => shared[word.Left]);
            if (typical is null || (EndingOf(typical) is var ending && typical.Key == ending))
            {
                continue;
            }

            string placeholder = NewPlaceholder(), stem = typical.Key[..^ending.Length];
            Paradigms.Add((placeholder[0], typical.Pos, ending));
            bool IsForm(Word word) =>
                word.Lemma == typical.Lemma && word.Key.StartsWith(stem, StringComparison.Ordinal);
            var forms = ending.Length == 0 ? [typical] : kind.Where(IsForm);
            foreach (var form in forms.DistinctBy(form => (form.Key, form.Pos)))
            {
                string own = form.Key[stem.Length..];
                yield return new Word(placeholder + own, form.Pos, placeholder + ending, own, WordSource.Placeholder)
                {
                    Representative = "",
                    Left = form.Left,
                    Right = form.Right,
                    Score = MatrixDefinition.Score(MostCostForKana),
                };
            }
        }
    }

    private static string Field(MecabRow row, int index) =>
        index < row.Fields.Count && row.Fields[index] != "*" ? row.Fields[index] : "";

    private static string TagPart(string field) =>
        field.Length is > 0 and <= LongestTagPart ? field.Replace(',', '、') : "*";

    // There are no counts to lay the model out by, but short, cheap words in hiragana are the frequent ones.
    private static int GuessUses(string key, int cost)
    {
        const int RareCost = 12_000, CostPerUse = 500, HiraganaUses = 256, OtherUses = 16, WidestShift = 30;
        int uses = Math.Max(RareCost - cost, 0) / CostPerUse * (key.All(Kana.IsHiragana) ? HiraganaUses : OtherUses);
        return uses >> Math.Min(2 * key.Length, WidestShift);
    }

    private static string EndingOf(Word word) => word.Pos.ConjugationType switch
    {
        "*" => "",
        ['サ', '変', ..] when word.Key.EndsWith("する", StringComparison.Ordinal) => "する",
        _ => word.Key[^1..],
    };

    private void Check(MecabRow row, string path)
    {
        if ((uint)row.Left >= matrix.Lefts || (uint)row.Right >= matrix.Rights)
        {
            string cause = $"the ids {row.Left} and {row.Right} must be from 0 to {matrix.Lefts - 1} "
                + $"and {matrix.Rights - 1}, as in the matrix";
            throw new KuzureException(cause, path, row.Line);
        }

        if (row.Cost is < short.MinValue or > short.MaxValue)
        {
            throw new KuzureException($"the cost {row.Cost} does not fit 16 bits", path, row.Line);
        }
    }
}
