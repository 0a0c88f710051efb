using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Examples;

/// <summary>A word of a clean line: its text, and its entry.</summary>
internal readonly record struct CleanWord(string Text, Word Word)
{
    /// <summary>Its tag, unless that is a guess.</summary>
    public PartOfSpeech? LikelyTag => Word.Source == WordSource.Placeholder ? null : Word.Pos;
}

/// <summary>The untagged chat as a first model reads it, in the shapes that the second round of training needs.</summary>
internal sealed class AnalysedChat
{
    // Lines taken from each file, so that the largest and tamest does not drown the others.
    private const int SegmentedLines = 70_000, CleanLinesEach = 30_000, UnchangedLines = 6_000;

    /// <summary>Analyses the chat, and adds to each word's <see cref="Word.Uses"/>.</summary>
    public AnalysedChat(Analyzer analyzer, LexiconLayout layout, TrainingData data)
    {
        var worker = analyzer.CreateWorker();
        CleanWord[] Analyse(string line)
        {
            worker.Analyze(line);
            return [.. Enumerable.Range(0, worker.Count).Select(i => new CleanWord(worker[i].Surface.ToString(), layout.Words[worker[i].EntryId]))];
        }

        var paired = data.Pairs.Select(pair => pair.Typed).ToHashSet();
        var random = new Random(1);
        foreach (var file in data.Chat)
        {
            string[] lines = [.. file.Where(line => !paired.Contains(line))];
            random.Shuffle(lines);
            for (int i = 0; i < lines.Length; i++)
            {
                var words = Analyse(lines[i]);
                Lines.Add([.. words.Select(word => word.Word)]);
                Array.ForEach(words, word => word.Word.Uses++);
                bool isUnchanged = worker.Normalized.SequenceEqual(lines[i]);
                if (i < UnchangedLines && isUnchanged)
                {
                    Unchanged.Add(new Example(lines[i], i % Example.Folds) { Normal = lines[i] });
                }
                else if (i < SegmentedLines && !words.Any(word => word.Word.Source == WordSource.Placeholder && word.Text.Count(Text.Kana.IsHiragana) > 3))
                {
                    // A long unknown word in hiragana is the model giving up, and nothing for the segmenter to learn.
                    Segmented.Add(new Example(lines[i], Fold: -1) { Ends = Example.EndsOf(words.Select(word => word.Text)) });
                }

                // The segmenter must not have seen the lines that noise is put into, where a file has enough for that.
                if (i >= lines.Length - CleanLinesEach && lines[i].Length <= 40 && worker.Normalized.ToString() is var normal
                    && (isUnchanged ? words : Analyse(normal)) is var clean && worker.Normalized.SequenceEqual(normal))
                {
                    CleanLines.Add(clean);
                }
            }
        }

        random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(CleanLines));
    }

    /// <summary>The words of every line.</summary>
    public List<Word[]> Lines { get; } = [];

    /// <summary>Lines for the segmenter.</summary>
    public List<Example> Segmented { get; } = [];

    /// <summary>Lines in which the model finds nothing to mend. The pairs have too few, having been chosen for their noise.</summary>
    public List<Example> Unchanged { get; } = [];

    /// <summary>Lines in normal form, in random order.</summary>
    public List<CleanWord[]> CleanLines { get; } = [];
}
