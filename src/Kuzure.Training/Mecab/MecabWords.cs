using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Mecab;

/// <summary>Turns a MeCab dictionary's rows into words, and adds those that noise and users' words need.</summary>
internal sealed class MecabWords(MatrixDefinition matrix)
{
    // What a word costs for being spelled in kana, and the most that it may cost as it is to be given that spelling.
    private const int KanaCost = 1500, MostCostForKana = 7000;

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
        if ((uint)row.Left >= matrix.Lefts || (uint)row.Right >= matrix.Rights)
        {
            throw new KuzureException($"the ids {row.Left} and {row.Right} must be from 0 to {matrix.Lefts - 1} and {matrix.Rights - 1}, as in matrix.def", path, row.Line);
        }

        if (row.Cost is < short.MinValue or > short.MaxValue)
        {
            throw new KuzureException($"the cost {row.Cost} does not fit 16 bits", path, row.Line);
        }

        // jumandic has seven fields, four of them the tag. IPADIC and UniDic have a tag of six, and UniDic then the reading before the lemma.
        var fields = row.Fields;
        _tagFields = _tagFields > 0 ? _tagFields : fields.Count <= 7 ? 4 : 6;
        string Field(int index) => index < fields.Count && fields[index] is not ("" or "*") ? fields[index] : "";
        string tag = string.Join(',', Enumerable.Range(0, _tagFields).Select(i => Field(i) is { Length: > 0 and < 14 } part ? part.Replace(',', '、') : "*"));
        if (!_tags.TryGetValue(tag, out var pos))
        {
            string[] parts = tag.Split(',');
            _tags[tag] = pos = new PartOfSpeech(parts[0], string.Join(',', parts[1..^2]), parts[^2], parts[^1]);
        }

        bool isUniDic = fields.Count > 12;
        string lemma = Field(_tagFields + (isUniDic ? 1 : 0)), reading = Field(_tagFields + (isUniDic ? 0 : 1));
        string key = placeholder ?? row.Surface;
        return new Word(key, pos, placeholder ?? (lemma.Length > 0 ? lemma : key), placeholder is null ? reading : "", placeholder is null ? WordSource.Juman : WordSource.Placeholder)
        {
            Representative = row.Feature.StartsWith(tag + ",", StringComparison.Ordinal) ? row.Feature[tag.Length..] : row.Feature,
            Left = (ushort)row.Left,
            Right = (ushort)row.Right,
            Score = MatrixDefinition.Score(row.Cost),

            // There are no counts to lay the model out by, but short, cheap words in hiragana are the frequent ones.
            Uses = Math.Max(12_000 - row.Cost, 0) / 500 * (key.All(Kana.IsHiragana) ? 256 : 16) >> Math.Min(2 * key.Length, 30),
        };
    }

    /// <summary>The common words in hiragana, which noise is mostly found in and IPADIC lacks: がっこう for がっこー.</summary>
    public static IEnumerable<Word> InKana(List<Word> words)
    {
        var spelled = words.Select(word => (word.Key, word.Pos.Tag)).ToHashSet();
        return words.Where(word => word.Source == WordSource.Juman && -word.Score <= MostCostForKana && word.Reading.Length > 2 && word.Reading.All(Kana.IsKana)
                && !word.Key.Any(Kana.IsKatakana) && !word.Pos.SubTag.StartsWith("固有名詞", StringComparison.Ordinal) && !spelled.Contains((Kana.ToHiragana(word.Reading), word.Pos.Tag)))
            .Select(word => Like(word, Kana.ToHiragana(word.Reading), word.Lemma, word.Reading, WordSource.Derived, word.Score - KanaCost, word.Representative));
    }

    /// <summary>For each tag and conjugation type, the forms of a typical word with a placeholder for its stem.</summary>
    public IEnumerable<Word> ParadigmForms(List<Word> words)
    {
        var kinds = words.Where(word => word.Source == WordSource.Juman).GroupBy(word => word.Pos with { ConjugationForm = "*" });
        foreach (var kind in kinds.OrderByDescending(kind => kind.Count()).Take(Word.Placeholders / 2))
        {
            // Ids that many words share belong to the tag, and not to some one word.
            var shared = kind.CountBy(word => word.Left).ToDictionary();
            var typical = kind.Where(word => word.Key == word.Lemma).OrderByDescending(word => shared[word.Left]).FirstOrDefault();
            string ending = kind.Key.ConjugationType == "*" || typical is null ? "" : typical.Key.EndsWith("する", StringComparison.Ordinal) && kind.Key.ConjugationType.StartsWith("サ変", StringComparison.Ordinal) ? "する" : typical.Key[^1..];
            if (typical is null || typical.Key == ending)
            {
                continue;
            }

            string placeholder = NewPlaceholder(), stem = typical.Key[..^ending.Length];
            Paradigms.Add((placeholder[0], typical.Pos, ending));
            var forms = ending.Length == 0 ? [typical] : kind.Where(word => word.Lemma == typical.Lemma && word.Key.StartsWith(stem, StringComparison.Ordinal));
            foreach (var form in forms.DistinctBy(form => (form.Key, form.Pos)))
            {
                yield return Like(form, placeholder + form.Key[stem.Length..], placeholder + ending, form.Key[stem.Length..], WordSource.Placeholder, -MostCostForKana, "");
            }
        }
    }

    private static Word Like(Word word, string key, string lemma, string reading, WordSource source, int score, string fields) =>
        new(key, word.Pos, lemma, reading, source) { Representative = fields, Left = word.Left, Right = word.Right, Score = MatrixDefinition.Score(-score) };
}
