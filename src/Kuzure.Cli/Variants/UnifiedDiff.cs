namespace Kuzure.Cli.Variants;

/// <summary>The changes to a file, as <c>patch -p0</c> reads them. Unifying keeps each line in its place, so no lines need matching.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    public static void Write(SourceFile file, TextWriter writer)
    {
        int[] changed = [.. file.ChangedLines];
        if (changed.Length > 0)
        {
            // A tab ends a name that has a space in it.
            string name = file.Name.Contains(' ') ? $"{file.Name}\t" : file.Name;
            writer.WriteLine($"--- {name}\n+++ {name}");
        }

        for (int first = 0, last = 0; first < changed.Length; first = ++last)
        {
            while (last + 1 < changed.Length && changed[last + 1] - changed[last] <= (2 * Context) + 1)
            {
                last++;
            }

            WriteHunk(file, Math.Max(0, changed[first] - Context), Math.Min(file.Manuscript.Lines.Length, changed[last] + Context + 1), writer);
        }
    }

    private static void WriteHunk(SourceFile file, int start, int end, TextWriter writer)
    {
        var text = file.Manuscript;
        writer.WriteLine($"@@ -{start + 1},{end - start} +{start + 1},{end - start} @@");
        for (int i = start; i < end; i++)
        {
            WriteLine(text.IsChanged(i) ? '-' : ' ', text.Original[i], i);
            if (text.IsChanged(i))
            {
                WriteLine('+', text.Lines[i], i);
            }
        }

        void WriteLine(char sign, string line, int index) => writer.Write(
            $"{sign}{(index == 0 && file.HasBom ? "\uFEFF" : "")}{line}{file.End(index) switch { "" => "\n\\ No newline at end of file\n", "\r" => "\n", var usual => usual }}");
    }
}
