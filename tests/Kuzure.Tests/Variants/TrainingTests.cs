using Kuzure.Tests.Cli;
using Kuzure.Training.Corpora;
using Kuzure.Training.Variants;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Tests.Variants;

public class TrainingTests
{
    [Fact]
    public void Costs_carry_over_to_words_that_were_not_seen()
    {
        string[] stems = ["ポルケ", "ミダノ", "ゾヌラ", "ケピモ", "ルガテ", "ネボサ", "ヒゲロ", "ムチダ"];
        List<LabelledPair> pairs =
        [
            .. from stem in stems
               from ending in (string[])["ター", "マ"]
               select new LabelledPair($"{stem}タ", stem + ending, AreVariants: ending == "ター"),
        ];
        var trainer = new EditCostTrainer(pairs, Analyzer.Default);
        var headwords = new Headwords(Analyzer.Default);
        var verdicts = pairs.Zip(trainer.CrossValidate(), (pair, costs) => AreVariants(costs, pair.A, pair.B));

        Assert.Equal(pairs.Select(pair => pair.AreVariants), verdicts);
        Assert.True(AreVariants(trainer.Train(), "ヌヘギタ", "ヌヘギター"));

        bool AreVariants(EditCosts costs, string a, string b) =>
            costs.Total(KatakanaEdits.Features(a, b, headwords)) < 0;
    }

    [Fact]
    public void Readings_come_from_words_that_leave_one_kanji_unexplained()
    {
        using var folder = new ScratchFolder();
        folder.Write("words.csv", """
            皮,0,0,0,名詞,普通名詞,*,*,皮,ひ,代表表記:皮/ひ
            皮膚,0,0,0,名詞,普通名詞,*,*,皮膚,ひふ,代表表記:皮膚/ひふ
            変わる,0,0,0,動詞,*,子音動詞ラ行,基本形,変わる,かわる,代表表記:変わる/かわる
            """);
        using var table = new StringWriter { NewLine = "\n" };
        KanjiReadingTrainer.Write(folder.Root, table);

        Assert.EndsWith("\n変\tか かわ かわり.\n皮\tひ\n膚\tふ\n", table.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_predicate_is_right_if_the_arcs_lead_to_its_phrase()
    {
        TaggedWord[] words =
        [
            Word("本", "名詞"), Word("を", "助詞"), Word("新しい", "形容詞"), Word("棚", "名詞"), Word("に", "助詞"), Word("置く", "動詞"),
        ];
        var sentence = new TaggedSentence(words, [new(0, 3), new(2, 2), new(3, 3), new(5, -1)]);

        var score = PredicateScore.Of([sentence], Analyzer.Default, katakanaOnly: false);

        Assert.Equal(new PredicateScore(Nouns: 2, Right: 2, NearestRight: 1), score);

        static TaggedWord Word(string surface, string tag) =>
            new(surface, surface, surface, new PartOfSpeech(tag, "*", "*", "*"));
    }
}
