using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Text;

public class ChantTests
{
    [Theory]
    [InlineData("時間の浪費時間の浪費時間の浪費時間の浪費", "時間|の|浪費|時間|の|浪費|(時間)|(の)|(浪費)|(時間)|(の)|(浪費)")]
    [InlineData("今年も優勝！今年も優勝！今年も優勝！", "今年|も|優勝|！|今年|も|優勝|！|(今年)|(も)|(優勝)|(！)")]
    [InlineData("必勝日本の優勝日本の優勝日本の優勝", "必勝|日本|の|優勝|日本|の|(優勝)|(日本)|(の)|優勝")]
    public void The_units_that_are_cut_are_tokens_with_no_normal_form(string line, string words)
    {
        var tokens = Analyzer.Default.Analyze("前\n" + line).Skip(2).ToList();
        string Marked(Token token) => token.Normal.Length == 0 ? $"({token.Surface})" : token.Surface;
        Assert.Equal(words, string.Join('|', tokens.Select(Marked)));
        Assert.All(tokens, token => Assert.Equal(token.Surface, token.Lemma));
    }

    [Theory]
    [InlineData(Level.None, "こをかうさんこをかうさんこをかうさんこをかうさん")]
    [InlineData(Level.Standard, "こをかうさんこをかうさん")]
    public void They_are_read_only_where_the_text_is_read_as_typed(Level level, string kana) =>
        Assert.Equal(kana, Analyzer.Default.WithLevel(level).Read("個を買う三個を買う三個を買う三個を買う三"));

    [Theory]
    [InlineData("analyze", "mecab", "今年\t名詞,時相名詞,*,*,今年,")]
    [InlineData("analyze", "juman", "正規形:\"\n")]
    [InlineData("analyze", "conllu", "CorrectForm=_")]
    [InlineData("analyze", "jsonl", "\"normal\":\"\"")]
    [InlineData("normalize", "diff", "今年も優勝！今年も優勝！[-今年")]
    public void Each_format_prints_them(string command, string format, string part)
    {
        var run = CliRun.WithInput("今年も優勝！今年も優勝！今年も優勝！", command, "--format", format);
        Assert.Contains(part, run.Output, StringComparison.Ordinal);
    }
}
