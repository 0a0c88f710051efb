using System.Text;
using Kuzure.IO;
using Kuzure.Tests.Cli;
using Kuzure.Training.Mecab;

namespace Kuzure.Tests.Mecab;

public class MecabImportTests
{
    [Theory]
    [InlineData("学校は 走らない", "学校|は| |走ら|ない")]
    [InlineData("テレビは👍👍　x", "テレビ|は|👍👍　x")]
    [InlineData("未知", "未知")]
    [InlineData("ｶﾞｯｺｳ", "ｶﾞｯｺｳ")]
    [InlineData("  ", "  ")]
    public void At_level_none_words_are_split_as_char_def_says(string text, string words) =>
        Assert.Equal(
            words,
            string.Join(
                '|',
                TinyDictionary.Analyzer.WithLevel(Level.None).Analyze(text).Select(token => token.Surface)));

    [Fact]
    public void A_run_too_long_to_group_is_taken_apart_from_the_left() =>
        Assert.Equal(
            [1, 1, 25],
            TinyDictionary.Analyzer.WithLevel(Level.None)
                .Analyze(new string('ア', 27))
                .Select(token => token.Surface.Length));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("euc-jp")]
    public void The_output_is_MeCabs_and_a_tie_goes_to_the_first_entry(string encoding)
    {
        using var folder = new ScratchFolder();
        foreach (var (name, text) in TinyDictionary.Files)
        {
            folder.Write(name, TextEncoding.Named(encoding)!.Encode(text)!);
        }

        Assert.Equal(0, CliRun.Of("import-mecab", folder.Root, "--output", folder.PathOf("m.kzm")).Status);
        string Output(string format) => CliRun.WithInput(
            "日は a,b波〜 \n",
            "analyze",
            "--model",
            folder.PathOf("m.kzm"),
            "--level",
            "none",
            "--format",
            format).Output;
        Assert.Equal(
            "日\t名詞,一般,*,*,*,*,日,ヒ,ヒ\nは\t助詞,係助詞,*,*,*,*,は,ハ,ワ\n"
                + "a,b\t名詞,固有名詞,人名,一般,*,*,\"a,b\",エービー,エービー\n波〜\t名詞,一般,*,*,*,*,波〜,ナミ,ナミ\nEOS\n",
            Output("mecab"));
        Assert.Equal("日 は a,b 波〜 \n", Output("wakati"));
    }

    [Fact]
    public void With_normalisation_on_noise_is_undone_under_the_dictionarys_tags()
    {
        var tokens = TinyDictionary.Analyzer.Analyze("がっこーはないよっ");
        Assert.Equal(["がっこう", "は", "ない", "よ"], tokens.Select(token => token.Normal));
        Assert.Equal(
            (new PartOfSpeech("名詞", "一般", "*", "*"), "学校", "ガッコウ"),
            (tokens[0].Pos, tokens[0].Lemma, tokens[0].Reading));
    }

    [Fact]
    public void Users_words_conjugate_as_the_dictionarys_do()
    {
        var tokens =
            TinyDictionary.Analyzer.WithWords(UserDictionary.Parse(["ググる"])).WithNames(["たけぼん"]).Analyze("たけぼんはググらない");
        Assert.Equal(
            ["たけぼん 固有名詞-人名-一般 *", "は 係助詞 *", "ググる 自立 未然形", "ない * 基本形"],
            tokens.Select(token => $"{token.Lemma} {token.Pos.SubTag} {token.Pos.ConjugationForm}"));
    }

    [Fact]
    public void An_entry_that_cannot_be_decoded_is_skipped_with_a_warning()
    {
        using var folder = TinyDictionary.Write();
        folder.Write(
            "words.csv",
            [0xE3, 0x81, .. ",1,1,0,名詞\n"u8, .. Encoding.UTF8.GetBytes(TinyDictionary.Files["words.csv"])]);
        List<string> warnings = [];
        Assert.NotEmpty(MecabImport.Build(folder.Root, warnings.Add));
        Assert.EndsWith(
            "words.csv:1: skipped, because it is not valid UTF-8",
            Assert.Single(warnings),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("words.csv", "猫,1,1\n", "words.csv:11: an entry is")]
    [InlineData("words.csv", "猫,1,x,0,名詞\n", "words.csv:11: the right id must be a number")]
    [InlineData("words.csv", "猫,9,1,0,名詞\n", "words.csv:11: the ids 9 and 1")]
    [InlineData("words.csv", "猫,1,1,99999,名詞\n", "words.csv:11: the cost")]
    [InlineData("matrix.def", "4 0 0\n", "matrix.def:18: a line must be")]
    [InlineData("char.def", "0x0041 ALPHA\n", "char.def:10: the category ALPHA is not defined")]
    [InlineData("char.def", "ALPHA 1 1 0\n", "unk.def: there is no entry for the category ALPHA")]
    [InlineData("unk.def", "ALPHA,1,1,0,名詞\n", "unk.def:5: the category ALPHA is not in char.def")]
    [InlineData("unk.def", null, "unk.def: no such file")]
    public void A_broken_dictionary_is_refused_with_file_line_and_cause(string file, string? addition, string message)
    {
        using var folder = TinyDictionary.Write();
        File.Delete(folder.PathOf(file));
        if (addition is not null)
        {
            folder.Write(file, TinyDictionary.Files[file] + addition);
        }

        CliRun.Of("import-mecab", folder.Root, "--output", folder.PathOf("m.kzm")).AssertFailed(1, message);
        Assert.False(File.Exists(folder.PathOf("m.kzm")));
    }

    [Fact]
    public void A_mutated_dictionary_is_refused_or_works()
    {
        var random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 120; i++)
        {
            using var folder = TinyDictionary.Write();
            var (name, text) = TinyDictionary.Files.ElementAt(i % 4);
            folder.Write(name, Mutations.Of(Encoding.UTF8.GetBytes(text), random));
            try
            {
                var analyzer =
                    Analyzer.From(Kuzure.Models.ModelFile.FromBytes(MecabImport.Build(folder.Root, _ => { }), "tiny"));
                Analysis.ContractTests.AssertHolds(analyzer, "学校は 走らないよーテレビ日a,b");
            }
            catch (KuzureException e)
            {
                Assert.StartsWith(folder.Root, e.File, StringComparison.Ordinal);
                refused++;
            }
        }

        Assert.InRange(refused, 20, 115);
    }
}
