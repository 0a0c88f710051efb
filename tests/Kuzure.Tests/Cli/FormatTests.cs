using System.Text.Json;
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
                    $"surface={token.Surface} start={Offset(token.Range.Start)} end={Offset(token.Range.End)} pos={token.Pos} lemma={token.Lemma} "
                    + $"reading={token.Reading} normal={token.Normal} normalPos={token.NormalPos} unknown={token.IsUnknown}"),
                json.GetProperty("tokens").EnumerateArray().Select(token => string.Join(' ', token.EnumerateObject().Select(member =>
                    $"{member.Name}={(member.Value.ValueKind == JsonValueKind.Array ? string.Join(',', member.Value.EnumerateArray()) : member.Value)}"))));
        }
    }

    [Fact]
    public void Normalize_prints_a_line_for_each_line() => Assert.Equal(Lines.Select(Analyzer.Default.Normalize), CliRun.WithInput(Input, "normalize").Lines);

    [Fact]
    public void Level_none_changes_nothing() => Assert.Equal(Lines, CliRun.WithInput(Input, "normalize", "--level", "none").Lines);

    [Fact]
    public void Wakati_leaves_out_spaces_and_tabs() =>
        Assert.Equal(Lines.Select(line => string.Join(' ', Words(line))), CliRun.WithInput(Input, "analyze", "--format", "wakati").Lines);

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
        Assert.All(CliRun.WithInput(Lines[0], "analyze", "--format", "mecab", "--level", level).Lines[..^1], line => Assert.Equal(fields, line.Split(',').Length));

    [Fact]
    public void Juman_lines_split_at_spaces_into_eleven_fields_and_notes()
    {
        var lines = CliRun.WithInput(Input, "analyze", "--format", "juman").Lines;

        Assert.All(lines.Where(line => line != "EOS"), line => Assert.Matches("""^([^ \t]+ ){3}([^ ]+ [0-9]+ ){4}(NIL|".+")$""", line));
        Assert.Equal(Input + "\n", string.Concat(lines.Select(line => line == "EOS" ? "\n" : line.Split(' ')[0])).Replace(@"\␣", " ").Replace(@"\t", "\t"));
    }

    [Fact]
    public void Conllu_words_and_their_spaces_spell_the_text()
    {
        string[] sentences = CliRun.WithInput("猫が 好き\n\n a|b", "analyze", "--format", "conllu").Output.Split("\n\n", StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(["# sent_id = 1\n# text = 猫が 好き", "# sent_id = 3\n# text = a|b"], sentences.Select(sentence => string.Join('\n', sentence.Split('\n')[..2])));
        foreach (string[] lines in sentences.Select(sentence => sentence.Split('\n')))
        {
            string[][] words = [.. lines[2..].Select(line => line.Split('\t'))];
            Assert.All(words, (word, i) => Assert.Equal((10, $"{i + 1}", false), (word.Length, word[0], word.Contains(""))));
            Assert.Equal(lines[1] + " ", "# text = " + string.Concat(words.Select(word => word[1] + (word[9].Split('|').Contains("SpaceAfter=No") ? "" : " "))));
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
            Assert.Equal(tagColumn, UnicodeCalculator.GetWidth(row.Second[..(row.Second.IndexOf("  " + row.First.Pos.Tag, StringComparison.Ordinal) + 2)])));
    }

    private static IEnumerable<string> Words(string line) =>
        Analyzer.Default.Analyze(line).Select(token => token.Surface.Replace(" ", "").Replace("\t", "")).Where(word => word.Length > 0);
}
