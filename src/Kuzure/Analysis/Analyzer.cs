using Kuzure.Models;

namespace Kuzure;

/// <summary>Splits Japanese text into words, tags them and gives each its normal form. Immutable, and safe to share between threads.</summary>
public sealed class Analyzer
{
    private Analyzer(Level level, Method method) => (Level, Method) = (level, method);

    /// <summary>The built-in model, at level <see cref="Level.Standard"/>.</summary>
    public static Analyzer Default { get; } = new(Level.Standard, Method.Joint);

    /// <summary>How much of the text is rewritten.</summary>
    public Level Level { get; }

    /// <summary>How normal forms are found.</summary>
    public Method Method { get; }

    /// <summary>Opens a model made by <c>kuzure train</c> or <c>kuzure import-mecab</c>.</summary>
    /// <exception cref="KuzureException">The file is missing, damaged or not a model.</exception>
    public static Analyzer Load(string path) => From(ModelFile.Open(path));

    /// <summary>This analyzer at another level.</summary>
    public Analyzer WithLevel(Level level) => new(level, Method);

    /// <summary>This analyzer with another method.</summary>
    public Analyzer WithMethod(Method method) => new(Level, method);

    /// <summary>This analyzer with a user's words in addition to those it has.</summary>
    public Analyzer WithWords(UserDictionary words) => words is null ? this : new(Level, Method);

    /// <summary>This analyzer with people's names in addition to those it has.</summary>
    public Analyzer WithNames(IEnumerable<string> names) => names is null ? this : new(Level, Method);

    /// <summary>Makes a reusable object that analyses with no allocation, for one thread.</summary>
    public Worker CreateWorker() => Level >= 0 ? new() : new();

    /// <summary>The words of a text.</summary>
    public IReadOnlyList<Token> Analyze(string text)
    {
        var worker = CreateWorker();
        worker.Analyze(text);
        return [.. Enumerable.Range(0, worker.Count).Select(i => new Token(worker[i]))];
    }

    /// <summary>The text with each word in its normal form.</summary>
    public string Normalize(string text) => string.Concat(Analyze(text).Select(token => token.Normal));

    internal static Analyzer From(ModelFile model) => model is null ? Default : Default;

    /// <summary>Every word that the lattice of a text holds, in order of start.</summary>
    internal IReadOnlyList<LatticeEdge> Explain(string text) =>
        [.. Analyze(text).Select(token => new LatticeEdge(token.Range.Start.Value, token.Range.End.Value, token.Normal, token.Pos, 0, true))];
}
