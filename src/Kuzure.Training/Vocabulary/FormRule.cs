using System.Text.RegularExpressions;
using Kuzure.Text;

namespace Kuzure.Training.Vocabulary;

/// <summary>A row of forms.tsv, which explains its columns.</summary>
internal sealed class FormRule
{
    private static readonly string[] OptionNames = ["lemma", "common", "actual", "new", "form", "pos", "keep", "spelling", "left", "right", "after", "before"];

    private readonly TableRow _row;
    private readonly Regex _tag, _part;
    private readonly Regex? _lemma;
    private readonly Dictionary<string, string> _options;

    public FormRule(TableRow row)
    {
        _row = row;
        _options = row[7].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(option => option.Split('=', 2)).ToDictionary(option => option[0], option => option[^1]);
        if (row[1] is not ("spelling" or "standard") || _options.Keys.Except(OptionNames).Any())
        {
            throw row.Bad($"the level must be spelling or standard, and the options among {string.Join(", ", OptionNames)}");
        }

        (_tag, _part) = (Pattern(row[2])!, Pattern(row[3])!);
        _lemma = Pattern(Option("lemma"));
        (After, Before) = (Pattern(Option("after")), Pattern(Option("before")));
        Samples = row.Number(6);
    }

    public string Kind => _row[0];

    public int Samples { get; }

    /// <summary>What the words before and after its variants must be, if anything.</summary>
    public Regex? After { get; }

    public Regex? Before { get; }

    public bool IsForCommonWords => _options.ContainsKey("common");

    public bool IsForNewSpellings => _options.ContainsKey("new");

    public bool KeepsPlainEntry => _options.ContainsKey("keep");

    public bool MakesLoanwords => _row[4] == "{hiragana}";

    public bool MakesSlips => _row[4] == "{slips}";

    public bool Fits(PartOfSpeech pos) => _tag.IsMatch(pos.ToString());

    /// <summary>The variants of a word whose tag <see cref="Fits"/>. <paramref name="find"/> resolves a "word/tag" option.</summary>
    public IEnumerable<Word> Apply(Word word, Func<string, Word?> find)
    {
        if (_lemma?.IsMatch(word.Lemma) == false || (word.Remark == JumanDictionary.Potential && _options.ContainsKey("actual")))
        {
            yield break;
        }

        for (var part = _part.Match(word.Key); part.Success; part = part.NextMatch())
        {
            string head = word.Key[..part.Index], tail = word.Key[(part.Index + part.Length)..];
            string normal = _row[5] == "=" ? word.Key : head + part.Result(_row[5]) + tail;

            // The words that a rule adds before or after are kana, and so are their own readings.
            int at = normal.IndexOf(word.Key, StringComparison.Ordinal);
            string reading = word.Reading.Length == 0 && word.Source != WordSource.Placeholder ? "" : normal[..at] + word.Reading + normal[(at + word.Key.Length)..];
            foreach (string key in Typed(word, part, head, tail).Where(key => key.Length > 0 && key != normal).Distinct())
            {
                string spelling = _row[1] == "spelling" ? normal : Option("spelling") is { } mended ? head + mended + tail : key;
                yield return new Word(key, SurfacePos(word.Pos), word.Lemma, reading, word.Source)
                {
                    Representative = word.Representative,
                    Folds = word.Folds,
                    Departure = new Departure(this, word, spelling, normal),
                    Neighbours = (Neighbour("left", find), Neighbour("right", find)),
                };
            }
        }
    }

    private static string MoveVowels(string typed, Word word)
    {
        int at = typed.IndexOf('{', StringComparison.Ordinal);
        return at < 0 ? typed : typed[at + 1] switch
        {
            'E' => word.Reading.Length < 2 || Kana.Vowel(word.Reading[^2]) is not ('あ' or 'お') ? "" : typed[..at] + KanaGrid.Move(word.Reading[^2], 'え') + typed[(at + 3)..],
            var vowel => typed[..(at - 1)] + KanaGrid.Move(typed[at - 1], vowel == 'e' ? 'え' : 'い') + typed[(at + 3)..],
        };
    }

    private IEnumerable<string> Typed(Word word, Match part, string head, string tail) =>
        MakesLoanwords ? [Kana.ToHiragana(word.Key)]
        : MakesSlips ? KanaGrid.Slips(word.Key)
        : _row[4].Split('|').Select(typed => MoveVowels(head + (typed == "-" ? "" : part.Result(typed)) + tail, word));

    private PartOfSpeech SurfacePos(PartOfSpeech pos) =>
        Option("pos")?.Split(',') is [var tag, var sub, var type, var form] ? new PartOfSpeech(tag, sub, type, form)
        : Option("form") is { } name ? pos with { ConjugationForm = name } : pos;

    private Word? Neighbour(string side, Func<string, Word?> find) =>
        Option(side) is { } name ? find(name) ?? throw _row.Bad($"the dictionary has no word {name}") : null;

    private string? Option(string name) => _options.GetValueOrDefault(name);

    private Regex? Pattern(string? pattern)
    {
        try
        {
            return pattern is null ? null : new Regex(pattern, RegexOptions.CultureInvariant);
        }
        catch (RegexParseException e)
        {
            throw _row.Bad(e.Message);
        }
    }
}
