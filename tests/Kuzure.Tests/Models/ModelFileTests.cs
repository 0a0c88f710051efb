using System.Buffers.Binary;
using System.IO.Compression;
using Kuzure.Models;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Models;

/// <summary>
/// The files beside this one are models as users may have stored them. They are never rebuilt: a new format adds its
/// own.
/// </summary>
public class ModelFileTests
{
    [Theory]
    [InlineData("format-1-trained", Method.Joint, "ひこーきを作ろ。", "ひこうき/名詞 を/助詞 作ろう/動詞 。/特殊")]
    [InlineData("format-1-trained", Method.Crf, "猫を作るよー", "猫/名詞 を/助詞 作る/動詞 よ/助詞")]
    [InlineData("format-1-taught", Method.Both, "ぬこを作ろ。", "猫/名詞 を/助詞 作ろう/動詞 。/特殊")]
    [InlineData("format-1-imported", Method.Joint, "がっこーは走らないよっ", "がっこう/名詞 は/助詞 走ら/動詞 ない/助動詞 よ/助詞")]
    [InlineData("format-2-trained", Method.Joint, "ひこーきを作ろ。", "ひこうき/名詞 を/助詞 作ろう/動詞 。/特殊")]
    [InlineData("format-2-trained", Method.Fast, "猫を作るよー", "猫/名詞 を/助詞 作る/動詞 よ/助詞")]
    public void A_model_of_every_released_format_opens_and_works(string name, Method method, string text, string words)
    {
        var analyzer = Analyzer.From(ModelFile.FromBytes(Fixture(name), name)).WithMethod(method);
        var tokens = analyzer.Analyze(text);
        Assert.Equal(words, string.Join(' ', tokens.Select(token => $"{token.Normal}/{token.Pos.Tag}")));
    }

    [Theory]
    [InlineData("empty", "not a Kuzure model")]
    [InlineData("text", "not a Kuzure model")]
    [InlineData("cut", "bytes and should have")]
    [InlineData("altered", "checksum")]
    [InlineData("newer", "format version 99")]
    [InlineData("missing", "no such file")]
    public void A_file_that_is_not_a_sound_model_gets_one_line(string fault, string cause)
    {
        using var folder = new ScratchFolder();
        byte[] bytes = Fixture("format-1-trained");
        int middle = bytes.Length / 2;
        byte[] damaged = fault switch
        {
            "empty" => [],
            "text" => [.. "a line of text, longer than a model's header"u8],
            "cut" => bytes[..^1],
            "newer" => [.. bytes[..ModelFile.VersionAt], 99, .. bytes[(ModelFile.VersionAt + 1)..]],
            _ => [.. bytes[..middle], (byte)~bytes[middle], .. bytes[(middle + 1)..]],
        };
        string path = fault == "missing" ? folder.PathOf("m.kzm") : folder.Write("m.kzm", damaged);
        var run = CliRun.WithInput("猫\n", "analyze", "--model", path);
        run.AssertFailed(1, cause);
        Assert.Contains(path, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("format-1-trained")]
    [InlineData("format-1-imported")]
    [InlineData("format-2-trained")]
    public void A_model_altered_under_a_right_checksum_is_refused_or_works(string name)
    {
        byte[] sound = Fixture(name);
        var random = new Random(1);
        int sections = BinaryPrimitives.ReadInt32LittleEndian(sound.AsSpan(ModelFile.CountAt)), refused = 0;
        for (int i = 0; i < 1000; i++)
        {
            // Most of the file is a few large, sparse tables, so each section gets the same share of the damage.
            byte[] bytes = [.. sound];
            int row = ModelFile.HeaderSize + (ModelFile.RowSize * (i % sections)) + ModelFile.NameSize;
            var section = i % 7 == 0
                ? bytes.AsSpan(row, 8)
                : bytes.AsSpan(BitConverter.ToInt32(bytes, row), BitConverter.ToInt32(bytes, row + 4));
            for (int changes = section.IsEmpty ? 0 : 1 + random.Next(1 + (section.Length / 20)); changes > 0; changes--)
            {
                section[random.Next(section.Length)] = (byte)random.Next(256);
            }

            BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(ModelFile.ChecksumAt), ModelFile.Checksum(bytes));
            try
            {
                const string Text = "がっこーで ひこーきを作ろ。走らないよっ(^o^)ヌポるABC";
                var analyzer = Analyzer.From(ModelFile.FromBytes(bytes, name)).WithNames(["ABC"]);
                bool usesCrf = analyzer.Model.Crf is not null && i % 2 == 0;
                var tokens = (usesCrf ? analyzer.WithMethod(Method.Both) : analyzer).Analyze(Text);
                Assert.Equal(Text, string.Concat(tokens.Select(token => token.Surface)));
            }
            catch (KuzureException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 100, 900);
    }

    internal static byte[] Fixture(string name)
    {
        string path = Path.Join(AppContext.BaseDirectory, "Models", $"{name}.kzm.gz");
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return bytes.ToArray();
    }
}
