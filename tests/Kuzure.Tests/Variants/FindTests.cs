using Kuzure.Variants.Grouping;
using Kuzure.Variants.Words;

namespace Kuzure.Tests.Variants;

public class FindTests
{
    private static readonly string[] Manual =
    [
        "サーバーを起動し、ユーザーを登録する。", "サーバの問い合わせはユーザが行なう。", "問合せはサーバーに届く。", "子供が設定を行う。", "子どもの問い合わせを読む。",
    ];

    [Theory]
    [InlineData("サーバーが動く。サーバーとサーバ。", "サーバー サーバ", VariantKind.Katakana)]
    [InlineData("データベースサーバを止める。サーバーが動く。サーバーを見る。", "サーバー サーバ", VariantKind.Katakana)]
    [InlineData("モーターショーに行く。モーター・ショーを見た。モーターショーだ。", "モーターショー モーター・ショー", VariantKind.Katakana)]
    [InlineData("ドライバーを入れる。ドライバーとドライバ。", "ドライバー ドライバ", VariantKind.Katakana)]
    [InlineData("問い合わせが来た。問合せは多い。お問い合わせください。", "問い合わせ 問合せ", VariantKind.Okurigana)]
    [InlineData("作業を行った。確認を行う。試験を行なった。", "行う 行なう", VariantKind.Okurigana)]
    [InlineData("設定を読み込む。画像を読込んだ。文書を読み込みます。", "読み込む 読込む", VariantKind.Okurigana)]
    [InlineData("薬を取り扱う。酒を取り扱う。本を取扱った。そのとりあつかいは難しい。", "取り扱う 取扱う とりあつかう", VariantKind.Script)]
    [InlineData("子供が遊ぶ。子どもが走る。子供が寝る。", "子供 子ども", VariantKind.Script)]
    [InlineData("皮膚が弱い。皮フが赤い。皮膚を洗う。", "皮膚 皮フ", VariantKind.Script)]
    [InlineData("本および雑誌、机および椅子、紙及び筆。", "および 及び", VariantKind.Script)]
    [InlineData("猫がいる。ネコが鳴く。猫が寝る。", "猫 ネコ", VariantKind.Script)]
    public void One_page_is_enough_to_find_a_group(string text, string forms, VariantKind kind)
    {
        var group = Assert.Single(VariantFinder.Default.Find(text));

        Assert.Equal(forms, string.Join(' ', group.Forms.Select(form => form.Text)));
        Assert.Equal((forms.Split(' ')[0], kind), (group.Preferred, group.Kind));
    }

    [Theory]
    [InlineData("ビルの屋上でビールを飲む。")]
    [InlineData("レザーをレーザーで切る。")]
    [InlineData("鉛を溶かす。なまりのある人だ。")]
    [InlineData("針を刺す。生活にハリが出る。")]
    [InlineData("日本食行きたい。寿司を食べ行く。")]
    [InlineData("スカートをはいた人をスカウトする。")]
    [InlineData("ブリーチーズとブルーチーズを買う。")]
    [InlineData("機関の期間ときかんの話。")]
    [InlineData("坂を上る。値段を上げる。気温が上がる。")]
    [InlineData("読書をする。読み書きを習う。")]
    [InlineData("フィルターでフィルタリングする。")]
    [InlineData("過失（かしつ）があった。")]
    [InlineData("")]
    public void Different_words_make_no_group(string text) => Assert.Empty(VariantFinder.Default.Find(text));

    [Fact]
    public void Columns_count_code_points_from_one()
    {
        var counts = VariantFinder.Default.Count(["サーバーとサーバー", "𠮷田のデータサーバ"], "a.txt", firstLine: 10);

        Assert.Equal(
            ["a.txt:10:1", "a.txt:10:6", "a.txt:11:7"],
            VariantFinder.Default.Find(counts)[0].Forms.SelectMany(form => form.Places).Select(place => $"{place}"));
    }

    [Theory]
    [InlineData("サーバ", "サーバー サーバ")]
    [InlineData("ユーザー", "ユーザー ユーザ")]
    [InlineData("行なった", "行う 行なう")]
    [InlineData("問合わせ", "問い合わせ 問合せ")]
    public void A_word_finds_its_own_group_even_if_the_text_lacks_it(string word, string forms)
    {
        var group = Assert.Single(VariantFinder.Default.Find(VariantFinder.Default.Count(Manual), word));

        Assert.Equal(forms, string.Join(' ', group.Forms.Select(form => form.Text)));
    }

    [Fact]
    public void Shards_merged_in_any_order_equal_the_whole()
    {
        var merged = new VariantCounts();
        foreach (int line in (int[])[3, 0, 4, 2, 1])
        {
            var shard = VariantFinder.Default.Count([Manual[line]], "m.txt", line + 1);
            merged.Merge(VariantCounts.Load(new MemoryStream(Bytes(shard))));
        }

        Assert.Equal(Bytes(VariantFinder.Default.Count(Manual, "m.txt")), Bytes(merged));
        Assert.Equal(5, VariantFinder.Default.Find(merged).Count);
    }

    [Fact]
    public void Any_damage_to_a_count_file_is_noticed()
    {
        byte[] good = Bytes(VariantFinder.Default.Count(Manual[..1]));
        for (int at = 0; at < good.Length; at++)
        {
            byte[] bad = [.. good];
            bad[at] ^= 0x10;
            Assert.Throws<KuzureException>(() => VariantCounts.Load(new MemoryStream(bad)));
            Assert.Throws<KuzureException>(() => VariantCounts.Load(new MemoryStream(good[..at])));
        }
    }

    [Fact]
    public void The_index_proposes_a_bounded_number_of_pairs_for_each_word()
    {
        WrittenWord[] words = [.. Enumerable.Range(0, 1024).Select(Voiced)];

        var pairs = CandidateIndex.Pairs(words, new Headwords(Analyzer.Default));

        Assert.InRange(pairs.Length, words.Length, 64 * words.Length);

        static WrittenWord Voiced(int bits) =>
            new(string.Concat(Enumerable.Range(0, 10).Select(i => ((bits >> i) & 1) == 0 ? 'カ' : 'ガ')));
    }

    private static byte[] Bytes(VariantCounts counts)
    {
        using var stream = new MemoryStream();
        counts.Save(stream);
        return stream.ToArray();
    }
}
