namespace Kuzure.Cli.Variants;

/// <summary>The changes to a file, for <c>patch -p0</c>. Each line keeps its place, so none need matching.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    // Changes that are further apart than this have contexts that do not meet.
    private const int WidestGap = (2 * Context) + 1;

    public static void Write(SourceFile file, TextWriter writer)
    {
        int[] changed = [.. file.ChangedLines];
        if (changed.Length > 0)
        {
            // A tab ends a name that has a space in it.
            string name = file.Name.Contains(' ') ? $"{file.Name}\t" : file.Name;
            writer.WriteLine($"--- {name}\n+++ {name}");
        }

        int first = 0;
        for (int last = 0; last < changed.Length; last++)
        {
            if (last + 1 == changed.Length || changed[last + 1] - changed[last] > WidestGap)
            {
                int start = Math.Max(0, changed[first] - Context);
                int end = Math.Min(file.Manuscript.Lines.Length, changed[last] + Context + 1);
                WriteHunk(file, start, end, writer);
                first = last + 1;
            }
        }
    }

    private static void WriteHunk(SourceFile file, int start, int end, TextWriter writer)
    {
        var text = file.Manuscript;
        writer.WriteLine($"@@ -{start + 1},{end - start} +{start + 1},{end - start} @@");
        for (int i = start; i < end; i++)
        {
            string bom = i == 0 && file.HasBom ? "\uFEFF" : "";
            string lineEnd = file.End(i) switch
            {
                "" => "\n\\ No newline at end of file\n",
                "\r" => "\n",
                var usual => usual,
            };
            writer.Write($"{(text.IsChanged(i) ? '-' : ' ')}{bom}{text.Original[i]}{lineEnd}");
            if (text.IsChanged(i))
            {
                writer.Write($"+{bom}{text.Lines[i]}{lineEnd}");
            }
        }
    }
}
