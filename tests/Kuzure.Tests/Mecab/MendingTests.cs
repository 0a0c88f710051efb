namespace Kuzure.Tests.Mecab;

/// <summary>The built-in model mends, and an imported dictionary analyses.</summary>
public class MendingTests
{
    [Theory]
    [InlineData(Level.Spelling)]
    [InlineData(Level.Standard)]
    public void The_normal_form_is_the_built_in_models(Level level)
    {
        const string Text = "全部食べちゃったでしょ😊 ｶﾞｯｺｳで學ぶー！！！\nすげぇ見てます #たのしー ありか゛とう";
        Assert.Equal(Method.BuiltIn, TinyDictionary.Analyzer.Method);
        Assert.Equal(
            Analyzer.Default.WithLevel(level).Normalize(Text),
            TinyDictionary.Analyzer.WithLevel(level).Normalize(Text));
    }

    [Fact]
    public void Tokens_have_the_dictionarys_tags_and_the_inputs_offsets()
    {
        var tokens = TinyDictionary.Analyzer.Analyze("学校はー走らねーよ");
        Assert.Equal(["学校", "はー", "走ら", "ねー", "よ"], tokens.Select(token => token.Surface));
        Assert.Equal(("ない", "特殊・ナイ"), (tokens[3].Normal, tokens[3].Pos.ConjugationType));
    }

    [Fact]
    public void A_users_word_is_found_through_noise_and_given_its_normal_form_once()
    {
        var analyzer = TinyDictionary.Analyzer.WithWords(UserDictionary.Parse(["ぬこさま,名詞,,猫", "猫,名詞,,動物"]));
        Assert.Equal("猫は走らない", analyzer.Normalize("ぬこさーまは走らない"));
    }

    [Fact]
    public void The_dictionarys_own_look_up_is_still_there() =>
        Assert.Equal("がっこうは見てる", TinyDictionary.Analyzer.WithMethod(Method.Joint).Normalize("がっこーは見てる"));

    [Fact]
    public void Only_an_imported_dictionary_has_this_method() =>
        Assert.Throws<KuzureException>(() => Analyzer.Default.WithMethod(Method.BuiltIn));
}
