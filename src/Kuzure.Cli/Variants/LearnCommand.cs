using System.CommandLine;
using Kuzure.Cli.Shell;
using Kuzure.Training.Variants;
using Kuzure.Variants;

namespace Kuzure.Cli.Variants;

internal static class LearnCommand
{
    public static Command Create() => new Command("learn", "Rebuild the tables in model/variants") { Costs(), Readings() }.WithExamples(
        "kuzure variants learn costs pairs.tsv --output model/variants/edit-costs.tsv",
        "kuzure variants learn readings /usr/share/mecab/dic/juman --output model/variants/kanji-readings.tsv");

    private static Command Costs()
    {
        var file = new Argument<string>("PAIRS") { Description = "Lines of a<TAB>b<TAB>1|0, in katakana" };
        var command = new Command("costs", "Learn the costs of katakana edits, and report their cross-validated F1") { file };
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
            double[] costs = trainer.CrossValidate();
            var report = Terminal.Of(result).Error;
            foreach (var measure in (Measure[])[Measure.Plain, Measure.Ked])
            {
                var judge = new PairJudge(Analyzer.Default, measure, null);
                report.WriteLine($"F1 {LabelledPair.F1(pairs, i => judge.Compare(pairs[i].A, pairs[i].B).AreVariants):F1}  {measure}");
            }

            report.WriteLine($"F1 {LabelledPair.F1(pairs, i => costs[i] <= 0):F1}  {Measure.Learned}, {EditCostTrainer.Folds}-fold cross-validation");
        });
        return command;
    }

    private static Command Readings()
    {
        var folder = new Argument<string>("DIR") { Description = "The CSV files of JUMAN's dictionary for MeCab, in UTF-8" };
        var command = new Command("readings", "Derive the readings of each kanji") { folder };
        var output = new OutputOption(command);
        command.SetAction(result => output.WriteText(result, writer => KanjiReadingTrainer.Write(result.GetRequiredValue(folder), writer)));
        return command;
    }
}
