using Kuzure.Models;
using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Tests.Cli;
using Kuzure.Training;
using Kuzure.Training.Readings;

namespace Kuzure.Tests.Readings;

public class ReadingTrainingTests
{
    // Readings that no Japanese has, so that only this training can have taught them.
    [Fact]
    public void Readings_are_learned_from_lines_with_their_kana_and_the_same_each_time()
    {
        using var folder = new ScratchFolder();
        Array.ForEach(["lexicon", "readings"], part => Directory.CreateDirectory(folder.PathOf(part)));
        folder.Write("lexicon/sudachi-core.tsv", "猫\t名詞\t*\tネコ\t猫\t1000\t*\n猫\t名詞\t*\tミャオ\t猫\t5000\t*\n");
        var lines = Enumerable.Repeat("猫が鳴く\tみゃおがなく\n猫を見る\tねこおみる\n", 20);
        folder.Write("readings/tiny-train.tsv", string.Concat(lines));
        folder.Write("reading-examples.tsv", "");
        var sources = new DefaultModelSources(folder.Root, Tables: folder.Root, Juman: "");
        byte[] Build() => ReadingTraining.Build(sources, Analyzer.Default, _ => { });

        byte[] file = Build();
        var worker = Analyzer.Default.CreateWorker();
        worker.Details.ReadWith(new WordKinds(worker.Model.Words, new ReadingModel(ModelFile.FromBytes(file, "tiny"))));
        worker.Analyze("猫が鳴く\n猫を見る");
        Assert.Equal("みゃおがなく\nねこをみる", worker.Read(ReadingFormat.Kana).ToString());
        Assert.Equal(file, Build());
    }
}
