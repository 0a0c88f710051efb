using Kuzure.Cli.Files;
using Kuzure.Cli.Input;
using Kuzure.Cli.Shell;
using Kuzure.Variants.Counting;
using Kuzure.Variants.Markup;

namespace Kuzure.Cli.Variants;

/// <summary>Counts the spellings of a command's input.</summary>
/// <param name="Finder">What counts.</param>
/// <param name="Threads">How many threads may.</param>
internal sealed record InputCounter(VariantFinder Finder, int Threads)
{
    /// <summary>The name to give in places instead of the input's own.</summary>
    public string? FileName { get; init; }

    public long FirstLine { get; init; } = 1;

    /// <summary>The syntax of all files, whatever their names.</summary>
    public Syntax? Given { get; init; }

    public static VariantCounts Load(string path, Terminal terminal)
    {
        if (path == TextInput.StandardInput)
        {
            return VariantCounts.Load(terminal.In, "<stdin>");
        }

        return Compression.Read(path, stream => VariantCounts.Load(stream, path));
    }

    public VariantCounts Count(TextInput input)
    {
        var files = input.Files.Distinct().ToLookup(file => SyntaxOf(input, file) is not null);
        var counters = (input with { Files = [.. files[false]] }).ForEachBlock(Threads, Finder.CreateCounter, Add);

        // A line of a page depends on the others, so each page is read whole.
        foreach (string file in files[true])
        {
            var lines = (input with { Files = [file], OffersRecords = false, ShowsProgress = false }).Texts().ToList();
            if (lines.Count > 0)
            {
                var document = Syntaxes.Read(lines.Select(line => line.Text), SyntaxOf(input, file)!.Value);
                counters[0].Add(document, FileName ?? lines[0].File, FirstLine);
            }
        }

        foreach (var counter in counters.Skip(1))
        {
            counters[0].Counts.Merge(counter.Counts);
        }

        return counters[0].Counts;
    }

    // Null for what is counted line by line.
    private Syntax? SyntaxOf(TextInput input, string file) =>
        (input.Column ?? input.Field) is null
        && (Given ?? Syntaxes.OfName(FileName ?? file)) is { } syntax and not Syntax.Text
            ? syntax
            : null;

    private void Add(WordCounter counter, TextBlock block)
    {
        for (int i = 0; i < block.Count; i++)
        {
            if (block[i] is { Kind: RecordKind.Text } record)
            {
                counter.Add(record.Text, FileName ?? block.File, FirstLine - 1 + record.Line);
            }
        }
    }
}
