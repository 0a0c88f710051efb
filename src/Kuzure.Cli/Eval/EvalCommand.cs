using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Corpora;
using Kuzure.Training.Scoring;

namespace Kuzure.Cli.Eval;

internal static class EvalCommand
{
    private enum Style { Text, Json }

    public static Command Create() => new Command("eval", "Measure accuracy against a file of right answers") { Tagged(), Pairs() }
        .WithExamples("kuzure eval tagged corpus.knp.gz", "kuzure eval pairs pairs.tsv");

    private static Command Tagged()
    {
        var narrow = new Option<bool>("--narrow") { Description = "Turn full-width letters, digits and signs into ASCII first, as people type them" };
        var command = new Command("tagged", "Score words and tags against a corpus in KNP format") { narrow };
        return WithReport(command, "A corpus in KNP format", (result, analyzer, gold, mistakes) =>
        {
            var score = new TaggedScore();
            Func<string, string> typed = result.GetValue(narrow) ? Narrow : text => text;
            foreach (var sentence in KnpCorpus.Read(gold))
            {
                score.Add(
                    sentence.Words.Select(word => new ScoredWord(typed(word.Surface), word.Pos.Tag, word.Pos.SubTag)),
                    analyzer.Analyze(typed(sentence.Text)).Select(token => new ScoredWord(token.Surface, token.Pos.Tag, token.Pos.SubTag)),
                    mistakes);
            }

            return
            [
                new("sentences", "sentences", score.Sentences, 0),
                new("seg", "F1 of words", score.Words, 2),
                new("pos", "F1 with tag", score.Tags, 2),
                new("subpos", "F1 with tag and sub-tag", score.SubTags, 2),
            ];
        }).WithExamples("kuzure eval tagged corpus.knp.gz --narrow");
    }

    private static Command Pairs() =>
        WithReport(new Command("pairs", "Score normal forms against lines of as typed<TAB>normal form"), "A file of pairs", (_, analyzer, gold, mistakes) =>
        {
            var score = new PairsScore();
            foreach (var (typed, normal) in PairsFile.Read(gold))
            {
                var tokens = analyzer.Analyze(typed);
                score.Add(typed, normal, string.Concat(tokens.Select(token => token.Normal)));
                PairMistakes.Find([.. tokens.Select(token => (token.Surface, token.Normal))], normal, mistakes);
            }

            return
            [
                new("lines", "lines", score.Noisy + score.Clean, 0),
                new("cer_untouched", "character error rate, as typed", score.CerUntouched, 4),
                new("cer", "character error rate, normalised", score.Cer, 4),
                new("reduction", "errors removed (%)", score.Reduction, 1),
                new("noisy_exact", "noisy lines exactly right (%)", score.NoisyExact, 1),
                new("clean_changed", "clean lines changed (%)", score.CleanChanged, 2),
            ];
        }).WithExamples("kuzure eval pairs pairs.tsv --model mine.kzm --mistakes 50");

    // The first figure is the size of the file.
    private static Command WithReport(Command command, string goldDescription, Func<ParseResult, Analyzer, string, Mistakes, Figure[]> measure)
    {
        var gold = new Argument<string>("GOLD") { Description = goldDescription };
        var style = Options.Choice<Style>("--format", "How to print the report [default: text]");
        var shown = Options.Count("--mistakes", "How many of the commonest mistakes to list [default: 15]", 100_000);
        command.Add(gold);
        command.Add(style);
        command.Add(shown);
        var analyzer = new AnalyzerOptions(command, threaded: false);
        command.SetAction(result =>
        {
            var mistakes = new Mistakes();
            string path = result.GetRequiredValue(gold);
            var figures = measure(result, analyzer.Load(result), path, mistakes);
            if (figures[0].Value == 0)
            {
                throw new KuzureException($"there are no {figures[0].Label} to score", path);
            }

            var report = new ScoreReport(figures, [.. mistakes.Commonest(result.GetValue(shown) ?? 15)]);
            Terminal.Of(result).Output.Write(result.GetValue(style) == Style.Json ? report.ToJson() : report.ToText());
        });
        return command;
    }

    private static string Narrow(string text) => string.Concat(text.Select(c => c is >= '！' and <= '｝' ? (char)(c - '！' + '!') : c));
}
