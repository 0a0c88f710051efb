using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Variants;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Words;

namespace Kuzure.Cli.Variants;

internal static class LearnCommand
{
    public static Command Create()
    {
        var command = new Command("learn", "Rebuild the tables in model/variants")
        {
            Costs(), Readings(), Loanwords(),
        };
        return command.WithExamples(
            "kuzure variants learn costs pairs.tsv --output model/variants/edit-costs.tsv",
            "kuzure variants learn readings /usr/share/mecab/dic/juman --output model/variants/kanji-readings.tsv");
    }

    private static Command Costs()
    {
        var file = new Argument<string>("PAIRS") { Description = "Lines of a<TAB>b<TAB>1|0, in katakana" };
        var command = new Command("costs", "Learn the costs of katakana edits, and cross-validate them") { file };
        var output = new OutputOption(command);
        command.SetAction(result =>
        {
            string path = result.GetRequiredValue(file);
            var pairs = LabelledPair.Read(path);
            if (pairs.DistinctBy(pair => pair.AreVariants).Count() < 2)
            {
                throw new KuzureException("learning needs pairs marked 1 and pairs marked 0", path);
            }

            var trainer = new EditCostTrainer(pairs, Analyzer.Default);
            output.WriteText(result, writer => EditCostTrainer.Write(trainer.Train(), writer));
            Report(pairs, trainer.CrossValidate(), Terminal.Of(result).Error);
        });
        return command;
    }

    private static void Report(List<LabelledPair> pairs, EditCosts[] unseen, TextWriter report)
    {
        var headwords = new Headwords(Analyzer.Default);
        foreach (var measure in (Measure[])[Measure.Plain, Measure.Ked, Measure.Learned])
        {
            double f1 = LabelledPair.F1(pairs, i =>
            {
                var judge = new KatakanaJudge(measure, headwords, contexts: null) { Costs = unseen[i] };
                return judge.Score(pairs[i].A, pairs[i].B) >= KatakanaJudge.Even;
            });
            string method = measure == Measure.Learned ? $", {EditCostTrainer.Folds}-fold cross-validation" : "";
            report.WriteLine($"F1 {f1:F1}  {measure}{method}");
        }
    }

    private static Command Loanwords()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder of sudachi-core.tsv.gz" };
        var command = new Command("loanwords", "List short English words with their katakana") { folder };
        var output = new OutputOption(command);
        command.SetAction(result =>
            output.WriteText(result, writer => LoanwordList.Write(result.GetRequiredValue(folder), writer)));
        return command;
    }

    private static Command Readings()
    {
        var folder = new Argument<string>("DIR") { Description = "The CSV files of jumandic, in UTF-8" };
        var command = new Command("readings", "Derive the readings of each kanji") { folder };
        var output = new OutputOption(command);
        command.SetAction(result =>
            output.WriteText(result, writer => KanjiReadingTrainer.Write(result.GetRequiredValue(folder), writer)));
        return command;
    }
}
