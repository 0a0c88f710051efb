using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training.Mecab;

namespace Kuzure.Tests.Mecab;

public class CompiledDictionaryTests
{
    private const string Line = "学校は 走らないよーテレビ日a,b波〜未知👍";

    [Theory]
    [InlineData("utf-8")]
    [InlineData("EUC-JP")]
    public void A_compiled_dictionary_analyses_as_its_sources_do(string charset)
    {
        using var compiled = TinyCompiler.Write(TinyCompiler.Files(charset));
        using var sources = TinyDictionary.Write();
        compiled.Write("my-words.csv", "猫,1,1,0,名詞\n");
        Assert.Contains("日\t名詞,一般,*,*,*,*,日,ヒ,ヒ\n", Output(compiled), StringComparison.Ordinal);
        Assert.Equal(Output(sources), Output(compiled));

        static string Output(ScratchFolder folder)
        {
            string model = folder.PathOf("m.kzm");
            Assert.Equal(0, CliRun.Of("import-mecab", folder.Root, "--output", model).Status);
            return CliRun.WithInput(Line, "analyze", "--model", model, "--level", "none", "--format", "mecab").Output;
        }
    }

    [Theory]
    [InlineData("sys.dic")]
    [InlineData("unk.dic")]
    [InlineData("matrix.bin")]
    [InlineData("char.bin")]
    public void A_file_that_is_cut_short_or_missing_is_named(string name)
    {
        var files = TinyCompiler.Files("utf-8");
        files[name] = files[name][..^2];
        using var folder = TinyCompiler.Write(files);
        string[] import = ["import-mecab", folder.Root, "--output", folder.PathOf("m.kzm")];
        CliRun.Of(import).AssertFailed(1, $"{name}: this is not a whole file");
        File.Delete(folder.PathOf(name));
        CliRun.Of(import).AssertFailed(1, $"{name}: no such file");
        Assert.False(File.Exists(folder.PathOf("m.kzm")));
    }

    [Fact]
    public void A_mutated_dictionary_is_refused_or_works()
    {
        var whole = TinyCompiler.Files("utf-8");
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++)
        {
            var (name, original) = whole.ElementAt(round % whole.Count);
            byte[] bytes = [.. original];

            // Most of a trie is empty, and most of char.bin is alike, so the changes go where they can tell.
            int[] used = [.. Enumerable.Range(0, bytes.Length).Where(at => at < 140 || bytes[at] != 0).Take(1500)];
            foreach (int at in random.GetItems(used, random.Next(1, 4)))
            {
                bytes[Math.Min(at + random.Next(3), bytes.Length - 1)] = (byte)random.Next(256);
            }

            using var folder = TinyCompiler.Write(new(whole) { [name] = bytes });
            try
            {
                var analyzer = Analyzer.From(ModelFile.FromBytes(MecabImport.Build(folder.Root, _ => { }), "tiny"));
                Analysis.ContractTests.AssertHolds(analyzer, Line);
            }
            catch (KuzureException e)
            {
                Assert.StartsWith(folder.Root, e.File, StringComparison.Ordinal);
                refused++;
            }
        }

        Assert.InRange(refused, 75, 290);
    }
}
