using Kuzure.IO;
using Kuzure.Lexicon;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>
/// The training files of a data folder, and the project's own lines. It opens tagged/*-train.knp[.gz], pairs/train.tsv
/// and raw/*.txt[.gz], and chat/*train.tsv and extra/*.txt[.gz] if they are there; never a dev file.
/// </summary>
internal sealed class TrainingData
{
    // Lines of chat end without 。, and so does one in this many of the tagged sentences.
    private const int UnfinishedOneIn = 3;

    public TrainingData(string folder, Tables tables)
    {
        foreach (string file in Required(folder, "tagged", "*-train.knp*"))
        {
            // Wikipedia is edited prose, and so its own normal form. In the other corpora the normal form is latent.
            bool isEdited = Path.GetFileName(file).StartsWith("wac", StringComparison.Ordinal);
            var sentences = KnpCorpus.Read(file).Where(sentence => sentence.Words.Count > 0).Select(ToExample);
            Tagged.AddRange(sentences.Select(example => isEdited ? example with { Normal = example.Text } : example));
        }

        Pairs = [.. Required(folder, "pairs", "train.tsv").SelectMany(PairsFile.Read)];
        Labelled = [.. Files(folder, "chat", "*train.tsv").SelectMany(ReadChat).Select(Example.OfChat)];
        Written =
        [
            .. tables.Names("lines-")
                .SelectMany(name => tables.Read(name, leastColumns: 1))
                .Select(row => ChatLines.Parse(row[0], row.File, row.Line))
                .Select(Example.OfChat),
        ];
        Chat = [.. Required(folder, "raw", "*.txt*").Select(DistinctLines)];
        Reviews = [.. Files(folder, "extra", "reviews.txt*").SelectMany(DistinctLines)];
        Fiction = [.. Files(folder, "extra", "aozora-speech.txt*").SelectMany(DistinctLines)];
    }

    public List<Example> Tagged { get; } = [];

    public List<TextPair> Pairs { get; }

    /// <summary>The messages of chat/, with their words and normal forms.</summary>
    public List<Example> Labelled { get; }

    /// <summary>The like from the tables lines-*.tsv.</summary>
    public List<Example> Written { get; }

    /// <summary>The distinct lines of each file of untagged chat.</summary>
    public List<List<string>> Chat { get; }

    public List<string> Reviews { get; }

    /// <summary>Dialogue from older fiction. Its spellings are no evidence of today's.</summary>
    public List<string> Fiction { get; }

    /// <summary>Makes one word of each of these nouns where the tagged corpora have it in two parts.</summary>
    public void Join(IEnumerable<Word> nouns)
    {
        var byKey = nouns.DistinctBy(noun => noun.Key).ToDictionary(noun => noun.Key);
        for (int i = 0; i < Tagged.Count; i++)
        {
            List<TaggedWord> words = [];
            foreach (var word in Tagged[i].Words!)
            {
                bool mayJoin = words.Count > 0 && word.Pos.Tag == JumanTag.Noun;
                if (mayJoin && byKey.TryGetValue(words[^1].Surface + word.Surface, out var noun))
                {
                    words[^1] = word with { Surface = noun.Key, Lemma = noun.Lemma, Reading = noun.Reading };
                }
                else
                {
                    words.Add(word);
                }
            }

            Tagged[i] = Tagged[i] with { Words = words, Ends = Example.EndsOf(words.Select(word => word.Surface)) };
        }
    }

    private static Example ToExample(TaggedSentence sentence, int number)
    {
        bool losesStop = number % UnfinishedOneIn == 0
            && sentence.Words is [_, .., { Pos.SubTag: JumanSubTag.FullStop }];
        return Example.OfTagged(losesStop ? [.. sentence.Words.SkipLast(1)] : sentence.Words, number);
    }

    private static IEnumerable<ChatWord[]> ReadChat(string file) => TextFile.ReadLines(file)
        .Index()
        .Where(line => line.Item.Length > 0)
        .Select(line => ChatLines.Parse(line.Item, file, line.Index + 1));

    private static List<string> DistinctLines(string file) =>
        [.. TextFile.ReadLines(file).Where(line => line.Length > 0).Distinct()];

    private static string[] Files(string folder, string part, string pattern)
    {
        string path = Path.Combine(folder, part);
        return Directory.Exists(path) ? [.. Directory.GetFiles(path, pattern).Order(StringComparer.Ordinal)] : [];
    }

    private static string[] Required(string folder, string part, string pattern) =>
        Files(folder, part, pattern) is { Length: > 0 } files
            ? files
            : throw new KuzureException($"no {part}/{pattern} in this folder", folder);
}
