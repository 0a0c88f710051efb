using Kuzure.Text;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Phrasing;

namespace Kuzure.Tests.Variants;

public class CompareTests
{
    [Theory]
    [InlineData("ミネラルウォーター", "mineraruuo^ta^")]
    [InlineData("プラスチック", "purasuchiqku")]
    [InlineData("ヴァイオリン", "vaioriN")]
    [InlineData("シャーペン・ケース", "sha^peNke^su")]
    [InlineData("マニキュア", "manikyua")]
    [InlineData("かふぇ", "kafe")]
    public void Romaji_is_Hepburn_with_a_symbol_for_each_silent_mora(string kana, string romaji) =>
        Assert.Equal(romaji, Romaji.Of(kana));

    [Theory]
    [InlineData("ミネラルウォーター", "ミネラルウオータ", 0.7)]
    [InlineData("ウェイトレス", "ウエートレス", 0.2)]
    [InlineData("カフェラッテ", "カフェラテ", 0.4)]
    [InlineData("バイオリン", "ヴァイオリン", 0.2)]
    [InlineData("プラスティック", "プラスチック", 0.3)]
    [InlineData("サンディエゴ", "サンジエゴ", 0.3)]
    [InlineData("ピニャコラーダ", "ピナコラーダ", 0.4)]
    [InlineData("バック", "バッグ", 0.6)]
    [InlineData("カップ", "タップ", 2)]
    [InlineData("イアホン", "ミアホン", 2)]
    [InlineData("デパート", "デザート", 2)]
    [InlineData("トランス", "トランプ", 2)]
    [InlineData("トランク", "トラック", 2)]
    [InlineData("テラス", "テナス", 1)]
    public void Each_rule_of_kED_sets_the_cost_of_its_edit(string a, string b, double distance)
    {
        Assert.Equal(distance, KatakanaDistance.Ked(a, b), 6);
        Assert.Equal(distance, KatakanaDistance.Ked(b, a), 6);
    }

    [Theory]
    [InlineData("サーバ", "サーバー")]
    [InlineData("ｻｰﾊﾞｰ", "サーバ")]
    [InlineData("ウイスキー", "ウィスキー")]
    [InlineData("ロサンジェルス", "ロサンゼルス")]
    [InlineData("セイフティボックス", "セーフティーボックス")]
    [InlineData("ユーザ名", "ユーザー名")]
    [InlineData("問い合わせ", "問合せ")]
    [InlineData("取り扱う", "取扱った")]
    [InlineData("取り扱う", "とりあつかい")]
    [InlineData("行なった", "行った")]
    [InlineData("子供", "子ども")]
    [InlineData("皮膚", "皮フ")]
    [InlineData("空き缶", "アキカン")]
    [InlineData("踏切", "踏みきり")]
    [InlineData("大勢", "おおぜい")]
    [InlineData("捕らえる", "捕える")]
    [InlineData("短い", "短かい")]
    public void Spellings_of_one_word_are_variants(string a, string b)
    {
        Assert.True(VariantFinder.Default.Compare(a, b).AreVariants);
        Assert.Equal(VariantFinder.Default.Compare(a, b), VariantFinder.Default.Compare(b, a));
    }

    [Theory]
    [InlineData("ビール", "ビル")]
    [InlineData("ブリーチーズ", "ブルーチーズ")]
    [InlineData("バニラアイスクリーム", "バナナアイスクリーム")]
    [InlineData("オーストラリア", "オーストリア")]
    [InlineData("スニーカー", "スピーカー")]
    [InlineData("カロリー", "ガッツリ")]
    [InlineData("機関", "期間")]
    [InlineData("上る", "上げる")]
    [InlineData("下る", "下がる")]
    [InlineData("泣く", "泣きつく")]
    [InlineData("読書", "読み書き")]
    [InlineData("子供", "子ねこ")]
    [InlineData("server", "サーバー")]
    [InlineData("", "猫")]
    public void Different_words_stay_apart(string a, string b) =>
        Assert.False(VariantFinder.Default.Compare(a, b).AreVariants);

    [Fact]
    public void Contexts_count_for_a_pair_or_against_it_only_if_there_are_enough()
    {
        string[] kitchen = ["台所で野菜と卵と牛乳と砂糖を{0}に入れる。", "料理の前に鍋と皿と包丁と箸を{0}で洗う。", "朝食には果物と豆と米を{0}から出す。"];
        string[] station = ["駅で切符と財布と鞄と傘を{0}に忘れる。", "電車の運転手と車掌と乗客と警官が{0}を待つ。", "線路や橋や踏切や信号を{0}が調べる。"];
        double alone = VariantFinder.Default.Compare("ポルタン", "ポルダン").Score;

        Assert.True(Score(kitchen, kitchen) > alone);
        Assert.True(Score(kitchen, station) < alone);
        Assert.Equal(alone, Score(kitchen[..1], station[..1]));

        static double Score(string[] first, string[] second)
        {
            var lines = Filled(first, "ポルタン").Concat(Filled(second, "ポルダン"));
            return VariantFinder.Default.Compare("ポルタン", "ポルダン", VariantFinder.Default.Count(lines)).Score;
        }

        static IEnumerable<string> Filled(string[] lines, string word) => lines.Select(l => l.Replace("{0}", word));
    }

    [Theory]
    [InlineData("スニーカーを履く。", "履く")]
    [InlineData("スニーカーの紐を結んだ。", "結ぶ")]
    [InlineData("スニーカーを新しい棚に置く。", "置く")]
    [InlineData("スニーカーは昨日届いた箱に入っている。", "入る")]
    [InlineData("スニーカーを注文した。", "注文")]
    public void A_word_is_governed_by_its_predicate(string text, string predicate)
    {
        var sentence = new AnalysedLine(Analyzer.Default);
        var phrases = new Phrases(sentence);
        sentence.Read(text);
        phrases.Read();

        Assert.Equal(predicate, sentence.Lemma(phrases.Governor(0)).ToString());
    }
}
