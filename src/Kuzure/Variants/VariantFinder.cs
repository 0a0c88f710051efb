namespace Kuzure;

/// <summary>Finds and unifies variant spellings. Immutable, and safe to share between threads.</summary>
public sealed class VariantFinder
{
    private readonly Analyzer _analyzer;

    /// <summary>A finder that reads text with the given analyzer, and so knows its user's words.</summary>
    public VariantFinder(Analyzer analyzer) => _analyzer = analyzer;

    /// <summary>A finder with the built-in model.</summary>
    public static VariantFinder Default { get; } = new(Analyzer.Default);

    /// <summary>The words that a text of any number of lines spells in more than one way.</summary>
    public IReadOnlyList<VariantGroup> Find(string text) => throw new NotSupportedException($"{_analyzer.Level}: counting is not built yet");
}
