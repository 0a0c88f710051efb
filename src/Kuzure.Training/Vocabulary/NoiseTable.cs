using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Text;

namespace Kuzure.Training.Vocabulary;

/// <summary>A rule of noise.tsv for one typed string, with its placeholders filled in.</summary>
internal sealed record NoiseSource(TableRow Row, int After, string Typed, string Tail, string Normal, RuleOptions Options)
{
    public string Kind => Row[0];

    public int Samples => Row.Number(5);

    /// <summary>Its cost where no weights are learned, in nats.</summary>
    public double Cost => Row.Number(6) / 10.0;

    /// <summary>See <see cref="NoiseRule.Floor"/>.</summary>
    public short Floor { get; set; } = short.MinValue;

    /// <summary>Whether what it matches is hardly found in clean text: ー after hiragana, ～, a small vowel in hiragana.</summary>
    public bool LooksNoisy => Typed.Any("～ぁぃぅぇぉ".Contains) || (Typed[0] == 'ー' && !MayFollow('ア'));

    public bool MayFollow(char before) => (After & (1 << (int)CharInfo.SoundOf(before))) != 0;
}

/// <summary>Reads noise.tsv, which explains its columns.</summary>
internal static class NoiseTable
{
    // The letter for each Sound, in its order.
    private const string Sounds = "*aiueoAIUEOnqKL", Vowels = " あいうえおアイウエオ";

    public static List<NoiseSource> Read(Tables tables) => [.. tables.Read("noise.tsv", 7).SelectMany(Expand)];

    private static IEnumerable<NoiseSource> Expand(TableRow row)
    {
        var options = RuleOptions.None;
        foreach (string name in row[7].Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            options |= Enum.TryParse(name, ignoreCase: true, out RuleOptions option) ? option : throw row.Bad($"no option is called {name}");
        }

        var sounds = (row[1] == "*" ? Sounds : row[1])
            .Select(letter => Sounds.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var sound ? sound : throw row.Bad($"'{letter}' names no sound"));
        return from sound in sounds
               from typed in row[2].Split('|')
               group 1 << sound by (Typed: Fill(typed, sound), Tail: Fill(row[3], sound), Normal: Fill(row[4], sound)) into same
               select new NoiseSource(row, same.Distinct().Sum(), same.Key.Typed, same.Key.Tail, same.Key.Normal, options);
    }

    private static string Fill(string text, int sound)
    {
        char vowel = sound < Vowels.Length ? Vowels[sound] : ' ', small = (char)(vowel - 1);
        char other = Kana.IsHiragana(small) ? Kana.ToKatakana(small) : Kana.ToHiragana(small);
        return text == "-" ? "" : Word.Fold(text.Replace("{v}", $"{vowel}", StringComparison.Ordinal)
            .Replace("{s}", $"{small}", StringComparison.Ordinal).Replace("{S}", $"{other}", StringComparison.Ordinal));
    }
}
