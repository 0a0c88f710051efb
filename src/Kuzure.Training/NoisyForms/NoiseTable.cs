using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.NoisyForms;

/// <summary>A rule for one typed string: of noise.tsv, with its placeholders filled in, or a learned one.</summary>
internal sealed record NoiseSource(
    string Kind,
    int After,
    string Typed,
    string Tail,
    string Normal,
    RuleOptions Options)
{
    /// <summary>The row of the table that it comes from, if any.</summary>
    public TableRow? Row { get; init; }

    /// <summary>How many made-up examples all the rules of its <see cref="Origin"/> get together.</summary>
    public int Samples { get; init; }

    /// <summary>Its cost where no weights are learned, in nats.</summary>
    public double Cost { get; init; }

    public object Origin => (object?)Row ?? Kind;

    public bool IsWide => Options.HasFlag(RuleOptions.Wide);

    /// <summary>See <see cref="NoiseRule.Floor"/>.</summary>
    public short Floor { get; set; } = short.MinValue;

    /// <summary>Whether clean text hardly has what it matches: ー after hiragana, ～, a small hiragana vowel.</summary>
    public bool LooksNoisy => Typed.Any("～ぁぃぅぇぉ".Contains) || (Typed[0] == 'ー' && !MayFollow('ア'));

    public bool MayFollow(char before) => (After & (1 << (int)CharInfo.SoundOf(before))) != 0;
}

/// <summary>Reads noise.tsv, which explains its columns.</summary>
internal static class NoiseTable
{
    public const int KindColumn = 0, AfterColumn = 1, TypedColumn = 2, TailColumn = 3;
    public const int NormalColumn = 4, SamplesColumn = 5, CostColumn = 6, OptionsColumn = 7;

    /// <summary>The mask of a rule that may follow anything.</summary>
    public const int AnySound = (2 << (int)Sound.LongMark) - 1;

    private const double CostsPerNat = 10;

    // The letter for each Sound in its order, and the vowel of those that have one.
    private const string SoundLetters = "*aiueoAIUEOnqKL", SoundVowels = " あいうえおアイウエオ";

    public static List<NoiseSource> Read(Tables tables) =>
        [.. tables.Read("noise.tsv", leastColumns: OptionsColumn).SelectMany(Expand)];

    // The sounds after which a row comes to the same strings share a rule.
    private static IEnumerable<NoiseSource> Expand(TableRow row)
    {
        var options = Options(row);
        return from sound in Sounds(row)
               from typed in row[TypedColumn].Split('|')
               let tail = Fill(row[TailColumn], sound)
               let normal = Fill(row[NormalColumn], sound)
               group 1 << sound by (Typed: Fill(typed, sound), Tail: tail, Normal: normal) into masks
               let after = masks.Distinct().Sum()
               let strings = masks.Key
               select new NoiseSource(row[KindColumn], after, strings.Typed, strings.Tail, strings.Normal, options)
               {
                   Row = row,
                   Samples = row.Number(SamplesColumn),
                   Cost = row.Number(CostColumn) / CostsPerNat,
               };
    }

    private static RuleOptions Options(TableRow row)
    {
        var options = RuleOptions.None;
        foreach (string name in row.Items(OptionsColumn))
        {
            bool isKnown = Enum.TryParse(name, ignoreCase: true, out RuleOptions option);
            options |= isKnown ? option : throw row.Bad($"no option is called {name}");
        }

        return options;
    }

    private static IEnumerable<int> Sounds(TableRow row)
    {
        foreach (char letter in row[AfterColumn] == "*" ? SoundLetters : row[AfterColumn])
        {
            int sound = SoundLetters.IndexOf(letter, StringComparison.Ordinal);
            yield return sound >= 0 ? sound : throw row.Bad($"'{letter}' names no sound");
        }
    }

    private static string Fill(string text, int sound)
    {
        if (text == "-")
        {
            return "";
        }

        // In Unicode each small vowel stands just before its large one.
        char vowel = sound < SoundVowels.Length ? SoundVowels[sound] : ' ';
        char small = (char)(vowel - 1);
        char smallInOtherScript = Kana.IsHiragana(small) ? Kana.ToKatakana(small) : Kana.ToHiragana(small);
        return Word.Fold(text
            .Replace("{v}", $"{vowel}", StringComparison.Ordinal)
            .Replace("{V}", $"{(char)(smallInOtherScript + 1)}", StringComparison.Ordinal)
            .Replace("{s}", $"{small}", StringComparison.Ordinal)
            .Replace("{S}", $"{smallInOtherScript}", StringComparison.Ordinal));
    }
}
