using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>Makes examples by putting noise into clean lines, as many of each kind as the tables ask.</summary>
internal sealed class NoiseInjector
{
    // Examples of the noise that belongs to a whole line, which no row of a table describes.
    private const int SungLines = 500, KatakanaClauses = 2000, KatakanaPredicates = 700, Repeats = 150;
    private const int ShoutedLines = 3000;

    // One in this many noisy lines is drawn out at its end as well.
    private const int StackedOneIn = 5;

    private const int LongestKatakanaClause = 18, MostShoutedWords = 8, LongestHeld = 12;

    private readonly Random _random = new(1);
    private readonly ChatStyle _style;
    private readonly VariantChanges _variants;
    private readonly RuleChanges _rules;
    private readonly Dictionary<object, int> _made = [];
    private readonly Dictionary<(object Source, Word Word), int> _timesUsed = [];

    public NoiseInjector(IReadOnlyList<Word> words, IReadOnlyList<NoiseSource> rules)
    {
        _style = new ChatStyle(words, _random);
        _variants = new VariantChanges(words);
        _rules = new RuleChanges(rules, _random);
    }

    /// <param name="lines">Clean lines, in random order.</param>
    /// <param name="names">Names that no dictionary has.</param>
    public IEnumerable<IReadOnlyList<MadeUpWord>> Inject(List<CleanWord[]> lines, IEnumerable<string> names)
    {
        IEnumerable<MadeUpWord[]> Make(Func<CleanWord[], MadeUpWord[]?> make, int count) =>
            lines.Select(_ => make(lines[_random.Next(lines.Count)])).OfType<MadeUpWord[]>().Take(count);

        string[] ends = ["", "。", "！"];
        return
        [
            .. lines.Select(line => ByTheTables(_style.Loosen(line))).OfType<MadeUpWord[]>(),
            .. Make(Sung, SungLines),
            .. Make(Shouted, ShoutedLines),
            .. names.Select(Called),
            .. Make(line => InKatakana(line, wholeClause: true), KatakanaClauses),
            .. Make(line => InKatakana(line, wholeClause: false), KatakanaPredicates),
            .. Make(Repeated, Repeats),
            .. _variants.Phrases.Select((variant, i) => (MadeUpWord[])
                [new(variant.Key, variant.Normal, null), new(ends[i % ends.Length], ends[i % ends.Length], null)]),
        ];
    }

    private static MadeUpWord[] Typed(CleanWord[] line, string[] typed) =>
        [.. line.Zip(typed, (word, text) => word.Unchanged with { Typed = text })];

    private static string[] Texts(CleanWord[] line) => Array.ConvertAll(line, word => word.Text);

    private static int LastWord(CleanWord[] line) => Array.FindLastIndex(line, word => !ChatStyle.IsSign(word));

    private MadeUpWord[]? ByTheTables(CleanWord[] line)
    {
        var change = Enumerable.Range(0, line.Length)
            .SelectMany(at => _variants.At(line, at).Concat(_rules.At(line, at)))
            .Where(change => Wear(change) < 1 && _made.GetValueOrDefault(change.Source) < change.Wanted)
            .MinBy(Rank);
        if (change is null)
        {
            return null;
        }

        _made[change.Source] = _made.GetValueOrDefault(change.Source) + 1;
        _timesUsed[(change.Source, change.Word)] = _timesUsed.GetValueOrDefault((change.Source, change.Word)) + 1;
        string[] typed = Texts(line);
        change.Apply(typed);
        if (_random.Next(StackedOneIn) == 0)
        {
            DrawOutEnd(line, typed);
        }

        return Typed(line, typed);
    }

    // How much of its share of a row's examples a word has had.
    private double Wear(NoiseChange change) =>
        _timesUsed.GetValueOrDefault((change.Source, change.Word)) / ((change.Wanted / 4.0) + 8);

    // The change goes first whose row is furthest from its quota, on a word that the row has not worn out.
    private double Rank(NoiseChange change) =>
        (0.5 * _made.GetValueOrDefault(change.Source) / change.Wanted)
        + (0.3 * Math.Pow(Wear(change), 0.25))
        + (0.2 * _random.NextDouble());

    private void DrawOutEnd(CleanWord[] line, string[] typed)
    {
        int last = LastWord(line);
        if (last < 0 || typed[last].Length == 0)
        {
            return;
        }

        CleanWord[] asTyped = [.. line.Zip(typed, (word, text) => word with { Text = text })];
        _rules.Lengthenings(asTyped, last).MaxBy(change => change.Wanted * _random.NextDouble())?.Apply(typed);
    }

    // きたよぉぉぉ: a viewer's line is short, and its last sound is held.
    private MadeUpWord[]? Shouted(CleanWord[] line)
    {
        line = _style.Clause(line);
        int last = LastWord(line);
        if (last < 0 || line.Length > MostShoutedWords || line[last].Word.Pos.SubTag == JumanSubTag.CaseParticle)
        {
            return null;
        }

        string[] typed = Texts(line);
        typed[last] += Held(line[last].Text, line[last].Word.Reading);
        return Typed(line, typed);
    }

    private MadeUpWord[] Called(string name)
    {
        string end = _random.GetItems(["", "", "", "！", "？", "ｗｗ"], 1)[0];
        string held = _random.Next(3) == 0 && name[^1] != 'ー' ? Held(name, name) : "";

        // One ー or small vowel after a name in katakana may be part of it.
        bool isSure = held.Length > 1 || !Kana.IsKatakana(name[^1]);
        return [new(name + (isSure ? held : ""), name, Decoys.AnyNoun), new(end, end, null)];
    }

    // What holds the last sound of a word: marks, its vowel large or small in either script, or a run of each.
    private string Held(string text, string reading)
    {
        const string Vowels = "あいうえお", SmallVowels = "ぁぃぅぇぉ";
        int vowel = reading.Length > 0 ? Vowels.IndexOf(Kana.Vowel(reading[^1]), StringComparison.Ordinal) : -1;
        if (vowel < 0 || !(Kana.IsKana(text[^1]) || Kanji.Is(text[^1])))
        {
            return "";
        }

        string Run(char c, int least) => new(c, least + _random.Next(_random.Next(2) == 0 ? 2 : LongestHeld));
        string marks = Run(_random.Next(3) == 0 ? '～' : 'ー', Kana.IsKatakana(text[^1]) ? 2 : 1);
        string small = Run(SmallVowels[vowel], 1), large = Run(Vowels[vowel], Kana.IsKana(text[^1]) ? 2 : 3);
        string held = _random.GetItems([marks, marks, small, small, large, large, small + large, small + marks], 1)[0];
        return _random.Next(Kana.IsKatakana(text[^1]) ? 2 : 8) == 0 ? Kana.ToKatakana(held) : held;
    }

    // きみーのーそーばーで: a line that is sung or shouted is drawn out all along.
    private MadeUpWord[]? Sung(CleanWord[] line)
    {
        const string NoMarkBefore = "ゃゅょーあいうえお";
        line = _style.SpellOut(_style.Clause(line), oneIn: 1);
        if (line.Length is < 3 or > 9 || line.Sum(word => word.Text.Count(c => !Kana.IsHiragana(c))) > 1)
        {
            return null;
        }

        char mark = _random.Next(3) == 0 ? '～' : 'ー';
        string DrawOut(string word) => string.Concat(word.Select((c, at) =>
        {
            bool isBarred = c == 'っ' || (at + 1 < word.Length && NoMarkBefore.AsSpan().Contains(word[at + 1]));
            return Kana.IsHiragana(c) && !isBarred && _random.Next(4) > 0 ? $"{c}{mark}" : $"{c}";
        }));

        return Typed(line, Array.ConvertAll(Texts(line), DrawOut));
    }

    // オナカスイタ, and 新作キター.
    private MadeUpWord[]? InKatakana(CleanWord[] line, bool wholeClause)
    {
        line = _style.Clause(line);
        int last = LastWord(line);
        int verb = Array.FindLastIndex(line, word => word.Word.Pos.Tag == JumanTag.Verb);
        int first = wholeClause ? 0 : verb;
        if (first < 0 || last < first || (wholeClause && last == 0))
        {
            return null;
        }

        line = [.. line[..first], .. _style.SpellOut(line[first..], oneIn: 1)];
        string run = string.Concat(Texts(line[first..(last + 1)]));
        bool followsKatakana = first > 0 && line[first - 1].Text[^1] is var c && (Kana.IsKatakana(c) || c == 'ー');
        if (!run.All(Kana.IsHiragana) || run.Length is < 2 or > LongestKatakanaClause || followsKatakana)
        {
            return null;
        }

        string[] typed = Texts(line);
        int at = Array.FindLastIndex(line, word => word.Word.Pos.Tag == JumanTag.Suffix);
        if (at >= first && _random.Next(2) == 0)
        {
            _variants.At(line, at).FirstOrDefault(change => change.Wanted >= 200)?.Apply(typed); // ミテル
        }

        if (_random.Next(wholeClause ? StackedOneIn : 2) == 0)
        {
            DrawOutEnd(line, typed);
        }

        return Typed(line, [.. typed[..first], .. typed[first..].Select(Kana.ToKatakana)]);
    }

    // いやいやいやそれは: the surplus goes with the second of the words.
    private MadeUpWord[]? Repeated(CleanWord[] line)
    {
        line = _style.Clause(line);
        if (line is not [{ Text.Length: 2 or 3, Word.Pos.Tag: JumanTag.Interjection or JumanTag.Adverb } first, _, ..]
            || !first.Text.All(Kana.IsHiragana))
        {
            return null;
        }

        var run = first.Unchanged with { Typed = string.Concat(Enumerable.Repeat(first.Text, 2 + _random.Next(2))) };
        return [first.Unchanged, run, .. line[1..].Select(word => word.Unchanged)];
    }
}
