using Kuzure.Discovery.Katakana;
using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training.Writing;

namespace Kuzure.Tests.Discovery;

public class DiscoverCommandTests
{
    private static readonly string Verbs =
        string.Join('\n', [.. Sentences.Of("ヌポ", Sentences.Ra), .. Sentences.Of("サボ", Sentences.Ra), ""]);
    private static readonly string Adjectives = string.Join('\n', [.. Sentences.Of("ゾゲ", "い。"), ""]);
    private static readonly string Mixed = string.Join('\n', (string[])
    [
        .. Sentences.OfNoun("ゾゲミ"),
        .. Sentences.OfStem("ぬぽ", Sentences.Ra),
        .. Sentences.OfStem("ムズカシ", Sentences.Adjective),
    ]);

    [Fact]
    public void Tsv_has_five_columns_and_the_best_word_first()
    {
        string[] lines = CliRun.WithInput(Adjectives + Verbs, "discover", "--format", "tsv").Lines;
        Assert.Collection(
            lines,
            line => Assert.Matches(@"^ヌポる\tverb\t\d+\.\d{3}\t5\tそれはヌポ[^\t]+$", line),
            line => Assert.Matches(@"^ゾゲい\tadjective\t\d+\.\d{3}\t1\tそれはゾゲい。$", line));
    }

    [Fact]
    public void The_table_has_a_heading_and_known_words_with_all() => Assert.Equal(
        ["lemma", "サボる", "ヌポる"],
        CliRun.WithInput(Verbs, "discover", "--all").Lines.Select(line => line.Split(' ')[0]));

    [Fact]
    public void An_example_is_not_a_formula() => Assert.EndsWith(
        "\t'=1+1 ヌポる。\n",
        CliRun.WithInput("=1+1 ヌポる。", "discover", "--format", "tsv").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("", "found no katakana verbs or adjectives")]
    [InlineData("テレビを見る。", "found no katakana verbs or adjectives")]
    [InlineData("サボる。", "--all lists the 1 already known")]
    public void An_input_with_no_candidates_says_so_and_succeeds(string input, string message)
    {
        var run = CliRun.WithInput(input, "discover");
        Assert.Equal((0, ""), (run.Status, run.Output));
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_user_dictionary_that_it_writes_makes_its_words_known()
    {
        using var folder = new ScratchFolder();
        CliRun.WithInput(Verbs, "discover", "--format", "user-dict", "--output", folder.PathOf("words.csv"));
        Assert.Equal("ヌポる,動詞-子音動詞ラ行\n", File.ReadAllText(folder.PathOf("words.csv")));
        var again = CliRun.WithInput(Verbs, "discover", "--user-dict", folder.PathOf("words.csv"));
        Assert.Contains("found no new words", again.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1.counts")]
    [InlineData("1.counts.gz")]
    public void Saved_counts_merge_with_text(string name)
    {
        using var folder = new ScratchFolder();
        Assert.Equal(0, CliRun.WithInput(Verbs, "discover", "--save-counts", folder.PathOf(name)).Status);
        Assert.Equal(
            CliRun.WithInput(Verbs + Adjectives, "discover").Output,
            CliRun.Of("discover", folder.Write("more.txt", Adjectives), "--counts", folder.PathOf(name)).Output);
    }

    [Theory]
    [InlineData("nouns", "ゾゲミ noun")]
    [InlineData("predicates", "ぬぽる verb,ムズカシい adjective")]
    [InlineData("all", "ぬぽる verb,ゾゲミ noun,ムズカシい adjective")]
    public void Kinds_choose_what_is_listed(string kinds, string listed) => Assert.Equal(
        listed.Split(','),
        CliRun.WithInput(Mixed, "discover", "--kinds", kinds, "--format", "tsv").Lines
            .Select(line => string.Join(' ', line.Split('\t')[..2]))
            .Order(StringComparer.Ordinal));

    [Fact]
    public void With_kinds_the_reading_and_the_known_word_follow_the_five_columns()
    {
        string[] lines = CliRun.WithInput(Mixed, "discover", "--kinds", "all", "--format", "tsv").Lines;
        Assert.Contains(lines, line => line.Split('\t') is ["ムズカシい", _, _, _, _, "むずかしい", "むずかしい"]);
        Assert.Contains(lines, line => line.Split('\t') is ["ゾゲミ", "noun", _, "5", _, "ぞげみ", ""]);
    }

    [Fact]
    public void Counts_saved_with_kinds_keep_their_lines_through_a_plain_merge()
    {
        byte[] counts = CliRun.WithInput(Mixed, "discover", "--kinds", "nouns", "--save-counts", "-").Bytes;
        byte[] merged = CliRun.WithInput(counts, "discover", "--counts", "-", "--save-counts", "-").Bytes;
        var run = CliRun.WithInput(merged, "discover", "--counts", "-", "--kinds", "all");
        Assert.Equal((CliRun.WithInput(Mixed, "discover", "--kinds", "all").Output, ""), (run.Output, run.Error));
    }

    [Fact]
    public void Counts_saved_without_kinds_give_their_katakana_words_and_a_warning()
    {
        byte[] counts = CliRun.WithInput(Verbs + Mixed, "discover", "--save-counts", "-").Bytes;
        var run = CliRun.WithInput(counts, "discover", "--counts", "-", "--kinds", "all");
        Assert.Contains("ヌポる", run.Output, StringComparison.Ordinal);
        Assert.Contains("saved without --kinds", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Counts_go_through_a_pipe()
    {
        byte[] counts = CliRun.WithInput(Verbs, "discover", "--save-counts", "-").Bytes;
        Assert.Equal(
            CliRun.WithInput(Verbs, "discover").Output,
            CliRun.WithInput(counts, "discover", "--counts", "-").Output);
    }

    [Theory]
    [InlineData(2, "only counts", "--save-counts", "-", "--all")]
    [InlineData(2, "one of all, predicates, nouns", "--kinds", "verbs")]
    [InlineData(2, "would be replaced", "chat.txt", "--save-counts", "chat.txt")]
    [InlineData(2, "needs --retrain", "--save-model", "mine.kzm")]
    [InlineData(2, "name the files", "--retrain", "--counts", "1.counts")]
    [InlineData(1, "no such file", "--counts", "missing.counts")]
    [InlineData(1, "not a Kuzure count file", "--counts", "-")]
    [InlineData(1, "too little text", "--retrain")]
    public void A_mistake_gets_one_line(int status, string fragment, params string[] args) =>
        CliRun.WithInput(Verbs, ["discover", .. args]).AssertFailed(status, fragment);

    [Fact]
    public void A_model_with_no_classifiers_uses_the_built_in_ones()
    {
        using var folder = new ScratchFolder();
        var (full, bare) = (ModelFile.Embedded(), new ModelWriter());
        foreach (string section in full.SectionNames.Where(name => name != Classifiers.Section))
        {
            bare.Set(section, full.Section<byte>(section).Span);
        }

        Assert.Equal(
            CliRun.WithInput(Verbs, "discover").Output,
            CliRun.WithInput(Verbs, "discover", "--model", folder.Write("bare.kzm", bare.ToBytes())).Output);
    }

    [Fact]
    public void Retraining_learns_from_the_input_and_can_be_saved()
    {
        const string VerbStems = "走取作売送乗帰切知入守怒困光残回登眠踊祈配削探縛絞滑座迫黙散釣照通直眺塗練測張降掘曲参盛破譲渡割折語飾刈限曇断凍去叱蹴握濁";
        const string AdjectiveStems = "高安広狭長短強弱重軽早速遅近遠深浅暑寒熱白黒赤青丸太細若古甘辛苦渋固硬堅厚薄濃暗痛怖眠偉賢鋭鈍清荒粗淡臭幼尊醜憎緩脆温潔酷旨凄";
        const string Nouns = "山川海空雨雪花草木森犬猫鳥魚馬牛車船道橋家店町村国本紙机窓壁床庭米肉酒茶水火石金銀鉄糸布服靴傘皿箱鍵顔首足耳鼻歯";
        string text = Verbs + string.Join('\n', VerbStems.SelectMany(stem => Sentences.Of($"{stem}", Sentences.Ra))
            .Concat(AdjectiveStems.SelectMany(stem => Sentences.Of($"{stem}", Sentences.Adjective)))
            .Concat(Nouns.SelectMany(stem => Sentences.Of($"{stem}", Sentences.Noun))));
        using var folder = new ScratchFolder();

        string model = folder.PathOf("mine.kzm");
        var retrained = CliRun.WithInput(text, "discover", "--format", "tsv", "--retrain", "--save-model", model);

        Assert.StartsWith("ヌポる\tverb\t", Assert.Single(retrained.Lines), StringComparison.Ordinal);
        Assert.NotEqual(CliRun.WithInput(text, "discover", "--format", "tsv").Output, retrained.Output);
        Assert.Equal(retrained.Output, CliRun.WithInput(text, "discover", "--format", "tsv", "--model", model).Output);
    }
}
