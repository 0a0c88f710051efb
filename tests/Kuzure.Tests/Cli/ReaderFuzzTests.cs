using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Training.Corpora;

namespace Kuzure.Tests.Cli;

/// <summary>Seeded. KUZURE_FUZZ_ROUNDS sets a longer run.</summary>
public class ReaderFuzzTests
{
    private const string Corpus = "# S-ID:1\n* 1D\n+ 1D\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
        + "* -1D\nだ だ だ 判定詞 4 * 0 判定詞 25 基本形 2 NIL\nEOS\n";

    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("KUZURE_FUZZ_ROUNDS"), out int rounds) ? rounds : 200;

    private static readonly string[] Pieces =
        ["猫", "すげー", "😀", "a", "007", " ", "\"", ",", ";", "\t", "|", "\n", "\r\n", "\\", "{", "}", "'", "ｶﾞ"];
    private static readonly string[] Encodings = ["utf-8", "utf-8", "utf-16", "utf-16be", "shift_jis", "euc-jp"];

    [Theory]
    [InlineData("すげー猫\r\n\nｶﾞｯｺｳ abc\r", "analyze", "--format", "jsonl")]
    [InlineData("すげー猫\r\n\nｶﾞｯｺｳ abc\r", "analyze", "--replace-invalid")]
    [InlineData("題\nid,text,x\n1,\"猫\n\"\"犬\"\"\",2\n2,鳥,\n", "normalize", "--column", "text")]
    [InlineData("1\t猫\n2\t\"犬\"\n", "analyze", "--format", "jsonl", "--column", "2")]
    [InlineData(
        "{\"a\":[{\"b\":\"猫\\ud83d\\ude00\"}],\"n\":1.5}\n{\"a\":null}\n",
        "analyze", "--format", "jsonl", "--field", "a.0.b")]
    public void A_damaged_input_gives_a_result_or_one_line_that_names_it(string sample, params string[] args)
    {
        foreach (byte[] bytes in Mutations(sample))
        {
            var run = CliRun.WithInput(bytes, args);
            bool isRefused = run.Status == 1
                && run.Error.Split('\n')[^2].StartsWith("kuzure: <stdin>:", StringComparison.Ordinal);
            Assert.True(run.Status == 0 || isRefused, $"{Convert.ToHexString(bytes)}: {run.Error}");
        }
    }

    [Theory]
    [InlineData(Corpus)]
    [InlineData("すげー\tすごい\tchat\n猫\t猫\n")]
    public void A_damaged_corpus_is_read_or_refused_with_its_name(string sample)
    {
        using var folder = new ScratchFolder();
        foreach (byte[] bytes in Mutations(sample))
        {
            string path = folder.Write("gold", bytes);
            var error = Record.Exception(
                () => sample == Corpus ? KnpCorpus.Read(path).Count() : PairsFile.Read(path).Count);
            bool namesFile = (error as KuzureException)?.File == path;
            Assert.True(error is null || namesFile, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    [Fact]
    public void Lines_do_not_depend_on_the_pieces_in_which_the_bytes_arrive()
    {
        var random = new Random(1);
        for (int round = 0; round < Rounds; round++)
        {
            string text = "a" + RandomText(random, 40);
            var encoding = random.GetItems([TextEncoding.Utf8, TextEncoding.Utf16LE, TextEncoding.Utf16BE], 1)[0];
            var pieces = encoding.Encode(text)!.Chunk(random.Next(1, 9));
            using var reader = new LineReader(new Pipe(pieces), "pipe", encoding);
            using var expected = new StringReader(text);
            while (reader.Read())
            {
                Assert.Equal(expected.ReadLine(), reader.Line.ToString());
            }

            Assert.Null(expected.ReadLine());
        }
    }

    [Fact]
    public void Any_cell_of_a_quoted_table_is_read_back_and_the_table_comes_through()
    {
        var random = new Random(2);
        for (int round = 0; round < Rounds; round++)
        {
            char separator = ",\t;|"[round % 4];
            string[][] rows = [.. Enumerable.Range(1, 4).Select(id => new[] { $"{id}", Cell(), Cell() })];
            string table = string.Concat(rows.Prepend(["id", "text", "note"])
                .Select(row => string.Join(separator, row.Select(Written)) + "\n"));

            var copy = CliRun.WithInput(table, "normalize", "--level", "none", "--column", "text");
            var objects = CliRun.WithInput(table, "normalize", "--format", "jsonl", "--column", "text").Lines
                .Select(line => JsonElement.Parse(line).GetProperty("row").EnumerateObject());
            Assert.Equal("\uFEFF" + table, copy.Output);
            Assert.Equal(rows, objects.Select(row => row.Select(cell => cell.Value.GetString()!).ToArray()));

            // A cell of TSV with both tabs and line breaks may look just like rows that were written with no quoting.
            string Cell()
            {
                string text = RandomText(random, 5);
                bool spansLines = text.Contains('\n', StringComparison.Ordinal);
                return separator == '\t' && spansLines ? text.Replace('\t', ' ') : text;
            }

            string Written(string cell) => cell.AsSpan().ContainsAny([separator, '"', '\n']) ? Csv.Quote(cell) : cell;
        }
    }

    [Fact]
    public void Any_json_string_comes_through_a_field()
    {
        var random = new Random(3);
        string[] objects = [.. Enumerable.Range(0, Rounds).Select(_ => RandomObject().ToJsonString())];

        var run = CliRun.WithInput(string.Join('\n', objects), "normalize", "--level", "none", "--field", "a.t");

        Assert.Equal(objects, run.Lines.Select(line => JsonNode.Parse(line)!.ToJsonString()));

        JsonObject RandomObject() =>
            new() { ["t"] = RandomText(random, 4), ["a"] = new JsonObject { ["t"] = RandomText(random, 9) } };
    }

    private static string RandomText(Random random, int most) =>
        string.Concat(random.GetItems(Pieces, random.Next(most + 1)));

    private static IEnumerable<byte[]> Mutations(string sample)
    {
        var random = new Random(sample.Length);
        for (int round = 0; round < Rounds; round++)
        {
            var encoding = TextEncoding.Named(Encodings[round % Encodings.Length])!;
            List<byte> bytes = [.. encoding.Encode(sample)!];
            for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
            {
                int at = random.Next(bytes.Count), length = random.Next(1, Math.Min(12, bytes.Count - at) + 1);
                byte[] inserted = random.Next(4) switch
                {
                    0 => [(byte)random.Next(256)],
                    1 => Encoding.UTF8.GetBytes(RandomText(random, 3)),
                    2 => [.. bytes.Skip(random.Next(bytes.Count)).Take(20)],
                    _ => [],
                };
                bytes.RemoveRange(at, random.Next(2) * length);
                bytes.InsertRange(at, inserted);
            }

            yield return [.. bytes];
        }
    }
}
