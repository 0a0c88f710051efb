using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Corpora;
using Kuzure.Training.Variants;

namespace Kuzure.Cli.Variants;

internal static class ArcsCommand
{
    public static Command Create()
    {
        var gold = new Argument<string[]>("GOLD") { Description = "Corpora in KNP format", Arity = ArgumentArity.OneOrMore };
        var command = new Command("arcs", "Measure how often the governing predicate of a noun is found") { gold };
        command.SetAction(result =>
        {
            List<TaggedSentence> sentences = [.. result.GetRequiredValue(gold).SelectMany(KnpCorpus.Read)];
            foreach (bool katakanaOnly in (bool[])[false, true])
            {
                var (nouns, right, nearest) = PredicateScore.Of(sentences, Analyzer.Default, katakanaOnly);
                double percent = 100.0 / Math.Max(1, nouns);
                Terminal.Of(result).Output.WriteLine(
                    $"{nouns} {(katakanaOnly ? "katakana nouns" : "nouns")}: {right * percent:F1}% right; the next predicate is right for {nearest * percent:F1}%");
            }
        });
        return command.WithExamples("kuzure variants arcs corpus.knp.gz");
    }
}
