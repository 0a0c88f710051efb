using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;

namespace Kuzure.Tests.Manual;

/// <summary>A fenced block of a page.</summary>
/// <param name="Language">What its fence calls it.</param>
/// <param name="Line">The line of its first line in the page, from 0.</param>
/// <param name="Lines">Its text.</param>
internal sealed record ExampleBlock(string Language, int Line, string[] Lines);

/// <summary>A page of the manual, or a readme.</summary>
internal sealed class ManualPage
{
    /// <summary>What starts a comment above a block that needs something which a test cannot have.</summary>
    private const string NotRun = "<!-- not run:";

    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    /// <param name="name">Its path from the repository's root.</param>
    public ManualPage(string name)
    {
        Name = name;
        Text = File.ReadAllText(FullPath);
        Document = Markdown.Parse(Text, Pipeline);
    }

    public static string Root { get; } = FindRoot();

    public static IEnumerable<ManualPage> All =>
        Directory.GetFiles(Path.Join(Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Root, "README*.md"))
            .Append(Path.Join(Root, "src", "PACKAGE.md"))
            .Select(path => new ManualPage(Path.GetRelativePath(Root, path)));

    public string Name { get; }

    public string FullPath => Path.Join(Root, Name);

    public string Text { get; }

    public MarkdownDocument Document { get; }

    /// <summary>The names of the pages that have examples in some languages.</summary>
    public static TheoryData<string> With(params string[] languages) =>
        [.. All.Where(page => page.Examples(languages).Any()).Select(page => page.Name)];

    public IEnumerable<ExampleBlock> Examples(params string[] languages)
    {
        string[] lines = Text.Split('\n');
        return Document.Descendants<FencedCodeBlock>()
            .Where(block => languages.Contains(block.Info))
            .Where(block => block.Line == 0 || !lines[block.Line - 1].StartsWith(NotRun, StringComparison.Ordinal))
            .Select(block => new ExampleBlock(block.Info!, block.Line + 1, block.Lines.ToString().Split('\n')));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(folder.FullName, "Kuzure.slnx")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}
