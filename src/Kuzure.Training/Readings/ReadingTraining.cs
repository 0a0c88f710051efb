using Kuzure.IO;
using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Readings;

/// <summary>Builds <c>model/readings/readings.kzm</c>: the lexicon, and the weights that choose from it.</summary>
internal static class ReadingTraining
{
    private const int LinesOfChat = 50_000;

    /// <param name="sources">The tables, and a folder with lexicon/, tagged/, readings/ and raw/.</param>
    /// <param name="analyzer">The analyser on whose words and tags the choices are learned.</param>
    /// <param name="progress">Is told of each stage.</param>
    public static byte[] Build(DefaultModelSources sources, Analyzer analyzer, Action<string> progress)
    {
        string corpora = sources.Corpora;
        var tables = new Tables(sources.Tables);
        var tagged = Files(corpora, "tagged", "*-train.knp*")
            .SelectMany(KnpCorpus.Read, (file, sentence) => (Sentence: sentence, Source: SourceOf(file)))
            .ToList();
        progress("listing the readings of words");
        var words = ListedWords.Gather(corpora, tagged.SelectMany(line => line.Sentence.Words), tables);
        var file = LexiconWriter.Write(words);

        List<ReadLine> lines =
        [
            .. tagged.Select(line => ReadLine.Of(line.Sentence, line.Source)),
            .. tagged.Select(line => ReadLine.Clipped(line.Sentence, line.Source)).OfType<ReadLine>(),
            .. Files(corpora, "readings", "*-train.tsv*").SelectMany(path => ReadLine.ReadFile(path, SourceOf(path))),
            .. ReadLine.ReadExamples(tables),
        ];
        progress($"learning to choose among them from {lines.Count:N0} lines");
        AddWeights(file, lines, analyzer);

        progress("noting which words need no choice");
        var chat = Files(corpora, "raw", "*.txt*")
            .SelectMany(path => TextFile.ReadLines(path).Take(LinesOfChat))
            .Select(text => new ReadLine(text, Kana: "", Source: ""));
        CommonKinds.Add(file, lines.Concat(chat), analyzer);
        return file.ToBytes();
    }

    /// <summary>Learns the weights for the lexicon that a file holds.</summary>
    public static void AddWeights(ModelWriter file, List<ReadLine> lines, Analyzer analyzer)
    {
        var worker = analyzer.WithLevel(Level.None).CreateWorker();
        var readings = ReadWith(file, worker);
        var regression = new ReadingRegression();
        foreach (var line in lines)
        {
            worker.Analyze(line.Text);
            ReadingLabels.Of(line, readings, worker.Count).ForEach(labelled => regression.Add(labelled, line.Source));
        }

        file.Set<ushort>(ReadingWeights.Section, regression.Learn());
        Joints.Narrow(file, lines.Select(line => line.Text), analyzer);
    }

    /// <summary>The readings of a worker's tokens by a file as it stands.</summary>
    public static TokenReadings ReadWith(ModelWriter file, Worker worker) =>
        worker.Details.ReadWith(new WordKinds(worker.Model.Words, new ReadingModel(file.ToModelFile())));

    private static string SourceOf(string path) => Path.GetFileName(path).Split('-')[0];

    private static IEnumerable<string> Files(string corpora, string part, string pattern) =>
        Path.Combine(corpora, part) is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal)
            : [];
}
