using Kuzure.IO;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Keys;

/// <summary>Builds <c>model/keys/keys.kzm</c>.</summary>
internal static class KeyTraining
{
    /// <param name="sources">The folders of the default model's data.</param>
    /// <param name="analyzer">What splits the untagged text. The table serves other models as well.</param>
    /// <param name="progress">Told of each step.</param>
    public static byte[] Build(DefaultModelSources sources, Analyzer analyzer, Action<string> progress)
    {
        string lexicon = Path.Combine(sources.Corpora, "lexicon");
        var tagged = Files(sources, "tagged", "*-train.knp*").SelectMany(KnpCorpus.Read).ToList();
        var use = new SpellingUse(SudachiLexicon.Frequencies(lexicon), tagged);
        List<string> chat = [.. Files(sources, "raw", "*.txt*").SelectMany(TextFile.ReadLines).Distinct()];
        progress($"counting the spellings of {chat.Count:N0} lines");
        Analyze(analyzer, chat, use.AddChat);

        var citations = Citations.OfJuman(JumanDictionary.Read(sources.Juman))
            .Concat(Citations.OfSudachi([.. SudachiLexicon.Words(lexicon)]));
        var groups = new WordGroups(citations, use, new Tables(sources.Tables));
        var writer = new KeyTableWriter();
        new SpellingFacts(groups, use, writer).Write();
        new SearchFacts(groups, writer).Write();
        progress($"{groups.Words.Count(word => word.Spellings.Count > 1):N0} words have several spellings");

        var homophones = new HomophoneTrainer(groups, use);
        var prose = Files(sources, "extra", "*.txt*").SelectMany(TextFile.ReadLines);
        Analyze(analyzer, chat.Concat(prose).Concat(tagged.Select(sentence => sentence.Text)), homophones.Add);
        homophones.Write(writer);
        progress($"the key table has {writer.Count:N0} facts");
        return writer.ToModel().ToBytes();
    }

    private static IEnumerable<string> Files(DefaultModelSources sources, string part, string pattern)
    {
        string folder = Path.Combine(sources.Corpora, part);
        return Directory.Exists(folder) ? Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal) : [];
    }

    private static void Analyze(Analyzer analyzer, IEnumerable<string> lines, Action<Worker> read)
    {
        var worker = analyzer.CreateWorker();
        foreach (string line in lines)
        {
            worker.Analyze(line);
            read(worker);
        }
    }
}
