using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Variants;

public sealed class RuleTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("返り値 → 戻り値", "返り値と`返り値`。", "戻り値と`返り値`。")]
    [InlineData("# 用語\n\n返り値, 返却値 -> 戻り値  # 理由", "返り値と返却値。", "戻り値と戻り値。")]
    [InlineData("サーバ\tサーバー", "サーバとサーバーとメールサーバとオブザーバ。", "サーバーとサーバーとメールサーバーとオブザーバ。")]
    [InlineData("サーバー → サーバ", "サーバーとサーバーとサーバ。", "サーバとサーバとサーバ。")]
    [InlineData("Java → ジャバ", "JavaとJavaScript。", "ジャバとJavaScript。")]
    [InlineData("分かる → わかる", "意味が分かった。分かる。", "意味がわかった。わかる。")]
    [InlineData("用いる → 使う", "式を用いる。値を用いて書く。", "式を使う。値を用いて書く。")]
    [InlineData("甲案 → 乙案\n乙案 → 丙案", "甲案と乙案。", "丙案と丙案。")]
    [InlineData("笑顔 → 😀", "笑顔だ。", "😀だ。")]
    public void Plain_rules_replace_whole_words(string rules, string text, string unified) =>
        Assert.Equal(unified, Unify("rules.txt", rules, text).Output);

    [Theory]
    [InlineData("- expected: jQuery", "jqueryとＪＱＵＥＲＹ", "jQueryとjQuery")]
    [InlineData("- expected: サーバー\n  pattern: サーバ", "サーバとサーバー", "サーバーとサーバー")]
    [InlineData("- expected: JS\n  patterns: [js]\n  options: {wordBoundary: true}", "jsはjson", "JSはjson")]
    [InlineData("- expected: ES$1年\n  pattern: /es(\\d+)/i", "Es2015とes２", "ES2015年とes２")]
    [InlineData("- expected: $1み\n  pattern: /((つい)?て)見/\n  regexpMustEmpty: $2", "して見る。について見る。", "してみる。について見る。")]
    [InlineData("- expected: $1など\n  pattern: /([^平])等/", "`a`等と平等", "`a`などと平等")]
    [InlineData("- expected: ' '\n  pattern: /(?<=[a-z])(?=\\p{Script=Han})/u", "a型", "a 型")]
    [InlineData("- expected: $1ああ\n  pattern: /(.)い/", "あい", "あああ")]
    public void Prh_rules_work_as_in_prh(string rules, string text, string unified) =>
        Assert.Equal(unified, Unify("prh.yml", $"version: 1\nrules:\n{rules}", text).Output);

    [Fact]
    public void A_prh_file_imports_others_but_for_the_rules_that_it_ignores()
    {
        _folder.Write("base.yml", "rules:\n- {expected: 戻り値, pattern: 返り値}\n- {expected: 関数, pattern: 函数}");

        var run = Unify("prh.yml", "imports:\n- path: base.yml\n  ignoreRules:\n  - expected: 関数", "函数の返り値");

        Assert.Equal("函数の戻り値", run.Output);
    }

    [Theory]
    [InlineData("a.txt", "甲 → 乙\n丙", "a.txt:2: expected `a → b`")]
    [InlineData("a.txt", "甲 → 乙\n甲 → 丙", "a.txt:2: line 1 makes 甲 乙")]
    [InlineData("a.txt", "甲 → 乙\n乙 → 甲", "go round in a circle")]
    [InlineData("a.yml", "rules:\n- expected: [", "not valid YAML")]
    [InlineData("a.yml", "rule:\n- expected: a", "a.yml:1: a prh file has `rules:`")]
    [InlineData("a.yml", "rules:\n- pattern: a", "a.yml:2: a rule needs `expected`")]
    [InlineData("a.yml", "rules:\n- expected: a\n  pattern: /(/", "a.yml:2: the pattern cannot be read")]
    [InlineData("a.yml", "rules:\n- expected: a\n  specs:\n  - {from: A, to: b}", "a.yml:4: the rule fails its spec")]
    [InlineData("a.yml", "imports: a.yml", "imports itself")]
    [InlineData("a.yml", "rules:\n- expected: a\n  pattern: /^(あ|ああ|あ+あ)+\\1う/", "a.yml:2: the pattern took over 2 s")]
    public void A_bad_rule_is_named_with_its_line(string name, string rules, string message) =>
        Unify(name, rules, $"{new string('あ', 80)}いう").AssertFailed(1, message);

    [Fact]
    public void A_rule_is_reported_with_its_reason_and_survives_saved_counts()
    {
        string rules = _folder.Write("a.yml", "rules:\n- {expected: 戻り値, pattern: 返り値, prh: 用語集による}");
        byte[] counts = CliRun.WithInput("その返り値", "variants", "find", "--rules", rules, "--save-counts", "-").Bytes;

        var run = CliRun.WithInput(counts, "variants", "find", "--counts", "-", "--check");

        Assert.Equal((1, "<stdin>:1:3: 返り値 → 戻り値 (用語集による)\n"), (run.Status, run.Output));
    }

    [Fact]
    public void Drafted_rules_mend_what_is_certain_and_no_longer_word()
    {
        const string Text = "サーバーとサーバーとサーバーとサーバとメールサーバ。試験を行う。確認を行う。会議を行なう。例を1つ、式を1つ、値をひとつ。";
        string draft = CliRun.WithInput(Text, "variants", "find", "--format", "prh").Output;
        string[] onlyRules = ["--rules", _folder.Write("prh.yml", draft), "--off", "katakana,okurigana"];

        var run = CliRun.WithInput("サーバ、メールサーバ、サーバント、行なった、ひとつ", ["variants", "unify", .. onlyRules]);

        Assert.Equal("サーバー、メールサーバー、サーバント、行った、ひとつ", run.Output);
        Assert.Contains("# - expected: '1つ'", draft, StringComparison.Ordinal);
    }

    private CliRun Unify(string name, string rules, string text) =>
        CliRun.WithInput(text, "variants", "unify", "--rules", _folder.Write(name, rules));
}
