using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Readings;

/// <summary>Builds <c>model/readings/readings.kzm</c>: the lexicon, and the weights that choose from it.</summary>
internal static class ReadingTraining
{
    /// <param name="corpora">A folder with lexicon/, tagged/*-train.knp[.gz] and readings/*-train.tsv[.gz].</param>
    /// <param name="tables">The project's tables.</param>
    /// <param name="analyzer">The analyser on whose words and tags the choices are learned.</param>
    /// <param name="progress">Is told of each stage.</param>
    public static byte[] Build(string corpora, Tables tables, Analyzer analyzer, Action<string> progress)
    {
        var tagged = Files(corpora, "tagged", "*-train.knp*")
            .SelectMany(KnpCorpus.Read, (file, sentence) => (Sentence: sentence, Source: SourceOf(file)))
            .ToList();
        progress("listing the readings of words");
        var words = ListedWords.Gather(corpora, tagged.SelectMany(line => line.Sentence.Words), tables);
        var file = LexiconWriter.Write(words);

        List<ReadLine> lines =
        [
            .. tagged.Select(line => ReadLine.Of(line.Sentence, line.Source)),
            .. Files(corpora, "readings", "*-train.tsv*").SelectMany(path => ReadLine.ReadFile(path, SourceOf(path))),
            .. ReadLine.ReadExamples(tables),
        ];
        progress($"learning to choose among them from {lines.Count:N0} lines");
        AddWeights(file, lines, analyzer);
        return file.ToBytes();
    }

    /// <summary>Learns the weights for the lexicon that a file holds.</summary>
    public static void AddWeights(ModelWriter file, IEnumerable<ReadLine> lines, Analyzer analyzer)
    {
        var worker = analyzer.WithLevel(Level.None).CreateWorker();
        var unweighted = new ReadingModel(file.ToModelFile());
        var readings = worker.Details.ReadWith(new WordKinds(analyzer.Model.Words, unweighted));
        var regression = new ReadingRegression();
        foreach (var line in lines)
        {
            worker.Analyze(line.Text);
            ReadingLabels.Of(line, readings, worker.Count).ForEach(labelled => regression.Add(labelled, line.Source));
        }

        file.Set<ushort>(ReadingWeights.Section, regression.Learn());
    }

    private static string SourceOf(string path) => Path.GetFileName(path).Split('-')[0];

    private static IEnumerable<string> Files(string corpora, string part, string pattern) =>
        Path.Combine(corpora, part) is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal)
            : [];
}
