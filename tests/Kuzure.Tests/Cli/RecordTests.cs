using System.Text.Json;

namespace Kuzure.Tests.Cli;

public class RecordTests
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
    [InlineData("\"id\",\"te\nxt\"\n1,\"猫\r\n\"\"犬\"\", 鳥\"\n", "text", "猫\r\n\"犬\", 鳥")]
    [InlineData("text,x\n5\"の猫,a\n\"犬\"と鳥,b\n", "text", "5\"の猫", "\"犬\"と鳥")]
    [InlineData("text\n猫,犬\n鳥\n", "text", "猫,犬", "鳥")]
    [InlineData("1,猫\n2,犬\n", "2", "猫", "犬")]
    [InlineData("猫\n犬,鳥\n魚\n", "1", "猫", "犬,鳥", "魚")]
    [InlineData("id,2024\n1,猫\n", "2024", "猫")]
    public void A_column_gives_its_cells(string table, string column, params string[] cells) =>
        Assert.Equal(cells, Objects(table, "--column", column).Select(json => json.GetProperty("text").GetString()));

    [Fact]
    public void Other_cells_come_through_as_they_were_after_a_mark_for_excel()
    {
        const string Table = "題\n\nid,text,price,note\n007,猫,1.50,\"a\"\n12345678901234567890,\"犬\n鳥\",,=A1\n,,,\n";

        Assert.Equal(Bom + Table, CliRun.WithInput(Table, "normalize", "--column", "text").Output);
    }

    [Theory]
    [InlineData("id,text\n007,\"すげー\nｶﾞｯｺｳ\"\n", "id,text\n007,\"すごい\nガッコウ\"\n", "--column", "text")]
    [InlineData("text\tid\nｶﾞｯｺｳ\t1\n", "text\tout\tid\nｶﾞｯｺｳ\tガッコウ\t1\n", "--column", "text", "--into", "out")]
    public void The_normal_form_replaces_its_cell_or_stands_beside_it(string table, string written, params string[] options) =>
        Assert.Equal(Bom + written, CliRun.WithInput(table, ["normalize", .. options]).Output);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@猫", "'@猫")]
    [InlineData(" +猫", "' +猫")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("＝猫", "'＝猫")]
    [InlineData("-1.5", "-1.5")]
    public void A_written_cell_is_never_a_formula(string cell, string written)
    {
        Assert.Equal($"{Bom}id,text\n1,{written}\n", CliRun.WithInput($"id,text\n1,{cell}", "normalize", "--column", "text", "--level", "none").Output);
        Assert.Equal($"{Bom}text,out,id\n{cell},{written},1\n", CliRun.WithInput($"text,id\n{cell},1", "normalize", "--column", "text", "--level", "none", "--into", "out").Output);
    }

    [Fact]
    public void Wakati_adds_a_column_or_a_field()
    {
        Assert.Equal($"{Bom}text,text_wakati\n\"猫,が\",\"猫 , が\"\n", CliRun.WithInput("text\n猫,が", "analyze", "--format", "wakati", "--column", "text").Output);
        Assert.Equal("{\"t\":\"猫が\",\"t_wakati\":\"猫 が\"}\n", CliRun.WithInput("{\"t\":\"猫が\"}", "analyze", "--format", "wakati", "--field", "t").Output);
    }

    [Fact]
    public void Tables_with_the_same_header_are_joined()
    {
        using var folder = new ScratchFolder();

        Assert.Equal($"{Bom}id,text\n1,猫\n2,犬\n", CliRun.Of("normalize", "--column", "text", folder.Write("a.csv", "id,text\n1,猫"), folder.Write("b.csv", "id,text\n2,犬")).Output);
    }

    [Fact]
    public void Jsonl_keeps_a_rows_cells_as_strings() =>
        Assert.Equal("""{"id":"007","text":"猫","3":"a","id_4":"b"}""", Objects("id,text,,id\n007,猫,a,b", "--column", "text").Single().GetProperty("row").GetRawText());

    [Theory]
    [InlineData("""{"a":{"b":"\u732b"},"b":"犬"}""", "a.b", """{"a":{"b":"猫"},"b":"犬"}""")]
    [InlineData("""{"x":NaN,"t":"NaN\"\u732b","y":[-Infinity]}""", "t", """{"x":NaN,"t":"NaN\"猫","y":[-Infinity]}""")]
    [InlineData("""{"a.b":"\u732b"}""", "a.b", """{"a.b":"猫"}""")]
    [InlineData("""{"a":[{"b":"\u72ac"},{"b":"\u732b\n"}]}""", "a.1.b", """{"a":[{"b":"\u72ac"},{"b":"猫\n"}]}""")]
    [InlineData("""{ "名": 12345678901234567890123, "\u672c文" : "\u732b", "p": 1.50 }""", "本文", """{ "名": 12345678901234567890123, "\u672c文" : "猫", "p": 1.50 }""")]
    [InlineData("{\"t\":null}\n\n{}\n{\"t\":\"\\u732b\"}", "t", "{\"t\":null}\n\n{}\n{\"t\":\"猫\"}")]
    public void Only_the_chosen_field_is_rewritten(string json, string field, string written) => Assert.Equal(written + "\n", CliRun.WithInput(json, "normalize", "--field", field).Output);

    [Theory]
    [InlineData("""{"id":1,"text":"猫"}""", "id text normalized tokens", "--field", "text")]
    [InlineData("""{"body":"猫"}""", "body text normalized tokens", "--field", "body")]
    [InlineData("""{"text":"猫","tokens":3}""", "text tokens k", "--field", "text", "--into", "k")]
    public void Jsonl_adds_its_members_to_the_object(string json, string members, params string[] options) =>
        Assert.Equal(members.Split(' '), Objects(json, options).Single().EnumerateObject().Select(member => member.Name));

    [Theory]
    [InlineData("題\nid,感想\n1,猫", "<stdin>: there is no column 'text'; the columns are 'id', '感想'", "--column", "text")]
    [InlineData("id,感想\n1,猫", "there is no column '3'", "--column", "3")]
    [InlineData("id,text\n1,猫\n2,\"犬\n3,鳥", "<stdin>:3: a cell starts with a quotation mark that is never closed", "--column", "text")]
    [InlineData("id,text\n1,猫", "<stdin>:1: there is already a column 'id'", "--column", "text", "--into", "id")]
    [InlineData("{\"n\":1,\"a\":{\"b\":\"猫\"}}", "no line has a text field 'text'; the text fields are 'a.b'", "--field", "text")]
    [InlineData("{\"t\":\"猫\"}\n{\"t\":", "<stdin>:2: not valid JSON", "--field", "t")]
    [InlineData("{\"t\":\"猫\"}{}", "<stdin>:1: not valid JSON", "--field", "t")]
    [InlineData("[{\"t\":\"猫\"}]", "<stdin>:1: --field needs a JSON object on each line", "--field", "t")]
    [InlineData("{\"t\":\"猫\",\"u\":1}", "<stdin>:1: there is already a field 'u'", "--field", "t", "--into", "u")]
    public void A_bad_record_is_reported_with_its_cause(string input, string message, params string[] options) =>
        CliRun.WithInput(input, ["normalize", .. options]).AssertFailed(1, message);

    private static IEnumerable<JsonElement> Objects(string input, params string[] options) =>
        CliRun.WithInput(input, ["analyze", "--format", "jsonl", .. options]).Lines.Select(line => JsonElement.Parse(line));
}
