using System.Text.RegularExpressions;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.NoisyForms;

/// <summary>A row of forms.tsv, which explains its columns.</summary>
internal sealed class FormRule
{
    private const int KindColumn = 0, LevelColumn = 1, TagColumn = 2, PartColumn = 3;
    private const int TypedColumn = 4, NormalColumn = 5, SamplesColumn = 6, OptionsColumn = 7;

    // The length of {e}, {i} and {E}.
    private const int VowelMarkLength = 3;

    private static readonly string[] OptionNames =
        ["lemma", "common", "actual", "new", "form", "pos", "keep", "spelling", "left", "right", "after", "before"];

    private readonly TableRow _row;
    private readonly Regex _tag, _part;
    private readonly Regex? _lemma;
    private readonly Dictionary<string, string> _options;
    private readonly VariantRule _rule;

    private FormRule(TableRow row)
    {
        _row = row;
        _options = row.Items(OptionsColumn)
            .Select(option => option.Split('=', 2))
            .ToDictionary(option => option[0], option => option[^1]);
        if (row[LevelColumn] is not ("spelling" or "standard") || _options.Keys.Except(OptionNames).Any())
        {
            string names = string.Join(", ", OptionNames);
            throw row.Bad($"the level must be spelling or standard, and the options among {names}");
        }

        _tag = row.Pattern(row[TagColumn]);
        _part = row.Pattern(row[PartColumn]);
        _lemma = PatternOption("lemma");
        _rule = new VariantRule
        {
            Kind = row[KindColumn],
            After = PatternOption("after"),
            Before = PatternOption("before"),
            Samples = row.Number(SamplesColumn),
            IsForCommonWords = _options.ContainsKey("common"),
            IsForNewSpellings = _options.ContainsKey("new"),
            KeepsPlainEntry = _options.ContainsKey("keep"),
            MakesLoanwords = row[TypedColumn] == "{hiragana}",
            MakesSlips = row[TypedColumn] == "{slips}",
        };
    }

    public string Kind => _rule.Kind;

    public static List<FormRule> Read(Tables tables) =>
        [.. tables.Read("forms.tsv", leastColumns: OptionsColumn).Select(row => new FormRule(row))];

    public bool Fits(PartOfSpeech pos) => _tag.IsMatch(pos.ToString());

    /// <summary>The variants of a word whose tag <see cref="Fits"/>.</summary>
    /// <param name="word">A plain word.</param>
    /// <param name="find">Gives the word that a "word/tag" option names.</param>
    public IEnumerable<Word> Apply(Word word, Func<string, Word?> find)
    {
        bool isBarredPotential = word.Remark == JumanDictionary.Potential && _options.ContainsKey("actual");
        if (isBarredPotential || _lemma?.IsMatch(word.Lemma) == false)
        {
            yield break;
        }

        for (var part = _part.Match(word.Key); part.Success; part = part.NextMatch())
        {
            string normal = _row[NormalColumn] == "=" ? word.Key : Replace(word, part, part.Result(_row[NormalColumn]));
            string reading = ReadingOf(normal, word);
            foreach (string key in Typed(word, part).Where(key => key.Length > 0 && key != normal).Distinct())
            {
                string spelling = (_row[LevelColumn], Option("spelling")) switch
                {
                    ("spelling", _) => normal,
                    (_, { } mended) => Replace(word, part, mended),
                    _ => key,
                };
                yield return new Word(key, SurfacePos(word.Pos), word.Lemma, reading, word.Source)
                {
                    Representative = word.Representative,
                    Folds = word.Folds,
                    Variation = new Variation(_rule, word, spelling, normal),
                    Neighbours = (Neighbour("left", find), Neighbour("right", find)),
                };
            }
        }
    }

    private static string Replace(Word word, Match part, string text) =>
        word.Key[..part.Index] + text + word.Key[(part.Index + part.Length)..];

    // The words that a rule adds before or after are kana, and so are their own readings.
    private static string ReadingOf(string normal, Word word)
    {
        if (word.Reading.Length == 0 && word.Source != WordSource.Placeholder)
        {
            return "";
        }

        int at = normal.IndexOf(word.Key, StringComparison.Ordinal);
        return normal[..at] + word.Reading + normal[(at + word.Key.Length)..];
    }

    // Fills in {e}, {i} or {E}. Gives an empty string if the word has no such variant.
    private static string MoveVowel(string typed, Word word)
    {
        int at = typed.IndexOf('{', StringComparison.Ordinal);
        if (at < 0)
        {
            return typed;
        }

        char mark = typed[at + 1];
        string tail = typed[(at + VowelMarkLength)..];
        if (mark != 'E')
        {
            return typed[..(at - 1)] + KanaGrid.Move(typed[at - 1], mark == 'e' ? 'え' : 'い') + tail;
        }

        // 凄げえ: the kanji hides the kana that moves.
        bool canFuse = word.Reading.Length >= 2 && Kana.Vowel(word.Reading[^2]) is 'あ' or 'お';
        return canFuse ? typed[..at] + KanaGrid.Move(word.Reading[^2], 'え') + tail : "";
    }

    private IEnumerable<string> Typed(Word word, Match part) => _rule switch
    {
        { MakesLoanwords: true } => [Kana.ToHiragana(word.Key)],
        { MakesSlips: true } => KanaGrid.Slips(word.Key),
        _ => _row[TypedColumn].Split('|')
            .Select(typed => Replace(word, part, typed == "-" ? "" : part.Result(typed)))
            .Select(typed => MoveVowel(typed, word)),
    };

    private PartOfSpeech SurfacePos(PartOfSpeech pos)
    {
        if (Option("pos")?.Split(',') is [var tag, var subTag, var type, var form])
        {
            return new PartOfSpeech(tag, subTag, type, form);
        }

        return Option("form") is { } name ? pos with { ConjugationForm = name } : pos;
    }

    private Word? Neighbour(string side, Func<string, Word?> find) =>
        Option(side) is { } name ? find(name) ?? throw _row.Bad($"the dictionary has no word {name}") : null;

    private string? Option(string name) => _options.GetValueOrDefault(name);

    private Regex? PatternOption(string name) => Option(name) is { } pattern ? _row.Pattern(pattern) : null;
}
