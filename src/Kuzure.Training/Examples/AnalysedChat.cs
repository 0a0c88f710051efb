using System.Runtime.InteropServices;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>A word of an analysed line: its text, and its entry.</summary>
internal readonly record struct CleanWord(string Text, Word Word)
{
    public bool IsUnknown => Word.Source == WordSource.Placeholder;

    /// <summary>The word as it stands in a made-up line, with its tag unless that is a guess.</summary>
    public MadeUpWord Unchanged => new(Text, Text, IsUnknown ? null : Word.Pos);
}

/// <summary>A first model, which gives the words of its layout.</summary>
internal sealed class FirstModel(Analyzer analyzer, IReadOnlyList<Word> entries)
{
    private readonly Worker _worker = analyzer.CreateWorker();

    /// <summary>The normal form of the line last analysed.</summary>
    public ReadOnlySpan<char> Normalized => _worker.Normalized;

    public CleanWord[] Analyse(string line)
    {
        _worker.Analyze(line);
        var words = new CleanWord[_worker.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = new CleanWord(_worker[i].Surface.ToString(), entries[_worker[i].EntryId]);
        }

        return words;
    }

    public bool LeavesAlone(string line)
    {
        _worker.Analyze(line);
        return Normalized.SequenceEqual(line);
    }
}

/// <summary>The untagged text as a first model reads it, in the shapes that the second round needs.</summary>
internal sealed class AnalysedChat
{
    // Lines taken from each file of chat, so that the largest and tamest does not drown the others.
    private const int SegmentedLines = 70_000, CleanLinesEach = 30_000, UnchangedLines = 5_000;

    // The other text gives this fraction as many.
    private const int ExtraDivisor = 4;

    // For the same reason, the language model counts a file of chat up to three times, to make about this many lines.
    private const int CountedLines = 200_000, MostCounts = 3;

    private const int LongestCleanLine = 40;

    private readonly FirstModel _model;
    private readonly HashSet<string> _labelled;
    private readonly Random _random = new(1);

    /// <summary>Analyses the text, and adds to each word's <see cref="Word.Uses"/>.</summary>
    public AnalysedChat(FirstModel model, TrainingData data)
    {
        _model = model;
        _labelled = [.. data.Pairs.Select(pair => pair.Typed), .. data.Labelled.Select(example => example.Text)];
        foreach (var file in data.Chat)
        {
            Read(file, divisor: 1, counts: Math.Clamp(CountedLines / file.Count, 1, MostCounts));
        }

        Read(data.Reviews, ExtraDivisor, counts: 1);
        Read(data.Fiction, ExtraDivisor, counts: 1);
        _random.Shuffle(CollectionsMarshal.AsSpan(CleanLines));
    }

    /// <summary>The words of every line, for the language model.</summary>
    public List<Word[]> Lines { get; } = [];

    /// <summary>Lines for the segmenter.</summary>
    public List<Example> Segmented { get; } = [];

    /// <summary>
    /// Lines in which the model finds nothing to mend. The labelled lines have too few, having been chosen for noise.
    /// </summary>
    public List<Example> Unchanged { get; } = [];

    /// <summary>Lines in normal form, in random order.</summary>
    public List<CleanWord[]> CleanLines { get; } = [];

    // An unknown word with hiragana may be the model giving up, and is nothing to learn from.
    private static bool IsTrusted(CleanWord[] words) =>
        !Array.Exists(words, word => word.IsUnknown && word.Word.Pos.ConjugationType == Tags.None
            && word.Text.Any(Kana.IsHiragana));

    private void Read(List<string> file, int divisor, int counts)
    {
        string[] lines = [.. file.Where(line => !_labelled.Contains(line))];
        _random.Shuffle(lines);
        foreach (var (i, line) in lines.Take(divisor == 1 ? lines.Length : CountedLines / divisor).Index())
        {
            var words = _model.Analyse(line);
            Lines.AddRange(Enumerable.Repeat(Array.ConvertAll(words, word => word.Word), counts));
            Array.ForEach(words, word => word.Word.Uses += counts);
            if (i < UnchangedLines / divisor && _model.Normalized.SequenceEqual(line))
            {
                Unchanged.Add(new Example(line, i % Example.Folds) { Normal = line });
            }
            else if (i < SegmentedLines / divisor && IsTrusted(words))
            {
                var ends = Example.EndsOf(words.Select(word => word.Text));
                Segmented.Add(new Example(line, Example.NoFold) { Ends = ends });
            }
        }

        // The segmenter must not have seen the lines that noise is put into, where a file has enough for that.
        foreach (string line in lines.TakeLast(CleanLinesEach / divisor).Where(line => line.Length <= LongestCleanLine))
        {
            _model.Analyse(line);
            string normal = _model.Normalized.ToString();
            var words = _model.Analyse(normal);
            if (_model.Normalized.SequenceEqual(normal) && IsTrusted(words))
            {
                CleanLines.Add(words);
            }
        }
    }
}
