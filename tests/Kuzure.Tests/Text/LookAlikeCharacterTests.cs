namespace Kuzure.Tests.Text;

public class LookAlikeCharacterTests
{
    [Theory]
    [InlineData("⽇本⼈の⻑い⼾", "日本人の長い戸")]
    [InlineData("ありか゛とう", "ありがとう")]
    [InlineData("ハ゜ソコンか゛ほしい", "パソコンがほしい")]
    [InlineData("た゛いか゛くに行く", "だいがくに行く")]
    [InlineData("思っていたことか゛、実は違った", "思っていたことが、実は違った")]
    [InlineData("疲れた゛", "疲れた")]
    [InlineData("疲゛れ゛た゛", "疲れた")]
    [InlineData("か゛わ゛い゛い゛", "かわいい")]
    [InlineData("ありか゛とうございます、疲れた゛", "ありがとうございます、疲れた")]
    [InlineData("時間か゛あれは゛", "時間があれば")]
    [InlineData("東\u200B京のコン\u00ADピュー\u2060\uFEFFター", "東京のコンピューター")]
    [InlineData("つゞく", "つづく")]
    [InlineData("こゝで待つ", "ここで待つ")]
    [InlineData("バナヽを買う", "バナナを買う")]
    [InlineData("學校にいきまーす", "學校にいきます")]
    [InlineData("國語を學ぶー", "國語を學ぶ")]
    public void What_only_looks_right_is_mended(string typed, string normal) =>
        Assert.Equal(normal, Analyzer.Default.Normalize(typed));

    [Theory]
    [InlineData("髙橋さんと山﨑さんが𠮷野家で𠮟られた")]
    [InlineData("祇\U000E0100園の\uFA19社、国國")]
    [InlineData("㈱山田まで5㌔、①②と⑩を見る")]
    [InlineData("金子みすゞといすゞの車")]
    [InlineData("彼は゛天才゛だ")]
    [InlineData("角度は30゜です")]
    [InlineData("バンザイヽ(^o^)ノ")]
    [InlineData("\u200Bはい\u200B")]
    [InlineData("می\u200Cخواهم")]
    [InlineData("#日本の國 https://example.com/a\u200Bb")]
    public void What_a_writer_may_have_chosen_stays(string line) =>
        Assert.Equal(line, Analyzer.Default.Normalize(line));

    [Theory]
    [InlineData("母に𠮟られた", "𠮟ら", "叱る")]
    [InlineData("國語を學ぶ", "學ぶ", "学ぶ")]
    [InlineData("祇\U000E0100園で飲む", "祇\U000E0100園", "祇園")]
    [InlineData("幸\uFA1Bな生活", "幸\uFA1Bな", "幸福だ")]
    [InlineData("この㌍は高い", "㌍", "カロリー")]
    [InlineData("これと①と", "①", "1")]
    [InlineData("あの⼤学へ", "⼤学", "大学")]
    [InlineData("あの大\u200B学へ", "大\u200B学", "大学")]
    [InlineData("芥川龍之介の本", "龍之介", "龍之介")]
    public void A_word_is_found_by_its_plain_form(string line, string surface, string lemma)
    {
        var token = Assert.Single(Analyzer.Default.Analyze("一行目の國\n" + line), token => token.Surface == surface);
        Assert.Equal(lemma, token.Lemma);
    }

    [Theory]
    [InlineData("つゝじ屋", "つゝじ屋に行く", "つゝじ屋")]
    [InlineData("あ゛ー坊", "あ゛ー坊が来た", "あ゛ー坊")]
    [InlineData("髙學堂", "髙學堂に行く", "髙學堂")]
    [InlineData("高学堂", "髙學堂に行く", "髙學堂")]
    [InlineData("高学堂,名詞,,本屋", "髙學堂に行く", "本屋")]
    public void A_users_word_keeps_its_characters(string word, string line, string normal)
    {
        var token = Analyzer.Default.WithWords(UserDictionary.Parse([word])).Analyze(line)[0];
        Assert.Equal((normal, false), (token.Normal, token.IsUnknown));
    }
}
