using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Kuzure.Tests.Manual;

/// <summary>Compiles each block of C# as the whole of a new console project's Program.cs, and runs it.</summary>
public partial class CodeExampleTests
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string[] Assemblies =
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);

    private static readonly MetadataReference[] References =
        [.. Assemblies.Select(path => MetadataReference.CreateFromFile(path))];

    public static TheoryData<string> Pages => ManualPage.With("csharp");

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Each_block_compiles_and_prints_what_its_comments_show(string name)
    {
        using var folder = new ReaderFolder();
        string program = folder.PathOf("Example.dll");
        Install(folder);

        // A later block may leave out the directives that an earlier one has.
        SortedSet<string> usings = [];
        foreach (var block in new ManualPage(name).Examples("csharp"))
        {
            usings.UnionWith(block.Lines.Where(line => Directive().IsMatch(line)));
            string place = $"{name}:{block.Line}";
            var statements = block.Lines.Where(line => !usings.Contains(line));
            Compile(string.Join('\n', usings.Concat(statements)), program, place);

            var run = await folder.RunAsync(ReaderFolder.Dotnet, program);

            Assert.True(run.Status == 0, $"{place}: {run.Error}");
            var shown = block.Lines.Select(line => Shown().Match(line)).Where(match => match.Success);
            string[] printed = run.Output.ReplaceLineEndings("\n").Split('\n');
            Assert.All(shown, match => Assert.Contains(match.Groups["output"].Value, printed));
        }
    }

    // With no list of its dependencies, a program is given the assemblies beside it.
    private static void Install(ReaderFolder folder)
    {
        string[] needed = ["Kuzure.dll", "Kuzure.Lucene.dll", "Lucene.Net*", "J2N.dll", "Microsoft.Extensions.*"];
        foreach (string path in needed.SelectMany(name => Directory.GetFiles(AppContext.BaseDirectory, name)))
        {
            File.Copy(path, folder.PathOf(Path.GetFileName(path)));
        }

        string settings = Path.Join(AppContext.BaseDirectory, "Kuzure.Tests.runtimeconfig.json");
        File.Copy(settings, folder.PathOf("Example.runtimeconfig.json"));
    }

    private static void Compile(string code, string program, string place)
    {
        SyntaxTree[] trees = [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)];
        using var file = File.Create(program);
        var result = CSharpCompilation.Create("Example", trees, References).Emit(file);
        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.True(result.Success, $"{place}: {string.Join('\n', errors)}");
    }

    [GeneratedRegex(@"^using [\w.]+;$")]
    private static partial Regex Directive();

    [GeneratedRegex(@"Console\.WriteLine\(.*\); +// (?<output>.+?)(, …)?$")]
    private static partial Regex Shown();
}
