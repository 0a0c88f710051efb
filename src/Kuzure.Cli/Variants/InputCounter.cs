using System.IO.Compression;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.IO;
using Kuzure.Variants.Counting;
using Kuzure.Variants.Documents;

namespace Kuzure.Cli.Variants;

/// <summary>Counts the spellings of a command's input.</summary>
/// <param name="Finder">What counts.</param>
/// <param name="Threads">How many threads may.</param>
internal sealed record InputCounter(VariantFinder Finder, int Threads)
{
    /// <summary>The name to give in places instead of the input's own.</summary>
    public string? FileName { get; init; }

    public long FirstLine { get; init; } = 1;

    /// <summary>Whether all files are Markdown, whatever their names.</summary>
    public bool Markdown { get; init; }

    public static VariantCounts Load(string path, Terminal terminal)
    {
        if (path == TextInput.StandardInput)
        {
            return VariantCounts.Load(terminal.In, "<stdin>");
        }

        using var file = TextFile.OpenRead(path);
        using var unpacked = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
            ? new GZipStream(file, CompressionMode.Decompress)
            : null;
        return VariantCounts.Load(unpacked ?? (Stream)file, path);
    }

    public VariantCounts Count(TextInput input)
    {
        bool readsLines = input.Column is null && input.Field is null;
        var files = input.Files
            .Distinct()
            .ToLookup(file => readsLines && (Markdown || MarkdownBlocks.IsMarkdown(FileName ?? file)));
        var counters = (input with { Files = [.. files[false]] })
            .ForEachBlock(Threads, Finder.CreateCounter, (counter, block) => Add(counter, block, null));

        // A line of Markdown depends on those before it, so one thread reads each file.
        foreach (string file in files[true])
        {
            var markdown = new MarkdownBlocks();
            (input with { Files = [file] })
                .ForEachBlock(1, () => counters[0], (counter, block) => Add(counter, block, markdown));
        }

        foreach (var counter in counters.Skip(1))
        {
            counters[0].Counts.Merge(counter.Counts);
        }

        return counters[0].Counts;
    }

    private void Add(WordCounter counter, TextBlock block, MarkdownBlocks? markdown)
    {
        for (int i = 0; i < block.Count; i++)
        {
            if (block[i] is { Kind: RecordKind.Text } record)
            {
                counter.Add(record.Text, FileName ?? block.File, FirstLine - 1 + record.Line, markdown);
            }
        }
    }
}
