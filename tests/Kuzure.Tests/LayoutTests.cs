using System.Text.RegularExpressions;
using Kuzure.Tests.Manual;

namespace Kuzure.Tests;

/// <summary>Holds the source to the layout that docs/architecture.md describes.</summary>
public partial class LayoutTests
{
    private const int Columns = 120;

    private static readonly List<(string Path, string Text)> Sources = Read("src");

    [Fact]
    public void No_line_is_too_long() => Assert.Empty(
        from file in Sources.Concat(Read("tests")).Concat(Read("benchmarks"))
        from line in file.Text.Split('\n').Index()
        where line.Item.TrimEnd('\r').Length > Columns
        select $"{file.Path}:{line.Index + 1}");

    [Fact]
    public void Folders_use_each_other_one_way()
    {
        var uses = Sources
            .SelectMany(file => Using().Matches(file.Text), (file, used) => (file.Text, Used: used.Groups[1].Value))
            .ToLookup(use => Namespace().Match(use.Text).Groups[1].Value, use => use.Used);
        bool Reaches(string from, string to, HashSet<string> seen) =>
            uses[from].Any(next => next == to || (seen.Add(next) && Reaches(next, to, seen)));

        Assert.Contains("Kuzure.Lattice", uses["Kuzure.Analysis"]);
        Assert.DoesNotContain(uses.Select(folder => folder.Key), folder => Reaches(folder, folder, []));
    }

    [Fact]
    public void No_two_types_have_one_name()
    {
        var types = Sources.SelectMany(file => TypeName().Matches(file.Text)).Select(type => type.Groups[1].Value);
        var counts = types.CountBy(name => name).ToDictionary();
        Assert.Contains(nameof(Analyzer), counts.Keys);
        Assert.Empty(counts.Where(type => type.Value > 1).Select(type => type.Key));
    }

    [Fact]
    public void Tags_are_spelled_out_in_one_file() => Assert.Equal(["JumanTags.cs"], FilesWith(TagName()));

    [Fact]
    public void Kanji_are_defined_in_one_file() => Assert.Equal(["Kanji.cs"], FilesWith(KanjiRange()));

    private static IEnumerable<string> FilesWith(Regex pattern) =>
        Sources.Where(file => pattern.IsMatch(file.Text)).Select(file => Path.GetFileName(file.Path));

    private static List<(string Path, string Text)> Read(string folder) =>
    [
        .. Directory.EnumerateFiles(Path.Join(ManualPage.Root, folder), "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(ManualPage.Root, path))
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            .Select(path => (path, File.ReadAllText(Path.Join(ManualPage.Root, path)))),
    ];

    [GeneratedRegex(@"^using (Kuzure[\w.]*);", RegexOptions.Multiline)]
    private static partial Regex Using();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal)(?: (?!partial)[a-z]+)* (?:class|struct|record|enum|interface) ([A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex TypeName();

    // A string of one word, on a line that is no comment.
    [GeneratedRegex("^(?! *//).*\"\\w*(名詞|動詞|助詞|形容詞|判定詞|副詞|接尾辞|連用形|基本形)\\w*\"", RegexOptions.Multiline)]
    private static partial Regex TagName();

    [GeneratedRegex("4E00|'一'|一-|9FFF", RegexOptions.IgnoreCase)]
    private static partial Regex KanjiRange();
}
