namespace Kuzure.Training.Vocabulary;

/// <summary>The ending of each form of each conjugation type, read off the dictionary's own words.</summary>
internal sealed class Conjugations
{
    private readonly SortedDictionary<string, (string Ending, List<(string Form, string Ending)> Forms)> _types = new(StringComparer.Ordinal);

    public Conjugations(IEnumerable<Word> dictionary)
    {
        var lemmas = dictionary.Where(word => word.Pos.Tag is "動詞" or "形容詞" && word.Source == WordSource.Juman)
            .GroupBy(word => (word.Pos.ConjugationType, word.Lemma, word.Representative));
        foreach (var forms in lemmas)
        {
            var (type, lemma, _) = forms.Key;
            if (!_types.ContainsKey(type) && forms.FirstOrDefault(word => word.Pos.ConjugationForm == "語幹")?.Key is { } stem
                && forms.All(word => word.Key.StartsWith(stem, StringComparison.Ordinal)))
            {
                _types[type] = (lemma[stem.Length..], [.. forms.Select(word => (word.Pos.ConjugationForm, word.Key[stem.Length..])).Distinct()]);
            }
        }
    }

    public IEnumerable<string> Types => _types.Keys;

    /// <summary>What follows the stem in the dictionary form.</summary>
    public string Ending(string type) => _types[type].Ending;

    /// <summary>Every form of a word, with its reading; only the word itself if it does not conjugate in a known way.</summary>
    public IEnumerable<(string Key, PartOfSpeech Pos, string Reading)> Forms(string lemma, string reading, PartOfSpeech pos)
    {
        if (!_types.TryGetValue(pos.ConjugationType, out var type) || !lemma.EndsWith(type.Ending, StringComparison.Ordinal) || lemma == type.Ending)
        {
            return [(lemma, pos.ConjugationType == "*" ? pos : pos with { ConjugationForm = "基本形" }, reading)];
        }

        string stem = lemma[..^type.Ending.Length];
        string? readingStem = reading.Length > 0 && reading.EndsWith(type.Ending, StringComparison.Ordinal) ? reading[..^type.Ending.Length] : null;
        return type.Forms.Select(form => (stem + form.Ending, pos with { ConjugationForm = form.Form }, readingStem is null ? "" : readingStem + form.Ending));
    }
}
