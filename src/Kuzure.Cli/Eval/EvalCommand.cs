using System.CommandLine;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Cli.Train;
using Kuzure.Training.Corpora;
using Kuzure.Training.Scoring;

namespace Kuzure.Cli.Eval;

internal static class EvalCommand
{
    private const int DefaultMistakes = 15, MostMistakes = 100_000;

    /// <summary>Scores an analyzer on a file of right answers. The first figure is the size of the file.</summary>
    private delegate Figure[] Scorer(ParseResult result, Analyzer analyzer, string gold, Mistakes mistakes);

    private enum ScoreStyle { Text, Json }

    public static Command Create() =>
        new Command("eval", "Measure accuracy against a file of right answers") { Tagged(), Pairs() }
            .WithExamples("kuzure eval tagged corpus.knp.gz", "kuzure eval pairs pairs.tsv");

    private static Command Tagged()
    {
        var narrow = Options.Flag(
            "--narrow", "Turn full-width letters, digits and signs into ASCII first, as people type them");
        var command = new Command("tagged", "Score words and tags against a corpus in KNP format") { narrow };
        AddReport(command, "A corpus in KNP format", (result, analyzer, gold, mistakes) =>
            ScoreTagged(analyzer, gold, result.GetValue(narrow) ? Narrow : text => text, mistakes));
        return command.WithExamples("kuzure eval tagged corpus.knp.gz --narrow");
    }

    private static Command Pairs()
    {
        var command = new Command("pairs", "Score normal forms against lines of as typed<TAB>normal form");
        AddReport(command, "A file of pairs", (result, analyzer, gold, mistakes) =>
        {
            var input = new TextInput(Terminal.Of(result), [gold]);
            using var lines = input.OpenLines(gold);
            return ScorePairs(analyzer, new PairsTable(lines, input.Terminal.Say).Read(), mistakes);
        });
        return command.WithExamples("kuzure eval pairs pairs.tsv --model mine.kzm --mistakes 50");
    }

    private static Figure[] ScoreTagged(Analyzer analyzer, string gold, Func<string, string> typed, Mistakes mistakes)
    {
        var score = new TaggedScore();
        foreach (var sentence in KnpCorpus.Read(gold))
        {
            var tokens = analyzer.Analyze(typed(sentence.Text));
            score.Add(
                sentence.Words.Select(word => new ScoredWord(typed(word.Surface), word.Pos.Tag, word.Pos.SubTag)),
                tokens.Select(token => new ScoredWord(token.Surface, token.Pos.Tag, token.Pos.SubTag)),
                mistakes);
        }

        return
        [
            new("sentences", "sentences", score.Sentences, Decimals: 0),
            new("seg", "F1 of words", score.Words, Decimals: 2),
            new("pos", "F1 with tag", score.Tags, Decimals: 2),
            new("subpos", "F1 with tag and sub-tag", score.SubTags, Decimals: 2),
        ];
    }

    private static Figure[] ScorePairs(Analyzer analyzer, List<TextPair> pairs, Mistakes mistakes)
    {
        var score = new PairsScore();
        foreach (var (typed, normal) in pairs)
        {
            var tokens = analyzer.Analyze(typed);
            score.Add(typed, normal, string.Concat(tokens.Select(token => token.Normal)));
            PairMistakes.Find([.. tokens.Select(token => (token.Surface, token.Normal))], normal, mistakes);
        }

        return
        [
            new("lines", "lines", score.Noisy + score.Clean, Decimals: 0),
            new("cer_untouched", "character error rate, as typed", score.CerUntouched, Decimals: 4),
            new("cer", "character error rate, normalised", score.Cer, Decimals: 4),
            new("reduction", "errors removed (%)", score.Reduction, Decimals: 1),
            new("noisy_exact", "noisy lines exactly right (%)", score.NoisyExact, Decimals: 1),
            new("clean_changed", "clean lines changed (%)", score.CleanChanged, Decimals: 2),
        ];
    }

    private static void AddReport(Command command, string goldDescription, Scorer score)
    {
        var gold = new Argument<string>("GOLD") { Description = goldDescription };
        var style = Options.Choice<ScoreStyle>("--format", "How to print the report [default: text]");
        var shown = Options.Count(
            "--mistakes", $"How many of the commonest mistakes to list [default: {DefaultMistakes}]", MostMistakes);
        command.Add(gold);
        command.Add(style);
        command.Add(shown);
        var analyzer = new AnalyzerOptions(command, threaded: false);
        command.SetAction(result =>
        {
            var mistakes = new Mistakes();
            string path = result.GetRequiredValue(gold);
            var figures = score(result, analyzer.Load(result), path, mistakes);
            if (figures[0].Value == 0)
            {
                throw new KuzureException($"there are no {figures[0].Label} to score", path);
            }

            var report = new ScoreReport(figures, [.. mistakes.Commonest(result.GetValue(shown) ?? DefaultMistakes)]);
            bool asJson = result.GetValue(style) == ScoreStyle.Json;
            Terminal.Of(result).Output.Write(asJson ? report.ToJson() : report.ToText());
        });
    }

    private static string Narrow(string text) =>
        string.Concat(text.Select(c => c is >= '！' and <= '｝' ? (char)(c - '！' + '!') : c));
}
