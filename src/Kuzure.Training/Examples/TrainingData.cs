using Kuzure.IO;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Examples;

/// <summary>The training files of a data folder: tagged/*-train.knp[.gz], pairs/train.tsv and raw/*.txt[.gz]. It never opens a dev file.</summary>
internal sealed class TrainingData
{
    public TrainingData(string folder)
    {
        foreach (string file in Files(folder, "tagged", "*-train.knp*"))
        {
            // Wikipedia is edited prose, and so its own normal form. In the other corpora the normal form is latent.
            bool isEdited = Path.GetFileName(file).StartsWith("wac", StringComparison.Ordinal);
            Tagged.AddRange(KnpCorpus.Read(file).Where(sentence => sentence.Words.Count > 0).Select((sentence, i) => new Example(sentence.Text, Example.FoldOf(i))
            {
                Words = sentence.Words,
                Ends = Example.EndsOf(sentence.Words.Select(word => word.Surface)),
                Normal = isEdited ? sentence.Text : null,
            }));
        }

        Pairs = [.. Files(folder, "pairs", "train.tsv").SelectMany(PairsFile.Read)];
        Chat = [.. Files(folder, "raw", "*.txt*").Select(file => TextFile.ReadLines(file).Where(line => line.Length > 0).Distinct().ToList())];
    }

    public List<Example> Tagged { get; } = [];

    public List<TextPair> Pairs { get; }

    /// <summary>The distinct lines of each untagged file.</summary>
    public List<List<string>> Chat { get; }

    private static IEnumerable<string> Files(string folder, string part, string pattern) =>
        Path.Combine(folder, part) is var path && Directory.Exists(path) && Directory.GetFiles(path, pattern) is { Length: > 0 } files
            ? files.Order(StringComparer.Ordinal)
            : throw new KuzureException($"no {part}/{pattern} in this folder", folder);
}
