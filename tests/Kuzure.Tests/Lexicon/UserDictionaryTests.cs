using System.Text;
using Kuzure.IO;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Lexicon;

public class UserDictionaryTests
{
    [Theory]
    [InlineData("東京スカイツリー駅前", "東京スカイツリー駅前で会う", "東京スカイツリー駅前", "名詞,普通名詞", "東京スカイツリー駅前")]
    [InlineData("東京図書館", "東京図書館を見た", "東京図書館", "名詞,普通名詞", "東京図書館")]
    [InlineData("月,人名,るな", "月が来た", "月", "名詞,人名", "月")]
    [InlineData("君の名は", "君の名はを見た", "君の名は", "名詞,普通名詞", "君の名は")]
    [InlineData("けものふれんず,固有名詞", "けものふれーんずが好き", "けものふれーんず", "名詞,固有名詞", "けものふれんず")]
    [InlineData("すごーい", "すごーいを買った", "すごーい", "名詞,普通名詞", "すごーい")]
    [InlineData("すごーい,感動詞,,すごーい", "すごーーい！", "すごーーい", "感動詞,*", "すごーい")]
    [InlineData("ぬこ,名詞,ぬこ,ねこ", "ぬこが好き", "ぬこ", "名詞,普通名詞", "ねこ")]
    [InlineData("ｸｽﾞﾚ屋,組織名", "クズレ屋に行く", "クズレ屋", "名詞,組織名", "クズレ屋")]
    [InlineData("New York,地名", "New Yorkに行く", "New York", "名詞,地名", "New York")]
    [InlineData("ＡＢＣ式", "ABC式で解く", "ABC式", "名詞,普通名詞", "ABC式")]
    [InlineData("ぴえる,動詞-子音動詞ラ行", "昨日ぴえった", "ぴえった", "動詞,*", "ぴえった")]
    [InlineData("ヌポる", "ヌポっちゃった", "ヌポっちゃ", "動詞,*", "ヌポって")]
    [InlineData("ググる,動詞,ぐぐる,調べる", "ググれば分かる", "ググれば", "動詞,*", "調べれば")]
    [InlineData("もふい,形容詞", "とてももふかったー", "もふかったー", "形容詞,*", "もふかった")]
    [InlineData("チルい", "チルくない", "チルく", "形容詞,*", "チルく")]
    [InlineData("ふわとろ,形容動詞", "ふわとろな卵", "ふわとろな", "形容詞,*", "ふわとろな")]
    [InlineData("工藤新,,,10,名詞,固有名詞,人名,一般,*,*,工藤新,クドウシン,クドーシン", "工藤新が来た", "工藤新", "名詞,人名", "工藤新")]
    [InlineData("くずれ町,1129,1129,5000,名詞,地名,*,*,くずれ町,くずれまち,*", "くずれ町に住む", "くずれ町", "名詞,地名", "くずれ町")]
    [InlineData("ぽちっ,0,0,0,動詞,自立,*,*,五段・ラ行,連用タ接続,ぽちる,ポチッ,ポチッ", "もうぽちらない", "ぽちら", "動詞,*", "ぽちら")]
    [InlineData("\"1,2の3\",固有名詞", "1,2の3を読む", "1,2の3", "名詞,固有名詞", "1,2の3")]
    [InlineData("くずれ町\t地名\t\t", "くずれ町に住む", "くずれ町", "名詞,地名", "くずれ町")]
    public void A_users_word_wins_and_conjugates_and_is_found_through_noise(
        string line, string text, string surface, string tag, string normal)
    {
        var tokens = Analyzer.Default.WithWords(UserDictionary.Parse([line])).Analyze(text);
        var token = Assert.Single(tokens, token => token.Surface == surface);
        Assert.Equal((tag, normal, false), ($"{token.Pos.Tag},{token.Pos.SubTag}", token.Normal, token.IsUnknown));
    }

    [Fact]
    public void A_users_verb_has_its_lemma_and_the_reading_of_its_form()
    {
        var token = Analyzer.Default.WithWords(UserDictionary.Parse(["沼る,動詞,ヌマル"])).Analyze("沼ったらおしまい")[0];
        Assert.Equal(
            ("沼ったら", "沼る", "ぬまったら", "タ系条件形"),
            (token.Surface, token.Lemma, token.Reading, token.Pos.ConjugationForm));
    }

    [Theory]
    [InlineData("あい", "あいさつをする", "あいさつ")]
    [InlineData("cat", "categoryを選ぶ", "category")]
    [InlineData("さと", "さっと拭く", "さっと")]
    [InlineData("京", "東京に行く", "東京")]
    public void A_short_word_does_not_break_a_longer_one(string word, string text, string first) =>
        Assert.Equal(first, Analyzer.Default.WithNames([word]).Analyze(text)[0].Surface);

    [Theory]
    [InlineData(Method.Joint)]
    [InlineData(Method.Crf)]
    [InlineData(Method.Both)]
    public void A_name_is_one_word_and_keeps_its_spelling_in_its_own_analyzer_only(Method method)
    {
        var plain = Analyzer.Default.WithMethod(method);
        var name = plain.WithNames(["たけぼん", "ですねー"]).Analyze("ですねーとたけぼんが来た");
        Assert.Equal(["ですねー", "たけぼん"], name.Where(token => token.Pos.SubTag == "人名").Select(token => token.Normal));
        Assert.Equal("そうですね", plain.Normalize("そうですねー"));
    }

    [Theory]
    [InlineData(",名詞", "the word is empty")]
    [InlineData("ねこ,猫詞", "'猫詞' is not a tag")]
    [InlineData("ねこ,動詞", "'動詞' is not a tag that 'ねこ' can have")]
    [InlineData("\"ねこ,名詞", "quote")]
    [InlineData("ねこ,名詞,ねこ,ねこ,ねこ,ねこ", "not numbers")]
    [InlineData("ヌポる,動詞,,検索", "must be a verb")]
    [InlineData("エモい,形容詞,,泣ける", "must be an adjective")]
    public void A_bad_line_is_reported_with_file_line_and_cause(string line, string cause)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("words.csv", $"# mine\n\n{line}\n");
        var error = Assert.Throws<KuzureException>(() => UserDictionary.Load(path));
        Assert.StartsWith($"{path}:3: ", error.Message, StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("shift_jis")]
    [InlineData("euc-jp")]
    [InlineData("utf-16le")]
    public void A_file_may_be_in_any_usual_encoding(string name)
    {
        using var folder = new ScratchFolder();
        var encoding = TextEncoding.Named(name)!;
        string path = folder.Write("words.csv", [.. encoding.Bom, .. encoding.Encode("ぬこ,名詞,ぬこ,ねこ\r\nくずれ町,地名\r\n")!]);
        Assert.Equal("ねこが好き", Analyzer.Default.WithWords(UserDictionary.Load(path)).Normalize("ぬこが好き"));
    }

    [Fact]
    public void A_mutated_dictionary_is_refused_or_works()
    {
        var random = new Random(1);
        byte[] sound = Encoding.UTF8.GetBytes(
            "ぬこ,名詞,ぬこ,ねこ\nググる,動詞,ぐぐる,調べる\n\"a,b\",人名\n工藤,,,10,名詞,固有名詞,人名,一般,*,*,工藤,クドウ,クドー\nチルい\n");
        int worked = 0;
        for (int i = 0; i < 2000; i++)
        {
            try
            {
                var words = UserDictionary.Parse(Encoding.UTF8.GetString(Mutations.Of(sound, random)).Split('\n'));
                Analysis.ContractTests.AssertHolds(Analyzer.Default.WithWords(words), "ぬこーをググっちゃう工藤a,bはチルかった");
                worked++;
            }
            catch (KuzureException e)
            {
                Assert.True(e.Line > 0, e.Message);
            }
        }

        Assert.InRange(worked, 100, 1900);
    }
}
