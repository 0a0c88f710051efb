using System.Text.Json;
using Kuzure.IO;
using Kuzure.Output;
using Wcwidth;

namespace Kuzure.Tests.Cli;

public class FormatTests
{
    private static readonly string[] Lines =
    [
        "きょーがっこーはないよっ。", "", "  ", "𠮷野家で😀 \"a,b\"\tc\\d|e", "ｶﾞｯｺｳ( ´ ∀ ` )\u3000見てる\u2028\e[0m", "EOS", "=1+1",
    ];

    private static readonly string Input = string.Join('\n', Lines);

    [Fact]
    public void Jsonl_has_the_librarys_tokens_with_offsets_in_code_points()
    {
        var run = CliRun.WithInput(Input, "analyze", "--format", "jsonl");

        Assert.Equal(Lines.Length, run.Lines.Length);
        Assert.Contains("𠮷野家で😀", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\u2028', run.Output);
        foreach (var (line, json) in Lines.Zip(run.Lines, (line, json) => (line, JsonElement.Parse(json))))
        {
            int Offset(Index index) => line[..index].EnumerateRunes().Count();
            Assert.Equal(["text", "normalized", "tokens"], json.EnumerateObject().Select(member => member.Name));
            Assert.Equal(line, json.GetProperty("text").GetString());
            Assert.Equal(Analyzer.Default.Normalize(line), json.GetProperty("normalized").GetString());
            Assert.Equal(
                Analyzer.Default.Analyze(line).Select(token =>
                    $"surface={token.Surface} start={Offset(token.Range.Start)} end={Offset(token.Range.End)} "
                    + $"pos={token.Pos} lemma={token.Lemma} reading={token.Reading} normal={token.Normal} "
                    + $"normalPos={token.NormalPos} unknown={token.IsUnknown} key={token.Key}"),
                json.GetProperty("tokens").EnumerateArray().Select(Members));
        }

        static string Members(JsonElement token) =>
            string.Join(' ', token.EnumerateObject().Select(member => $"{member.Name}={Text(member.Value)}"));

        static string Text(JsonElement value) =>
            value.ValueKind == JsonValueKind.Array ? string.Join(',', value.EnumerateArray()) : $"{value}";
    }

    [Fact]
    public void Normalize_prints_a_line_for_each_line() =>
        Assert.Equal(Lines.Select(Analyzer.Default.Normalize), CliRun.WithInput(Input, "normalize").Lines);

    [Fact]
    public void Level_none_changes_nothing() =>
        Assert.Equal(Lines, CliRun.WithInput(Input, "normalize", "--level", "none").Lines);

    [Fact]
    public void Wakati_leaves_out_spaces_and_tabs() =>
        Assert.Equal(
            Lines.Select(line => string.Join(' ', Words(line))),
            CliRun.WithInput(Input, "analyze", "--format", "wakati").Lines);

    [Fact]
    public void Mecab_has_a_line_for_each_word_and_one_tab_in_it()
    {
        var lines = CliRun.WithInput(Input, "analyze", "--format", "mecab").Lines;

        Assert.Equal(Lines.SelectMany(line => Words(line).Append("EOS")), lines.Select(line => line.Split('\t')[0]));
        Assert.All(lines.Where(line => line != "EOS"), line => Assert.Equal(2, line.Split('\t').Length));
    }

    [Theory]
    [InlineData("standard", 8)]
    [InlineData("none", 7)]
    public void Mecab_adds_the_normal_form_unless_the_level_is_none(string level, int fields) =>
        Assert.All(
            CliRun.WithInput(Lines[0], "analyze", "--format", "mecab", "--level", level).Lines[..^1],
            line => Assert.Equal(fields, line.Split(',').Length));

    [Fact]
    public void Juman_lines_split_at_spaces_into_eleven_fields_and_notes()
    {
        var lines = CliRun.WithInput(Input, "analyze", "--format", "juman").Lines;

        Assert.All(
            lines.Where(line => line != "EOS"),
            line => Assert.Matches("""^([^ \t]+ ){3}([^ ]+ [0-9]+ ){4}(NIL|".+")$""", line));
        Assert.Equal(
            Input + "\n",
            string.Concat(lines.Select(line => line == "EOS" ? "\n" : line.Split(' ')[0]))
            .Replace(@"\␣", " ").Replace(@"\t", "\t"));
    }

    [Fact]
    public void Conllu_words_and_their_spaces_spell_the_text()
    {
        string[] sentences = CliRun.WithInput("猫が 好き\n\n a|b", "analyze", "--format", "conllu")
            .Output.Split("\n\n", StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(
            ["# sent_id = 1\n# text = 猫が 好き", "# sent_id = 3\n# text = a|b"],
            sentences.Select(sentence => string.Join('\n', sentence.Split('\n')[..2])));
        foreach (string[] lines in sentences.Select(sentence => sentence.Split('\n')))
        {
            string[][] words = [.. lines[2..].Select(line => line.Split('\t'))];
            Assert.All(words, (word, i) =>
                Assert.Equal((10, $"{i + 1}", false), (word.Length, word[0], word.Contains(""))));
            Assert.Equal(lines[1] + " ",
                "# text = " + string.Concat(words.Select(word =>
                word[1] + (word[9].Split('|').Contains("SpaceAfter=No") ? "" : " "))));
        }
    }

    [Fact]
    public void The_table_lines_up_wide_and_narrow_text_and_prints_no_control_character()
    {
        const string Line = "ｶﾞｯｺｳ abc😀で漢字\e";
        var run = CliRun.WithInput(Line, "analyze");
        int tagColumn = run.Lines[0].IndexOf("tag", StringComparison.Ordinal);

        Assert.DoesNotContain('\e', run.Output);
        Assert.All(Analyzer.Default.Analyze(Line).Zip(run.Lines[1..]), row =>
        {
            int tagStart = row.Second.IndexOf("  " + row.First.Pos.Tag, StringComparison.Ordinal) + 2;
            Assert.Equal(tagColumn, UnicodeCalculator.GetWidth(row.Second[..tagStart]));
        });
    }

    [Theory]
    [InlineData("きょー がっこー は ない よっ 。", "analyze", "--format", "wakati")]
    [InlineData("きょー\t名詞,時相名詞,*,*,きょう,きょう,代表表記:今日/きょう,きょう", "analyze", "--format", "mecab")]
    [InlineData("きょー きょう きょう 名詞 6 時相名詞 10 * 0 * 0 \"代表表記:今日/きょう 正規形:きょう\"", "analyze", "--format", "juman")]
    [InlineData(
        "1\tきょー\tきょう\tNOUN\t名詞-時相名詞\t_\t_\t_\t_\tCorrectForm=きょう|Reading=きょう|SpaceAfter=No",
        "analyze", "--format", "conllu")]
    [InlineData("きょー    -> きょう    きょう    きょう    名詞 時相名詞", "analyze")]
    [InlineData("きょうがっこうはないよ。", "normalize")]
    [InlineData("[-きょー-]{+きょう+}[-がっこー-]{+がっこう+}はない[-よっ-]{+よ+}。", "normalize", "--format", "diff")]
    public void Each_format_shows_a_changed_word_its_own_way(string line, params string[] args) =>
        Assert.Contains(line, CliRun.WithInput(Lines[0], args).Lines);

    [Fact]
    public void Juman_numbers_a_conjugation() =>
        Assert.Contains(
            " 動詞 2 * 0 子音動詞ワ行 12 タ系連用テ形 14 ",
            CliRun.WithInput("本を買って読む", "analyze", "--format", "juman").Output,
            StringComparison.Ordinal);

    [Fact]
    public void Nbest_starts_with_the_best_and_keeps_wakati_and_jsonl_to_one_line()
    {
        string Output(string format, string count) =>
            CliRun.WithInput(Lines[0], "analyze", "--format", format, "--nbest", count).Output;

        Assert.StartsWith(Output("mecab", "1"), Output("mecab", "3"), StringComparison.Ordinal);
        Assert.Equal(3, Output("mecab", "3").Split("EOS\n")[..^1].Distinct().Count());
        Assert.StartsWith(Output("wakati", "1").TrimEnd() + "\t", Output("wakati", "2"), StringComparison.Ordinal);
        Assert.Equal(2, Output("wakati", "2").TrimEnd().Split('\t').Distinct().Count());
        Assert.Equal(2, JsonElement.Parse(Output("jsonl", "3")).GetProperty("alternatives").GetArrayLength());
    }

    [Theory]
    [InlineData("mecab", "standard")]
    [InlineData("mecab", "none")]
    [InlineData("jsonl", "standard")]
    [InlineData("jsonl", "none")]
    public void A_line_prints_the_same_whatever_came_before_it(string format, string level)
    {
        string[] lines = ["すごい猫だね", "すごーい猫だねー", "スゴイ猫ダネ", "ＣＤとCDとｶﾞﾑとガム", "ポニョフとムニョフ"];
        string[] args = ["analyze", "--format", format, "--level", level];
        string alone = string.Concat(lines.Select(line => CliRun.WithInput(line, args).Output));

        Assert.Equal(
            alone + alone + alone + alone,
            CliRun.WithInput(string.Join('\n', [.. lines, .. lines, .. lines, .. lines]), args).Output);
    }

    [Fact]
    public void One_writer_keeps_the_words_of_different_users_apart()
    {
        var (writer, output) = (new JsonlWriter(), new Utf8Buffer());
        foreach (string reading in new[] { "るな", "るな", "るな", "らいと" })
        {
            var worker = Analyzer.Default.WithWords(UserDictionary.Parse([$"ヌポ,人名,{reading}"])).CreateWorker();
            worker.Analyze("ヌポ");
            output.Clear();
            writer.Write("ヌポ", worker, output);

            Assert.Equal(
                reading,
                JsonElement.Parse(output.Written).GetProperty("tokens")[0].GetProperty("reading").GetString());
        }
    }

    [Fact]
    public void Words_and_names_come_from_files_in_any_encoding()
    {
        using var folder = new ScratchFolder();
        string words = folder.Write("words.csv", TextEncoding.ShiftJis.Encode("ぴえん丸,名詞,ぴえんまる\r\n")!);
        string names = folder.Write("names.txt", TextEncoding.Utf16LE.Encode("\uFEFFもちはむ\r\n\r\n")!);

        Assert.Equal(
            ["もちはむ が ぴえん丸 を 見た"],
            CliRun.WithInput("もちはむがぴえん丸を見た",
            "analyze", "--format", "wakati", "--user-dict", words, "--names", names).Lines);
        CliRun.Of("analyze", "--user-dict", folder.Write("bad.csv", "猫\n\"犬\n")).AssertFailed(1, "bad.csv:2: ");
        CliRun.Of("analyze", "--names", folder.Write("bad.txt", "猫\n" + new string('あ', 300)))
            .AssertFailed(1, "bad.txt:2: ");
    }

    private static IEnumerable<string> Words(string line) =>
        Analyzer.Default.Analyze(line)
            .Select(token => token.Surface.Replace(" ", "").Replace("\t", ""))
            .Where(word => word.Length > 0);
}
