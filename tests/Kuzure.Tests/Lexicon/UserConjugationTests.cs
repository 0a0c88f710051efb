namespace Kuzure.Tests.Lexicon;

public class UserConjugationTests
{
    // One sentence for each form, in the same order for each verb.
    private const string Frames = "昨日{0}。 {1}みる。 もう{2}。 毎日{3}。 {4}分かる。 明日{5}。 人に{6}。 子供に{7}。 "
        + "早く{8}。 {9}に帰る。 {10}。 誰でも{11}。 {12}人。 先に{13}。";

    private static readonly Dictionary<string, string> Verbs = new()
    {
        ["ググる"] = "ググった ググって ググらない ググります ググれば ググろう ググられた ググらせる ググれ ググらず ググりたい ググれる "
            + "ググる ググっておく",
        ["ヌポむ"] = "ヌポんだ ヌポんで ヌポまない ヌポみます ヌポめば ヌポもう ヌポまれた ヌポませる ヌポめ ヌポまず ヌポみたい ヌポめる "
            + "ヌポむ ヌポんでおく",
        ["ぴえる"] = "ぴえた ぴえて ぴえない ぴえます ぴえれば ぴえよう ぴえられた ぴえさせる ぴえろ ぴえず ぴえたい ぴえられる "
            + "ぴえる ぴえておく",
        ["disる"] = "disった disって disらない disります disれば disろう disられた disらせる disれ disらず disりたい disれる "
            + "disる disっておく",
        ["調べる"] = "調べた 調べて 調べない 調べます 調べれば 調べよう 調べられた 調べさせる 調べろ 調べず 調べたい 調べられる "
            + "調べる 調べておく",
        ["検索する"] = "検索した 検索して 検索しない 検索します 検索すれば 検索しよう 検索された 検索させる 検索しろ 検索せず 検索したい "
            + "検索できる 検索する 検索しておく",
        ["読む"] = "読んだ 読んで 読まない 読みます 読めば 読もう 読まれた 読ませる 読め 読まず 読みたい 読める 読む 読んでおく",
        ["帰る"] = "帰った 帰って 帰らない 帰ります 帰れば 帰ろう 帰られた 帰らせる 帰れ 帰らず 帰りたい 帰れる 帰る 帰っておく",
        ["けなす"] = "けなした けなして けなさない けなします けなせば けなそう けなされた けなさせる けなせ けなさず けなしたい けなせる "
            + "けなす けなしておく",
        ["見に行く"] = "見に行った 見に行って 見に行かない 見に行きます 見に行けば 見に行こう 見に行かれた 見に行かせる 見に行け "
            + "見に行かず 見に行きたい 見に行ける 見に行く 見に行っておく",
        ["来る"] = "来た 来て 来ない 来ます 来れば 来よう 来られた 来させる 来い 来ず 来たい 来られる 来る 来ておく",
    };

    [Theory]
    [InlineData("ググる", "動詞", "調べる")]
    [InlineData("ググる", "", "検索する")]
    [InlineData("ググる", "動詞", "読む")]
    [InlineData("ググる", "動詞", "帰る")]
    [InlineData("ググる", "動詞", "見に行く")]
    [InlineData("ググる", "動詞", "来る")]
    [InlineData("disる", "子音動詞ラ行", "けなす")]
    [InlineData("ヌポむ", "動詞", "調べる")]
    [InlineData("ぴえる", "母音動詞", "調べる")]
    public void A_normal_form_conjugates_by_its_own_type(string word, string tag, string normal)
    {
        var analyzer = With($"{word},{tag},,{normal}");

        Assert.Equal(Sentences(normal), Sentences(word).Select(analyzer.Normalize));
    }

    [Theory]
    [InlineData("ググる,動詞,,調べる", "ググっちゃった", "調べてしまった")]
    [InlineData("ググる,動詞,,読む", "ググっといて", "読んでおいて")]
    [InlineData("ググる,動詞,,調べる", "ググってるー", "調べている")]
    [InlineData("ググる,動詞,,調べる", "ググれよ", "調べろよ")]
    [InlineData("ググる,動詞,,調べる", "ググってググったらググれない", "調べて調べたら調べられない")]
    [InlineData("ぴえる,母音動詞,,泣く", "ぴえさせるな", "泣かせるな")]
    [InlineData("ぴえる,母音動詞,,泣く", "ぴえたくせに", "泣いたくせに")]
    [InlineData("ヌポる,動詞,,ある", "ヌポらないしヌポった", "ないしあった")]
    [InlineData("ヌポる,動詞,,なさる", "ヌポります", "なさいます")]
    [InlineData("ヌポる,動詞,,かえる\nかえる,子音動詞ラ行", "ヌポった", "かえった")]
    [InlineData("エモい,形容詞,,切ない", "エモかったしエモくない", "切なかったし切なくない")]
    [InlineData("エモい,形容詞,,かっこいい", "エモい曲がエモかった", "かっこいい曲がかっこよかった")]
    [InlineData("きゃわいい,形容詞,,かわいい", "きゃわいかった", "かわいかった")]
    [InlineData("ふわとろ,形容動詞,,なめらか", "ふわとろな卵", "なめらかな卵")]
    [InlineData("空く,動詞,,あく", "席を空ける", "席を空ける")]
    [InlineData("買う,動詞,,手に入れる", "買えないなら買いません", "買えないなら手に入れません")]
    [InlineData("書く,動詞,,記入する", "書き込んでから書きたい", "書き込んでから記入したい")]
    [InlineData("思う,動詞,,考える", "思いつかないと思います", "思いつかないと考えます")]
    [InlineData("沼る,動詞,,はまる", "沼と海に沼った", "沼と海にはまった")]
    public void Contractions_and_irregular_words_conjugate_too(string lines, string text, string normal) =>
        Assert.Equal(normal, With(lines).Normalize(text));

    [Theory]
    [InlineData("ググる,動詞,,しらべる", "しらべる", "しらべた")]
    [InlineData("ググる,動詞,ぐぐる,調べる", "調べる", "ぐぐった")]
    public void The_lemma_and_the_normal_tag_are_the_normal_forms(string line, string lemma, string reading)
    {
        var token = With(line).Analyze("ググった")[0];

        Assert.Equal((lemma, reading), (token.Lemma, token.Reading));
        Assert.Equal("動詞,*,子音動詞ラ行,タ形", token.Pos.ToString());
        Assert.Equal("動詞,*,母音動詞,タ形", token.NormalPos.ToString());
    }

    [Theory]
    [InlineData("ヌポって行く,動詞", "ヌポって行った", "子音動詞カ行促音便形")]
    [InlineData("ヌポなさる,動詞", "ヌポなさい", "子音動詞ラ行イ形")]
    [InlineData("ヌポずる,ザ変動詞", "ヌポじた", "ザ変動詞")]
    [InlineData("ヌポする", "ヌポした", "サ変動詞")]
    [InlineData("ぽぐ,動詞", "ぽいだ", "子音動詞ガ行")]
    [InlineData("尊い,形容詞", "尊かった", "イ形容詞アウオ段")]
    [InlineData("ヌポしい,形容詞", "ヌポしく", "イ形容詞イ段")]
    public void A_stem_in_any_script_takes_any_type(string line, string form, string type)
    {
        var token = With(line).Analyze($"{form}。")[0];

        Assert.Equal((form, line.Split(',')[0], type), (token.Surface, token.Lemma, token.Pos.ConjugationType));
    }

    private static Analyzer With(string lines) => Analyzer.Default.WithWords(UserDictionary.Parse(lines.Split('\n')));

    private static string[] Sentences(string verb) =>
        string.Format(null, Frames.Replace("。 ", "。\n", StringComparison.Ordinal), Verbs[verb].Split(' ')).Split('\n');
}
