using System.IO.Compression;
using System.Text;
using Kuzure.IO;

namespace Kuzure.Tests.Cli;

public class LineReaderTests
{
    private static readonly string[] Sample = ["id 007", "きょーがっこーはないよっ。", "", "ｶﾞｯｺｳの表示、①", "last"];

    public static TheoryData<string, bool, string, bool> Savings()
    {
        TheoryData<string, bool, string, bool> savings = [];
        (string, bool)[] encodings =
        [
            ("utf-8", false), ("utf-8", true), ("utf-16", false), ("utf-16", true),
            ("utf-16be", false), ("utf-16be", true), ("shift_jis", false), ("euc-jp", false),
        ];
        foreach (var (encoding, bom) in encodings)
        {
            savings.Add(encoding, bom, "\n", true);
            savings.Add(encoding, bom, "\r\n", true);
            savings.Add(encoding, bom, "\r", false);
        }

        return savings;
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void However_a_file_was_saved_it_gives_the_same_lines(string name, bool bom, string end, bool finalEnd)
    {
        var encoding = Framework(name);
        byte[] bytes =
            [.. bom ? encoding.Preamble : [], .. encoding.GetBytes(string.Join(end, Sample) + (finalEnd ? end : ""))];

        Assert.Equal(Sample, Read(bytes));
        Assert.Equal(Sample, Read(Pack(bytes), "text.gz"));
        Assert.Equal(Sample, ReadAll(new LineReader(new Pipe(bytes.Chunk(7)), "pipe", TextEncoding.Named(name))));
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void The_mark_and_the_bytes_and_ends_of_the_lines_are_the_file(
        string name,
        bool bom,
        string end,
        bool finalEnd)
    {
        var encoding = Framework(name);
        byte[] bytes =
            [.. bom ? encoding.Preamble : [], .. encoding.GetBytes(string.Join(end, Sample) + (finalEnd ? end : ""))];
        using var reader = new LineReader(new MemoryStream(bytes), "text");
        List<byte> copy = [];
        while (reader.Read())
        {
            Assert.Equal(reader.Bytes.ToArray(), reader.Encoding.Encode(reader.Line.ToString()));
            copy.AddRange([.. reader.Bytes, .. reader.Encoding.Encode(reader.End)!]);
        }

        Assert.Equal(bytes, (byte[])[.. reader.HasBom ? reader.Encoding.Bom : [], .. copy]);
    }

    [Theory]
    [InlineData("あ")]
    [InlineData("すごーい")]
    [InlineData("東京都")]
    [InlineData("山田太郎")]
    [InlineData("ｶﾞｯｺｳ")]
    [InlineData("ﾜﾛﾀ")]
    [InlineData("ｷﾀ━━(ﾟ∀ﾟ)━━!!")]
    [InlineData("iPhoneをGET")]
    [InlineData("Tシャツ")]
    [InlineData("PC版")]
    [InlineData("草www")]
    [InlineData("ラーメン,名詞")]
    public void One_short_line_shows_its_encoding(string line)
    {
        foreach (string name in new[] { "utf-8", "utf-16", "utf-16be", "shift_jis", "euc-jp" })
        {
            Assert.Equal([line], Read(Framework(name).GetBytes(line + "\n")));
        }
    }

    [Theory]
    [InlineData("shift_jis")]
    [InlineData("euc-jp")]
    public void Japanese_after_megabytes_of_ascii_is_detected(string name) =>
        Assert.Equal(
            "ありがとう",
            Read(
                Framework(name)
                    .GetBytes(string.Concat(Enumerable.Repeat("plain ascii text\n", 150_000)) + "ありがとう"))[^1]);

    [Theory]
    [InlineData("euc-jp", "A1C1A1DDA1C2A1F1", "〜−‖¢")]
    [InlineData("euc-jp", "8FB0A1ADA18FA2B7", "丂①～")]
    [InlineData("shift_jis", "8160817C", "～－")]
    [InlineData("shift_jis", "FBFCEEE0879081E0", "髙髙≒≒")]
    public void Legacy_codes_give_the_characters_that_iconv_gives(string name, string hex, string text) =>
        Assert.Equal(
            [text],
            ReadAll(new LineReader(new MemoryStream(Convert.FromHexString(hex)), "text", TextEncoding.Named(name))));

    [Theory]
    [InlineData("utf-8", "FF")]
    [InlineData("utf-8", "E381")]
    [InlineData("utf-8", "82A0")]
    [InlineData("shift_jis", "FF")]
    [InlineData("shift_jis", "80")]
    [InlineData("shift_jis", "A0")]
    [InlineData("shift_jis", "82")]
    [InlineData("euc-jp", "A4")]
    [InlineData("utf-16", "00D8")]
    public void Bad_bytes_are_reported_with_their_line_or_replaced_and_counted(string name, string hex)
    {
        var encoding = Framework(name);
        byte[] bytes =
            [.. encoding.GetBytes("こんにちは\nいい天気ですね"), .. Convert.FromHexString(hex), .. encoding.GetBytes("\nさようなら\n")];

        Assert.StartsWith(
            "text:2: ",
            Assert.Throws<KuzureException>(() => Read(bytes)).Message,
            StringComparison.Ordinal);
        using var reader = new LineReader(new MemoryStream(bytes), "text", replaceInvalid: true);
        var lines = ReadAll(reader);
        Assert.Equal(["こんにちは", "いい天気ですね" + new string('\uFFFD', (int)reader.Replaced), "さようなら"], lines);
        Assert.Equal(2, reader.FirstReplacedLine);
    }

    [Theory]
    [InlineData("café au lait")]
    [InlineData("résumé")]
    [InlineData("it’s Ärger")]
    public void Western_text_is_refused_rather_than_read_as_kanji(string line) =>
        Assert.Throws<KuzureException>(
            () => Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(line + "\n")));

    [Fact]
    public void A_gzip_file_that_was_cut_short_is_refused() =>
        Assert.Contains(
            "cut short",
            Assert.Throws<KuzureException>(() => Read(Pack("こんにちは\n"u8.ToArray())[..^6], "text.gz")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void A_line_past_the_limit_is_refused_without_reading_it_all()
    {
        var endless = Enumerable.Repeat(Encoding.ASCII.GetBytes(new string('a', 4096)), int.MaxValue)
            .Prepend("short\n"u8.ToArray());

        Assert.Equal(2, Assert.Throws<KuzureException>(() => ReadAll(new LineReader(new Pipe(endless), "pipe"))).Line);
    }

    private static Encoding Framework(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    private static List<string> Read(byte[] bytes, string name = "text") =>
        ReadAll(new LineReader(new MemoryStream(bytes), name));

    private static List<string> ReadAll(LineReader reader)
    {
        List<string> lines = [];
        while (reader.Read())
        {
            lines.Add(reader.Line.ToString());
        }

        return lines;
    }

    private static byte[] Pack(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
