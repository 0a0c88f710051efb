using System.Text.Json;
using Kuzure.Tests.Cli;
using Kuzure.Training.Scoring;

namespace Kuzure.Tests.Scoring;

public class ScoreTests
{
    [Fact]
    public void A_word_is_right_in_its_place_whatever_the_white_space()
    {
        var (score, mistakes) = (new TaggedScore(), new Mistakes());

        var gold = Words("東京:名詞:地名/都:名詞:普通/\u3000:特殊:空白/に:助詞:格/行く:動詞:*/ぞ:助詞:終");
        score.Add(gold, Words("東京都:名詞:地名/に:助詞:副/行く:名詞:*/ぞ:助詞:終"), mistakes);

        Assert.Equal(66.67, score.Words, precision: 2);
        Assert.Equal(44.44, score.Tags, precision: 2);
        Assert.Equal(22.22, score.SubTags, precision: 2);
        Mistake[] expected = [new("split", "東京都", "東京/都"), new("tag", "行く 名詞", "行く 動詞")];
        Assert.Equal(expected, mistakes.Commonest(9).Select(entry => entry.Mistake));
    }

    [Fact]
    public void Error_rates_count_deleted_and_inserted_code_points()
    {
        var score = new PairsScore();

        score.Add("すげー😀", "すごい😀", "すごい😀");
        score.Add("だよっ", "だよ", "だよっ");
        score.Add("ビール", "ビール", "ビル");

        Assert.Equal((5.0 / 12, 2.0 / 10), (score.CerUntouched, score.Cer));
        Assert.Equal(52, score.Reduction!.Value, 9);
        Assert.Equal((50, 100), (score.NoisyExact, score.CleanChanged));
    }

    [Theory]
    [InlineData("すげー>すげー/猫>猫", "すごい猫", "missed", "すげー", "すごい")]
    [InlineData("ビール>ビル/だ>だ", "ビールだ", "damaged", "ビール → ビル", "ビール")]
    [InlineData("猫>猫/ねー>ね", "猫ない", "wrong", "ねー → ね", "ない")]
    [InlineData("猫>猫/ー>", "猫ー", "damaged", "ー → ", "ー")]
    public void A_mistake_in_a_pair_is_put_down_to_its_word(
        string words, string reference, string kind, string given, string wanted)
    {
        var mistakes = new Mistakes();

        var output = words.Split('/').Select(word => (word.Split('>')[0], word.Split('>')[1]));
        PairMistakes.Find([.. output], reference, mistakes);

        Assert.Equal(new Mistake(kind, given, wanted), Assert.Single(mistakes.Commonest(9)).Mistake);
    }

    [Fact]
    public void Eval_pairs_reports_scores_and_mistakes()
    {
        using var folder = new ScratchFolder();
        string[] args = ["eval", "pairs", folder.Write("gold.tsv", "猫ー\t猫\n犬\t犬\n"), "--level", "none"];

        var json = JsonElement.Parse(CliRun.Of([.. args, "--format", "json"]).Output);

        Assert.Equal((0.3333, 0), (json.GetProperty("cer").GetDouble(), json.GetProperty("reduction").GetDouble()));
        Assert.Matches("1  missed .* in 猫ー", CliRun.Of(args).Output);
    }

    private static IEnumerable<ScoredWord> Words(string words) =>
        words.Split('/').Select(word => word.Split(':')).Select(part => new ScoredWord(part[0], part[1], part[2]));
}
