using Kuzure.Discovery;

namespace Kuzure.Tests.Discovery;

public class PredicateFinderTests
{
    private static readonly PredicateFinder Finder = new(Analyzer.Default);

    [Theory]
    [InlineData("ヌポ", Sentences.Ra, "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌペ", Sentences.Ra, "ヌペる,動詞-子音動詞ラ行")]
    [InlineData("ヌペ", Sentences.Vowel, "ヌペる,動詞-母音動詞")]
    [InlineData("ヌポ", Sentences.Vowel, "ヌポる,動詞-母音動詞")]
    [InlineData("ヌペ", "る。 るよ", "ヌペる,動詞-母音動詞")]
    [InlineData("ヌポ", "る。 るよ", "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌポ", Sentences.Adjective, "ヌポい,形容詞-イ形容詞アウオ段")]
    [InlineData("ヌピ", Sentences.Adjective, "ヌピい,形容詞-イ形容詞イ段")]
    [InlineData("ﾇﾎﾟ", Sentences.Ra, "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌホ\u309A", Sentences.Ra, "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌポ", "ってるー ったぁ～ るっ！ ッてた", "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌポ", "ーい ～い ぃ ォい", "ヌポい,形容詞-イ形容詞アウオ段")]
    [InlineData("ヌポ", Sentences.Noun + " " + Sentences.Ra, "ヌポる,動詞-子音動詞ラ行")]
    [InlineData("ヌポ", Sentences.Noun + " " + Sentences.Adjective, "ヌポい,形容詞-イ形容詞アウオ段")]
    [InlineData("トラブ", "る。 ったわ ルが ルを ルの", "トラブる,動詞-子音動詞ラ行")]
    [InlineData("アブナ", Sentences.Adjective, "アブナい,形容詞-イ形容詞アウオ段")]
    public void A_stem_is_found_with_its_conjugation_type(string stem, string endings, string line) =>
        Assert.Equal(line, Assert.Single(Find(Sentences.Of(stem, endings))).ToUserDictionaryLine());

    [Theory]
    [InlineData("ヌポ", Sentences.Noun)]
    [InlineData("テレビ", Sentences.Noun)]
    [InlineData("ヌポン", "て音がした て。 ちゃうやん ちゃうで っとした")]
    [InlineData("カレー", "る。")]
    [InlineData("ウインナー", "いんですか")]
    [InlineData("ミネラ", "る。 ると水")]
    [InlineData("ヌポラ", "るを取る るが多い るの量 る。")]
    [InlineData("ヌポラ", "る。 ルを ルが")]
    [InlineData("ハワ", "い。 いですね")]
    [InlineData("ガッツ", "り食べる")]
    [InlineData("イケテ", "ない。 なかった なくて る。 ます")]
    [InlineData("ワカラ", "ない。 なかった なくて ず")]
    [InlineData("ヌポラ", "ない。 なかった なくて ず")]
    [InlineData("イケテナ", Sentences.Adjective)]
    [InlineData("ワカラナ", Sentences.Adjective)]
    [InlineData("タベタ", Sentences.Adjective)]
    [InlineData("トマット", "る。 るな")]
    [InlineData("フラレ", Sentences.Vowel)]
    [InlineData("ヌポリ", "ます ました たい")]
    [InlineData("ググラ", "れる。 れました")]
    [InlineData("メチャウマ", Sentences.Adjective)]
    [InlineData("ゲームハマ", Sentences.Ra)]
    [InlineData(" #ヌポ", "る ったわ")]
    public void A_word_that_only_looks_like_a_predicate_stays_out(string stem, string endings) =>
        Assert.Empty(Find(Sentences.Of(stem, endings)));

    [Theory]
    [InlineData("ってるーーー！", "ってる$")]
    [InlineData("ってるぅ～", "ってる$")]
    [InlineData("ってるっ", "ってる$")]
    [InlineData("っっったああ", "った$")]
    [InlineData("ぃゎ", "いわ$")]
    [InlineData("っ！", "っ$")]
    [InlineData("い人", "い*")]
    [InlineData("らなかったので", "らなかった")]
    [InlineData("", "$")]
    public void A_context_is_normalised(string typed, string context) =>
        Assert.Equal(context, RightContext.Read(typed).ToString());

    [Fact]
    public void A_phrase_or_a_form_gives_way_to_the_new_word_in_it()
    {
        string[] lines =
        [
            .. Sentences.Of("ヌポ", Sentences.Ra),
            .. Sentences.Of("ゾゲヌポ", Sentences.Ra),
            .. Sentences.Of("ヌポッテ", Sentences.Vowel),
        ];
        Assert.Equal("ヌポる", Assert.Single(Find(lines)).Lemma);
    }

    [Fact]
    public void One_stem_may_be_both_a_verb_and_an_adjective()
    {
        var words = Find(Sentences.Of("ヌポ", $"{Sentences.Ra} {Sentences.Adjective}"));
        Assert.Equal(["ヌポい", "ヌポる"], words.Select(word => word.Lemma).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void One_slip_after_a_common_noun_is_no_word() =>
        Assert.Empty(Find([.. Enumerable.Repeat("ヌポが好き", 100), "ヌポる。"]));

    [Fact]
    public void A_known_stem_scores_as_a_made_up_one_does() =>
        Assert.Equal(Find(Sentences.Of("ヌポ", Sentences.Ra))[0].Score, Find(Sentences.Of("サボ", Sentences.Ra))[0].Score);

    [Fact]
    public void The_count_leaves_out_uses_as_a_noun_and_the_example_is_as_typed()
    {
        var word = Assert.Single(Find(["ﾇﾎﾟが好き", "id\t昨日ﾇﾎﾟりましたー\t3", "ヌポの話"]));
        Assert.Equal((1, "昨日ﾇﾎﾟりましたー"), (word.Count, word.Example));
    }

    [Fact]
    public void The_example_from_a_long_line_is_a_whole_part_of_it()
    {
        string padding = string.Concat(Enumerable.Repeat("𠮷", 500));
        string line = $"{padding}はヌポる。。{padding}";
        string example = Assert.Single(Find([line])).Example;
        Assert.InRange(example.Length, 100, 200);
        Assert.Equal("はヌポる。。", example.Replace("𠮷", "", StringComparison.Ordinal));
    }

    [Fact]
    public void Words_of_the_model_and_of_a_user_dictionary_are_not_new()
    {
        string[] lines =
        [
            .. Sentences.Of("サボ", Sentences.Ra),
            .. Sentences.Of("ヌポ", Sentences.Ra),
            .. Sentences.Of("ゾゲ", Sentences.Adjective),
        ];
        var finder = new PredicateFinder(Analyzer.Default.WithWords(UserDictionary.Parse(["ヌポる,動詞", "ゾゲ,名詞"])));
        Assert.Equal("ゾゲい", Assert.Single(finder.Find(lines)).Lemma);
        Assert.Equal(3, finder.Find(lines, includeKnown: true).Count);
    }

    [Theory]
    [InlineData(
        "ヌポ",
        Sentences.Ra,
        "る|。 ら|ない ら|なかった ら|ず ら|れた ら|せる り|ます り|たい り|ながら り|そうだ り|すぎた "
        + "れば|いい れ|！ ろう|よ った|。 ったら|いい ったり|する って|いる って|る って|みた っちゃ|った ん|ない")]
    [InlineData(
        "ヌペ",
        Sentences.Vowel,
        "る|。 |ない |なかった |ず |られた |させる |ます |たい |ながら |そうだ |すぎた "
        + "れば|いい ろ|！ よう|と思う よう|よ た|。 たら|いい たり|する て|いる て|る て|みた ちゃ|った")]
    [InlineData(
        "ヌポ",
        Sentences.Adjective,
        "い|。 い|です い|人 く|ない く|なった くて|困る かった|。 かったら|いい かったり|する ければ|いい かろう|。 |さがある |そうだ |すぎる")]
    [InlineData("ヌピ", Sentences.Adjective, "い|。 く|ない くて|困る かった|。 ければ|いい |さがある |そうだ |すぎる")]
    public void A_found_word_is_analysed_in_every_form_once_it_is_in_a_user_dictionary(
        string stem, string endings, string forms)
    {
        var word = Assert.Single(Find(Sentences.Of(stem, endings)));
        var analyzer = Analyzer.Default.WithWords(UserDictionary.Parse([word.ToUserDictionaryLine()]));
        Assert.All(forms.Split(' ').Select(form => form.Split('|')), form =>
        {
            var token = analyzer.Analyze($"すぐ{stem}{form[0]}{form[1]}").First(token => token.Range.End.Value > 2);
            Assert.Equal(
                (stem + form[0], word.Lemma, word.Pos.ConjugationType, false),
                (token.Surface, token.Lemma, token.Pos.ConjugationType, token.IsUnknown));
        });
    }

    private static IReadOnlyList<FoundPredicate> Find(string[] lines) => Finder.Find(lines, includeKnown: true);
}
