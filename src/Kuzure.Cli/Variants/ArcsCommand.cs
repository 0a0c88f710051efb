using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Corpora;
using Kuzure.Training.Variants;

namespace Kuzure.Cli.Variants;

internal static class ArcsCommand
{
    public static Command Create()
    {
        var gold = new Argument<string[]>("GOLD")
        {
            Description = "Corpora in KNP format",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("arcs", "Measure how often the governing predicate of a noun is found") { gold };
        command.SetAction(result =>
        {
            List<TaggedSentence> sentences = [.. result.GetRequiredValue(gold).SelectMany(KnpCorpus.Read)];
            var output = Terminal.Of(result).Output;
            output.WriteLine(Describe("nouns", PredicateScore.Of(sentences, Analyzer.Default, katakanaOnly: false)));
            output.WriteLine(
                Describe("katakana nouns", PredicateScore.Of(sentences, Analyzer.Default, katakanaOnly: true)));
        });
        return command.WithExamples("kuzure variants arcs corpus.knp.gz");
    }

    private static string Describe(string nouns, PredicateScore score)
    {
        double percent = 100.0 / Math.Max(1, score.Nouns);
        return $"{score.Nouns} {nouns}: {score.Right * percent:F1}% right; "
            + $"the next predicate is right for {score.NearestRight * percent:F1}%";
    }
}
