using Kuzure.Keys;
using Kuzure.Models;
using Kuzure.Tests.Cli;
using Kuzure.Training;
using Kuzure.Training.Keys;

namespace Kuzure.Tests.Keys;

public class KeyTrainingTests
{
    // Spelling, reading and representative spelling of nouns.
    private const string Juman = "猫 ねこ 猫,ねこ ねこ 猫,橋 はし 橋,はし はし 橋,箸 はし 箸,はし はし 箸,町 まち 町,街 まち 街";

    private const string Sudachi = """
        ネコ	名詞-普通名詞-一般	*	ネコ	猫	100	*
        猫	名詞-普通名詞-一般	*	ネコ	猫	100	*
        町	名詞-普通名詞-一般	*	マチ	町	100	*
        街	名詞-普通名詞-一般	*	マチ	町	100	*
        唐揚げ	名詞-普通名詞-一般	*	カラアゲ	空揚げ	100	*
        空揚げ	名詞-普通名詞-一般	*	カラアゲ	空揚げ	100	*
        サーバー	名詞-普通名詞-一般	*	サーバー	サーバー	100	*
        セキュリティー	名詞-普通名詞-一般	*	セキュリティー	セキュリティー	100	*
        書く	動詞-一般	五段-カ行	カク	書く	100	*
        描く	動詞-一般	五段-カ行	カク	書く	100	*
        描ける	動詞-一般	下一段-カ行	カケル	書く	100	*
        """;

    private const string Used = "猫 橋 箸 町 街 唐揚げ セキュリティー 書く 描く";

    private static readonly Lazy<KeyTable> Table = new(() => new KeyTable(ModelFile.FromBytes(Build(), "keys")));

    [Theory]
    [InlineData("ねこ", "猫")]
    [InlineData("ネコ", "猫")]
    [InlineData("空揚げ", "唐揚げ")] // The spelling in use, not the dictionary's.
    [InlineData("からあげ", "唐揚げ")] // A reading that no dictionary lists.
    [InlineData("セキュリティ", "セキュリティー")] // A loanword that no dictionary lists.
    [InlineData("サーヴァー", "サーバー")] // A ruling.
    [InlineData("描ける", "描く")]
    [InlineData("はし", "はし")] // Two words are as likely.
    [InlineData("街", "街")] // JUMAN keeps it apart.
    [InlineData("描く", "描く")] // Other kanji, and in common use.
    public void A_spelling_joins_a_word_only_where_there_is_no_doubt(string spelling, string key) =>
        Assert.Equal(key, Table.Value.KeyOf(spelling));

    [Fact]
    public void The_same_data_gives_the_same_bytes() => Assert.Equal(Build(), Build());

    [Fact]
    public void A_spelling_cannot_be_ruled_into_two_words()
    {
        var error = Assert.Throws<KuzureException>(() => Build("same\tNominal\t橋/はし\nsame\tNominal\t箸/はし\n"));
        Assert.Equal(2, error.Line);
    }

    [Fact]
    public void The_learner_tells_candidates_apart_by_their_features_and_knows_when_none_fits()
    {
        var learner = new ChoiceLearner();
        for (int i = 0; i < 60; i++)
        {
            ulong context = (ulong)(i % 3);
            learner.Add([[10 + context], [20 + context]], answer: (i % 3) - 1, weight: 1);
        }

        var favoured = learner.Learn(most: 6).Where(feature => feature.Weight > 0).Select(feature => feature.Feature);
        Assert.Equal([11UL, 22UL], favoured.Order());
    }

    private static byte[] Build(string rulings = "same\tNominal\tサーバー/サーヴァー\n")
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder.PathOf("lexicon"));
        folder.Write("words.csv", string.Concat(Juman.Split(',').Select(word => word.Split(' ')).Select(word =>
            $"{word[0]},0,0,5000,名詞,普通名詞,*,*,{word[0]},{word[1]},代表表記:{word[2]}/{word[1]}\n")));
        folder.Write("lexicon/sudachi-core.tsv", Sudachi);
        folder.Write("lexicon/tubelex.tsv", string.Concat(Used.Split(' ').Select(word =>
            $"{word}\t1000\t100\t{(word.EndsWith('く') ? "動詞-一般" : "名詞-普通名詞-一般")}\n")));
        folder.Write("key-rulings.tsv", rulings);
        var sources = new DefaultModelSources(folder.Root, Tables: folder.Root, Juman: folder.Root);
        return KeyTraining.Build(sources, Analyzer.Default, _ => { });
    }
}
