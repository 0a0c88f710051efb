using System.Globalization;
using Kuzure.Tests.Mecab;

namespace Kuzure.Tests.Analysis;

/// <summary>The promises about surfaces, offsets and normal forms, on seeded random text.</summary>
public class ContractTests
{
    private static readonly string[] Pieces =
    [
        "きょー", "すごーい", "見てます", "ちゃった", "やで", "デス", "ﾏｽ", "ｶﾞ", "ﾞ", "ﾟ", "ー", "ｰ",
        "～", "っ", "ぁ", "あ", "ん", "☆", "・", "ペロ", "！", "w", "学校", "ヌポ", "る",
        " ", "  ", "　", "\t", "\n", "\r\n", "\r", "\0", "\u00A0", "\u2028", "\u3099",
        "\u0301", "\u200D", "\uFE0F", "\uFEFF", "\u0600", "\u1100", "\u1161", "\uF700", "\uF701",
        "👍", "🏽", "🇯", "🇵", "𠮷", "\uD83D", "\uDE00", "@", "#", "(",
        ")", "^", "´", "http://", "a", "1", ".", ",", "\"", "たけぼん",
        "゛", "゜", "か", "ゝ", "ヾ", "⽇", "\u200B", "國", "㌔", "①", "㈱", "𠮟", "\U000E0100", "\uFE00",
        "國が好き！國が好き！國が好き！", "ｶﾞﾝﾊﾞﾚよーｶﾞﾝﾊﾞﾚよーｶﾞﾝﾊﾞﾚよーｶﾞﾝﾊﾞﾚよー", "い見てるしい見てるしい見てるし",
    ];

    private static string RandomText(Random random) => string.Concat(Enumerable.Range(0, random.Next(12))
        .Select(_ => random.Next(8) == 0 ? $"{(char)random.Next(0x10000)}" : Pieces[random.Next(Pieces.Length)]));

    internal static void AssertHolds(Analyzer analyzer, string text, bool keepsGraphemes = true)
    {
        var tokens = analyzer.Analyze(text);
        Assert.Equal(text, string.Concat(tokens.Select(token => token.Surface)));
        Assert.Equal(analyzer.Normalize(text), string.Concat(tokens.Select(token => token.Normal)));
        HashSet<int> graphemes = [.. StringInfo.ParseCombiningCharacters(text)];
        string units = string.Join(' ', text.Select(c => $"{(int)c:X4}"));
        int at = 0;
        foreach (var token in tokens)
        {
            Assert.NotEmpty(token.Surface);
            Assert.True(!keepsGraphemes || graphemes.Contains(at), $"a grapheme is split at {at} of {units}");
            Assert.Equal(at..(at += token.Surface.Length), token.Range);
            Assert.True(analyzer.Level != Level.None || token.Normal == token.Surface);
            Assert.NotEmpty(token.Lemma);
            Assert.NotEmpty(token.Reading);
        }
    }

    [Theory]
    [InlineData(Level.None, Method.Joint)]
    [InlineData(Level.Spelling, Method.Joint)]
    [InlineData(Level.Standard, Method.Joint)]
    [InlineData(Level.Standard, Method.Crf)]
    [InlineData(Level.Standard, Method.Both)]
    [InlineData(Level.None, Method.Fast)]
    [InlineData(Level.Standard, Method.Fast)]
    public void The_default_model_keeps_the_contract(Level level, Method method)
    {
        var analyzer = Analyzer.Default.WithLevel(level).WithMethod(method);
        var withWords = analyzer.WithNames(["たけぼん"])
            .WithWords(UserDictionary.Parse(["ヌポる,動詞,,調べる", "ｶﾞ", "ペロ,名詞,,犬"]));
        var random = new Random(1);
        for (int i = 0; i < 5000; i++)
        {
            AssertHolds(i % 3 == 0 ? withWords : analyzer, RandomText(random));
        }
    }

    [Theory]
    [InlineData(Level.None, Method.BuiltIn)]
    [InlineData(Level.Standard, Method.BuiltIn)]
    [InlineData(Level.Standard, Method.Joint)]
    public void An_imported_dictionary_keeps_the_contract(Level level, Method method)
    {
        var (analyzer, random) = (TinyDictionary.Analyzer.WithLevel(level).WithMethod(method), new Random(2));
        for (int i = 0; i < 5000; i++)
        {
            AssertHolds(analyzer, RandomText(random), keepsGraphemes: level != Level.None);
        }
    }

    [Theory]
    [InlineData(Method.Joint)]
    [InlineData(Method.Crf)]
    [InlineData(Method.Both)]
    [InlineData(Method.BuiltIn)]
    public void No_method_splits_a_mora_that_it_rewrites(Method method)
    {
        var analyzer = (method == Method.BuiltIn ? TinyDictionary.Analyzer : Analyzer.Default).WithMethod(method);
        var tokens = analyzer.Analyze("全部食べちゃった。飲んじゃった。寝なきゃ。行かなくちゃ。そりゃそうだ。");
        Assert.DoesNotContain(tokens, token => token.Surface[0] == 'ゃ' && !token.Normal.StartsWith('ゃ'));
        Assert.Contains("食べてしまった", string.Concat(tokens.Select(token => token.Normal)), StringComparison.Ordinal);
    }

    [Fact]
    public void White_space_is_never_part_of_a_word()
    {
        var random = new Random(3);
        var words = Enumerable.Range(0, 3000)
            .Select(_ => string.Join(' ', random.GetItems(Pieces[..25], 6)))
            .SelectMany(Analyzer.Default.Analyze);
        Assert.DoesNotContain(words, token => token.Surface[1..].Contains(' ', StringComparison.Ordinal));
    }
}
