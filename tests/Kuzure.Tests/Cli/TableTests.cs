using System.Text.Json;

namespace Kuzure.Tests.Cli;

public class TableTests
{
    private const string Bom = "\uFEFF";

    [Theory]
    [InlineData("id,text\n007,猫\n", "text", "猫")]
    [InlineData("id\ttext\n1\t猫,犬\n", "text", "猫,犬")]
    [InlineData("id;text;price\n1;猫;1,50\n", "text", "猫")]
    [InlineData("id|text\n1|猫\n", "text", "猫")]
    [InlineData("調査, 2024年\n\n,,\nid,text,x\n1,猫,\n\n2,,\n3\n", "text", "猫", "", "")]
    [InlineData("text\nid,text\n1,猫\n", "text", "猫")]
    [InlineData("id, Text \n1,猫\n", "text", "猫")]
    [InlineData("id,Ｑ１\n1,猫\n", "q1", "猫")]
    [InlineData("\"id\",\"te\nxt\"\n1,\"猫\r\n\"\"犬\"\", 鳥\"\n", "text", "猫\r\n\"犬\", 鳥")]
    [InlineData("text,x\n5\"の猫,a\n\"犬\"と鳥,b\n", "text", "5\"の猫", "\"犬\"と鳥")]
    [InlineData("text\n猫,犬\n鳥\n", "text", "猫,犬", "鳥")]
    [InlineData("1,猫\n2,犬\n", "2", "猫", "犬")]
    [InlineData("id,2024\n1,猫\n", "2024", "猫")]
    public void A_column_gives_its_cells(string table, string column, params string[] cells) =>
        Assert.Equal(cells, Cells(table, column));

    [Theory]
    [InlineData("id\ttext\n1\t\"すげー\n2\tおいしーい\n3\t5\"です\n", "\"すげー", "おいしーい", "5\"です")]
    [InlineData("id\ttext\n1\t\"猫\n2\t犬\n3\t幅は5\"\n", "\"猫", "犬", "幅は5\"")]
    [InlineData("id\ttext\n1\t\"猫\n2\t犬\n", "\"猫", "犬")]
    [InlineData("id\ttext\tx\n1\t\"猫\t5\"\n2\t\"犬\t\n", "\"猫", "\"犬")]
    [InlineData("id\ttext\tx\n1\t\"猫\n2\t\"犬\"\n", "\"猫", "犬")]
    [InlineData("id\ttext\n1\t\"猫\"と\"犬\"\n", "\"猫\"と\"犬\"")]
    [InlineData("id,text\n1,\"猫\n2,犬\n3,5\"です\n", "\"猫", "犬", "5\"です")]
    [InlineData("text\n\"猫\n犬\n5\"です\n", "\"猫", "犬", "5\"です")]
    [InlineData("id\ttext\tx\n1\t\"猫\n犬\"\ta\n2\t\"鳥\t魚\"\tb\n", "猫\n犬", "鳥\t魚")]
    [InlineData("id,text\n1,\"猫\n2,犬\"\n", "猫\n2,犬")]
    public void A_stray_quotation_mark_is_text_and_a_quoted_cell_is_one_cell(string table, params string[] cells) =>
        Assert.Equal(cells, Cells(table, "text"));

    [Theory]
    [InlineData("猫\n犬,鳥\n魚\n", "猫", "犬,鳥", "魚")]
    [InlineData("感想\nすげー, やばーい\nうまい, 最高\n", "感想", "すげー, やばーい", "うまい, 最高")]
    [InlineData("感想\nすげー,やばーい\nうまい,また来る\n", "感想", "すげー,やばーい", "うまい,また来る")]
    [InlineData("調査\n感想,年齢\nすげー,20\n", "調査", "感想", "すげー")]
    [InlineData("すげー,やばーい\nうまい,また来る\n", "すげー", "うまい")]
    public void Column_1_is_the_whole_line_where_commas_are_punctuation(string table, params string[] cells) =>
        Assert.Equal(cells, Cells(table, "1"));

    [Fact]
    public void Other_cells_come_through_as_they_were_after_a_mark_for_excel()
    {
        const string Table = "題\n\nid,text,price,note\n007,猫,1.50,\"a\"\n12345678901234567890,\"犬\n鳥\",,=A1\n,,,\n";

        Assert.Equal(Bom + Table, Normalize(table: Table).Output);
    }

    [Theory]
    [InlineData("id,text\n007,\"すげー\nｶﾞｯｺｳ\"\n", "id,text\n007,\"すごい\nガッコウ\"\n")]
    [InlineData("id\ttext\n1\t\"ｶﾞﾑ\"と\"ﾊﾟﾝ\"\n", "id\ttext\n1\t\"ガム\"と\"パン\"\n")]
    [InlineData("id,text\n1,\"ｶﾞﾑ\"と\"ﾊﾟﾝ\"\n", "id,text\n1,\"\"\"ガム\"\"と\"\"パン\"\"\"\n")]
    [InlineData("text\tid\nｶﾞｯｺｳ\t1\n", "text\tout\tid\nｶﾞｯｺｳ\tガッコウ\t1\n", "--into", "out")]
    public void The_normal_form_replaces_its_cell_or_stands_beside_it(
        string table, string written, params string[] options) =>
        Assert.Equal(Bom + written, Normalize(table, options).Output);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@猫", "'@猫")]
    [InlineData(" +猫", "' +猫")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("＝猫", "'＝猫")]
    [InlineData("-1.5", "-1.5")]
    [InlineData("-5%", "-5%")]
    public void A_written_cell_is_never_a_formula(string cell, string written)
    {
        Assert.Equal($"{Bom}id,text\n1,{written}\n", Normalize($"id,text\n1,{cell}", "--level", "none").Output);
        Assert.Equal(
            $"{Bom}text,out,id\n{cell},{written},1\n",
            Normalize($"text,id\n{cell},1", "--level", "none", "--into", "out").Output);
    }

    [Fact]
    public void The_first_guarded_cell_names_the_flag_that_turns_the_guard_off()
    {
        const string Table = "id,text\n1,猫\n2,@example 猫\n3,=1\n";
        var unguarded = Normalize(Table, "--no-formula-guard");

        Assert.Matches("^kuzure: <stdin>:3: .*--no-formula-guard.*\n$", Normalize(Table).Error);
        Assert.Equal((Bom + Table, ""), (unguarded.Output, unguarded.Error));
    }

    [Fact]
    public void Wakati_adds_a_column() => Assert.Equal(
        $"{Bom}text,text_wakati\n\"猫,が\",\"猫 , が\"\n",
        CliRun.WithInput("text\n猫,が", "analyze", "--format", "wakati", "--column", "text").Output);

    [Fact]
    public void Tables_with_the_same_header_are_joined()
    {
        using var folder = new ScratchFolder();
        string[] files = [folder.Write("a.csv", "id,text\n1,猫"), folder.Write("b.csv", "id,text\n2,犬")];

        Assert.Equal($"{Bom}id,text\n1,猫\n2,犬\n", Normalize("", files).Output);
    }

    [Fact]
    public void Jsonl_keeps_a_rows_cells_as_strings() => Assert.Equal(
        """{"id":"007","text":"猫","3":"a","id_4":"b"}""",
        Objects("id,text,,id\n007,猫,a,b", "text").Single().GetProperty("row").GetRawText());

    [Theory]
    [InlineData("題\nid,感想\n1,猫", "text", "<stdin>: there is no column 'text'; the columns are 'id', '感想'")]
    [InlineData("id,感想\n1,猫", "3", "there is no column '3'")]
    [InlineData("id,t\n1,猫\n2,\"犬\n3,鳥", "t", "<stdin>:3: a cell starts with a quotation mark that is never closed")]
    [InlineData("out,text\n1,猫", "text", "<stdin>:1: there is already a column 'out'")]
    public void A_bad_table_is_reported_with_its_cause(string table, string column, string message) =>
        CliRun.WithInput(table, "normalize", "--column", column, "--into", "out").AssertFailed(1, message);

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void A_quoted_cell_past_the_limit_names_the_limit(char separator)
    {
        string cell = string.Concat(Enumerable.Repeat(new string('a', 100_000) + "\n", 90));

        Normalize($"id{separator}text\n1{separator}\"{cell}\"\n")
            .AssertFailed(1, "<stdin>:2: the row is longer than the limit of 8,388,608 characters");
    }

    private static CliRun Normalize(string table, params string[] options) =>
        CliRun.WithInput(table, ["normalize", "--column", "text", .. options]);

    private static IEnumerable<string?> Cells(string table, string column) =>
        Objects(table, column).Select(json => json.GetProperty("text").GetString());

    private static IEnumerable<JsonElement> Objects(string table, string column) =>
        CliRun.WithInput(table, "analyze", "--format", "jsonl", "--column", column).Lines
            .Select(line => JsonElement.Parse(line));
}
