using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training.Mecab;

namespace Kuzure.Tests.Mecab;

/// <summary>A made-up dictionary in IPADIC's layout.</summary>
internal static class TinyDictionary
{
    private static readonly Lazy<Analyzer> Imported = new(() =>
    {
        using var folder = Write();
        return Analyzer.From(ModelFile.FromBytes(MecabImport.Build(folder.Root, Assert.Fail), "tiny"));
    });

    public static Dictionary<string, string> Files => new()
    {
        ["words.csv"] = """
            学校,1,1,3000,名詞,一般,*,*,*,*,学校,ガッコウ,ガッコー
            波〜,1,1,3000,名詞,一般,*,*,*,*,波〜,ナミ,ナミ
            日,1,1,3000,名詞,一般,*,*,*,*,日,ヒ,ヒ
            日,1,1,3000,名詞,一般,*,*,*,*,日,ニチ,ニチ
            "a,b",1,1,100,名詞,固有名詞,人名,一般,*,*,"a,b",エービー,エービー
            は,2,2,1000,助詞,係助詞,*,*,*,*,は,ハ,ワ
            よ,2,2,1000,助詞,終助詞,*,*,*,*,よ,ヨ,ヨ
            走る,3,3,3000,動詞,自立,*,*,五段・ラ行,基本形,走る,ハシル,ハシル
            走ら,3,3,3000,動詞,自立,*,*,五段・ラ行,未然形,走る,ハシラ,ハシラ
            ない,2,2,2000,助動詞,*,*,*,特殊・ナイ,基本形,ない,ナイ,ナイ

            """,
        ["matrix.def"] = "4 4\n" + string.Concat(
            Enumerable.Range(0, 16).Select(cell => $"{cell / 4} {cell % 4} {(cell == 5 ? 500 : 0)}\n")),
        ["char.def"] = "DEFAULT 0 1 0 # 必須\nSPACE 0 1 0\nKANJI 0 0 2\nKATAKANA 1 1 0\n"
            + "0x0020 SPACE\n0x0009 SPACE\n0x4E00..0x9FA5 KANJI\n0x30A1..0x30FF KATAKANA\n0x3041..0x309F KANJI\n",
        ["unk.def"] = "DEFAULT,1,1,9000,記号,一般,*,*,*,*,*\nSPACE,1,1,9000,記号,空白,*,*,*,*,*\n"
            + "KANJI,1,1,12000,名詞,一般,*,*,*,*,*\nKATAKANA,1,1,9000,名詞,一般,*,*,*,*,*\n",
    };

    public static Analyzer Analyzer => Imported.Value;

    public static ScratchFolder Write()
    {
        var folder = new ScratchFolder();
        foreach (var (name, text) in Files)
        {
            folder.Write(name, text);
        }

        return folder;
    }
}
