using Kuzure.Editing;
using Kuzure.Text.Folding;
using Kuzure.Training.Corpora;
using Kuzure.Training.Editing;
using Kuzure.Training.Writing;

namespace Kuzure.Tests.Editing;

public class CharacterCrfTests
{
    private static readonly TextPair[] Pairs =
    [
        .. "雨雪山川海空花鳥猫犬本店".SelectMany(noun => new TextPair[]
        {
            new($"{noun}を見てる", $"{noun}を見ている"),
            new($"{noun}ですねー", $"{noun}ですね"),
            new($"{noun}をありがと", $"{noun}をありがとう"),
            new($"{noun}を食べちゃった", $"{noun}を食べてしまった"),
            new($"{noun}やろ", $"{noun}だろう"),
            new($"{noun}じゃねーし", $"{noun}じゃないし"),
            new($"{noun}とビールや水", $"{noun}とビールや水"),
        }),
    ];

    private static readonly CharacterCrf Crf = CharacterCrf.From(Train().ToModelFile())!;

    [Theory]
    [InlineData("星を見てる", "星を見てる", "星を見ている")]
    [InlineData("星ですねー", "星ですね", "星ですね")]
    [InlineData("星をありがと", "星をありがとう", "星をありがとう")]
    [InlineData("星を食べちゃった", "星を食べちゃった", "星を食べてしまった")]
    [InlineData("星じゃねーし", "星じゃないし", "星じゃないし")]
    [InlineData("星やろ", "星やろ", "星だろう")]
    [InlineData("星とビールや水", "星とビールや水", "星とビールや水")]
    [InlineData("#星ですねー", "#星ですねー", "#星ですねー")]
    [InlineData("星ですねー\u0301", "星ですねー\u0301", "星ですねー\u0301")]
    [InlineData("", "", "")]
    public void New_sentences_are_edited_as_far_as_the_level_allows(string typed, string spelling, string standard)
    {
        Assert.Equal(typed, Edit(typed, Level.None));
        Assert.Equal(spelling, Edit(typed, Level.Spelling));
        Assert.Equal(standard, Edit(typed, Level.Standard));
    }

    [Fact]
    public void Only_familiar_edits_are_sure()
    {
        Assert.Equal("星を見ている", Edit("星を見てる", Level.Standard, sureOnly: true));
        Assert.NotEqual("あーね", Edit("あーね", Level.Standard));
        Assert.Equal("あーね", Edit("あーね", Level.Standard, sureOnly: true));
    }

    [Fact]
    public void Training_twice_gives_the_same_bytes() => Assert.Equal(Train().ToBytes(), Train().ToBytes());

    [Fact]
    public void A_model_without_its_sections_has_no_crf() =>
        Assert.Null(CharacterCrf.From(new ModelWriter().ToModelFile()));

    [Fact]
    public void Edits_are_sorted_and_disjoint_on_any_text()
    {
        var (random, text, editor) = (new Random(1), new FoldedText(), new CrfEditor(Crf));
        for (int round = 0; round < 3000; round++)
        {
            text.Load(random.GetString("見てるちゃっやろねーがと#\uD83D\u0301\0", random.Next(round == 0 ? 50_000 : 12)));
            int floor = 0;
            foreach (var edit in editor.Propose(text, Level.Standard, sureOnly: round % 2 == 1))
            {
                Assert.InRange(edit.Start, floor, edit.End);
                Assert.InRange(floor = edit.End, 0, text.Length);
            }
        }
    }

    [Fact]
    public void A_warm_editor_allocates_nothing()
    {
        var (text, editor) = (new FoldedText(), new CrfEditor(Crf));
        text.Load("星を見てる");
        editor.Propose(text, Level.Standard, sureOnly: false);
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = editor.Propose(text, Level.Standard, sureOnly: false).Length;
        Assert.Equal((before, 1), (GC.GetAllocatedBytesForCurrentThread(), count));
    }

    [Theory]
    [InlineData("見てちゃったやろ", "見ていてしまっただろう")]
    [InlineData("じゃねーー", "じゃない")]
    public void The_gradient_agrees_with_finite_differences(string typed, string normal)
    {
        const float Step = 0.02f;
        var model = new ModelWriter();
        var examples = CrfExample.From([new(typed, normal), new("ちゃー", "てあ"), new("ちゃった", "た")]);
        List<CrfExample> repeated = [.. Enumerable.Repeat(examples, 5).SelectMany(same => same)];
        CrfTraining.Add(model, repeated, [], null, Level.Standard, _ => { });
        var loss = new CrfLoss(CharacterCrf.From(model.ToModelFile())!);
        var gradient = new Dictionary<uint, float>();
        loss.Of(examples[0], new ArbitraryWeights(0, 0), (keys, slope) =>
        {
            foreach (uint key in keys)
            {
                gradient[key] = gradient.GetValueOrDefault(key) + slope;
            }
        });

        Assert.True(gradient.Count > 200);
        foreach (var (key, slope) in gradient)
        {
            double rise = loss.Of(examples[0], new ArbitraryWeights(key, Step), (_, _) => { })
                - loss.Of(examples[0], new ArbitraryWeights(key, -Step), (_, _) => { });
            Assert.Equal(slope, rise / (2 * Step), 0.002);
        }
    }

    [Fact]
    public void The_penalties_shrink_weights_and_zero_the_weak_ones()
    {
        static float Learn(float l1, float l2, float slope)
        {
            var learner = new ProximalLearner(0.3f, l1, l2);
            learner.Learn([7], slope);
            return learner.Sum([7]);
        }

        Assert.Equal(0.3, Learn(0, 0, -0.9f), 0.0001);
        Assert.Equal(0.1, Learn(0.5f, 1, -0.9f), 0.0001);
        Assert.Equal(0, Learn(0.5f, 1, -0.4f));
    }

    private static ModelWriter Train()
    {
        var model = new ModelWriter();
        CrfTraining.AddDefault(model, Pairs, [], _ => { });
        return model;
    }

    private static string Edit(string line, Level level, bool sureOnly = false)
    {
        var text = new FoldedText();
        text.Load(line);
        text.Apply(new CrfEditor(Crf).Propose(text, level, sureOnly));
        return text.Chars.ToString();
    }

    /// <summary>Small weights that follow from their keys, with one of them moved.</summary>
    private sealed class ArbitraryWeights(uint moved, float by) : IWeights
    {
        public float Sum(ReadOnlySpan<uint> keys) =>
            keys.ToArray().Sum(key => (((key % 101) - 50f) / 200) + (key == moved ? by : 0));
    }
}
