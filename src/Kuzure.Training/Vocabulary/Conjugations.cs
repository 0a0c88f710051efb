using System.Text.RegularExpressions;
using Kuzure.Lexicon;

namespace Kuzure.Training.Vocabulary;

/// <summary>One form of a word. Its reading is empty if the word's is unknown.</summary>
internal readonly record struct ConjugatedForm(string Key, PartOfSpeech Pos, string Reading);

/// <summary>The ending of each form of each conjugation type, read off the dictionary's own words.</summary>
internal sealed class Conjugations
{
    // What the name of each classical form has in it.
    private const string Classical = "文語";

    private readonly SortedDictionary<string, TypeEndings> _types = new(StringComparer.Ordinal);
    private readonly List<(Regex Form, string[] KeptBy)> _rareForms;
    private readonly Dictionary<(string Tag, string Form), bool> _isUsed = [];

    public Conjugations(IEnumerable<Word> dictionary, Tables tables)
    {
        _rareForms = [.. tables.ReadOrBuiltIn("rare-forms.tsv", 1)
            .Select(row => (row.Pattern($"^({row[0]})$"), row.Items(1)))];
        var lexemes = dictionary
            .Where(word => word.Pos.IsVerbOrAdjective() && word.Source == WordSource.Juman)
            .GroupBy(word => (word.Pos.ConjugationType, word.Lemma, word.Representative));
        foreach (var forms in lexemes)
        {
            var (type, lemma, _) = forms.Key;
            if (!_types.ContainsKey(type) && RegularStem(forms) is { } stem)
            {
                var endings = forms.Select(word => (word.Pos.ConjugationForm, word.Key[stem.Length..]));
                _types[type] = new TypeEndings(lemma[stem.Length..], [.. endings.Distinct()]);
            }
        }
    }

    public bool Knows(string type) => _types.ContainsKey(type);

    /// <summary>What follows the stem in the dictionary form.</summary>
    public string Ending(string type) => _types[type].OfLemma;

    /// <summary>Whether text uses a form. See rare-forms.tsv.</summary>
    public bool IsUsed(PartOfSpeech pos)
    {
        var (tag, form) = (pos.Tag, pos.ConjugationForm);
        if (!_isUsed.TryGetValue((tag, form), out bool isUsed))
        {
            isUsed = !_rareForms.Exists(rare => rare.Form.IsMatch(form) && !rare.KeptBy.Contains(tag));
            _isUsed[(tag, form)] = isUsed;
        }

        return isUsed;
    }

    /// <summary>Every form of a word; only the word itself if it does not conjugate in a known way.</summary>
    public IEnumerable<ConjugatedForm> Forms(string lemma, string reading, PartOfSpeech pos)
    {
        if (!_types.TryGetValue(pos.ConjugationType, out var endings)
            || StemOf(lemma, endings) is not { Length: > 0 } stem)
        {
            return [new(lemma, pos.Conjugates() ? pos with { ConjugationForm = JumanForm.Basic } : pos, reading)];
        }

        string? readingStem = reading.Length > 0 ? StemOf(reading, endings) : null;
        return endings.OfForms.Select(form => new ConjugatedForm(
            stem + form.Ending,
            pos with { ConjugationForm = form.Name },
            readingStem is null ? "" : readingStem + form.Ending));
    }

    /// <summary>The forms that text uses of a present-day word: no classical ones, and no verb's bare stem.</summary>
    public IEnumerable<ConjugatedForm> ModernForms(string lemma, string reading, PartOfSpeech pos) =>
        Forms(lemma, reading, pos)
            .Where(form => IsUsed(form.Pos) && !form.Pos.ConjugationForm.Contains(Classical, StringComparison.Ordinal))
            .Where(form => form.Pos is not { Tag: JumanTag.Verb, ConjugationForm: JumanForm.Stem });

    private static string? StemOf(string lemma, TypeEndings endings) =>
        lemma.EndsWith(endings.OfLemma, StringComparison.Ordinal) ? lemma[..^endings.OfLemma.Length] : null;

    // The stem of a word, if all its forms start with it.
    private static string? RegularStem(IEnumerable<Word> forms)
    {
        string? stem = forms.FirstOrDefault(word => word.Pos.ConjugationForm == JumanForm.Stem)?.Key;
        return stem is not null && forms.All(word => word.Key.StartsWith(stem, StringComparison.Ordinal)) ? stem : null;
    }

    private sealed record TypeEndings(string OfLemma, List<(string Name, string Ending)> OfForms);
}
