using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Sentences;

namespace Kuzure;

/// <summary>
/// Splits Japanese text into words, tags them and gives each its normal form. Immutable, and safe to share between
/// threads.
/// </summary>
public sealed class Analyzer
{
    // A worker that has seen a longer text is not kept, so that its memory goes back.
    private const int LongestForSpare = 1 << 16;

    private static readonly Lazy<Analyzer> BuiltIn = new(() => From(ModelFile.Embedded()));

    [ThreadStatic]
    private static Worker? _spare;

    private readonly UserDictionary[] _users;

    private Analyzer(Model model, Level level, Method method, UserDictionary[] users)
    {
        Model = model;
        Level = level;
        Method = method;
        _users = users;
    }

    /// <summary>The built-in model, at level <see cref="Level.Standard"/>.</summary>
    public static Analyzer Default => BuiltIn.Value;

    /// <summary>How much of the text is rewritten.</summary>
    public Level Level { get; }

    /// <summary>How normal forms are found.</summary>
    public Method Method { get; }

    internal Model Model { get; }

    /// <summary>What follows the last word of a line of wakati, in UTF-8.</summary>
    internal ReadOnlySpan<byte> WakatiEnd => Model.Words.Kind.WakatiEnd(Level);

    internal bool MimicsMecab => !WakatiEnd.IsEmpty;

    internal ReadOnlySpan<UserDictionary> Users => _users;

    internal ReadOnlyMemory<UserDictionary> UsersToKeep => _users;

    /// <summary>Opens a model made by <c>kuzure train</c> or <c>kuzure import-mecab</c>.</summary>
    /// <exception cref="KuzureException">The file is missing, damaged or not a model.</exception>
    public static Analyzer Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return From(ModelFile.Open(path));
    }

    /// <summary>This analyzer at another level.</summary>
    public Analyzer WithLevel(Level level)
    {
        if (level is < Level.None or > Level.Standard)
        {
            throw new ArgumentOutOfRangeException(nameof(level));
        }

        return new(Model, level, Method, _users);
    }

    /// <summary>This analyzer with another method.</summary>
    /// <exception cref="KuzureException">The model lacks a part that the method needs.</exception>
    public Analyzer WithMethod(Method method)
    {
        if (!Enum.IsDefined(method))
        {
            throw new ArgumentOutOfRangeException(nameof(method));
        }

        if (!Model.Has(method))
        {
            string cause = method switch
            {
                Method.BuiltIn => "the method builtin is for a model made by import-mecab",
                Method.Fast => "this model has no patterns, which the method fast needs; `train --corpora` makes them",
                _ => "this model has no CRF, which the methods crf and both need",
            };
            throw new KuzureException(cause, Model.File.Name);
        }

        return new(Model, Level, method, _users);
    }

    /// <summary>
    /// This analyzer with a user's words in addition to those it has. The model is shared, not copied.
    /// </summary>
    public Analyzer WithWords(UserDictionary words)
    {
        ArgumentNullException.ThrowIfNull(words);
        return new(Model, Level, Method, [.. _users, words]);
    }

    /// <summary>
    /// This analyzer with people's names in addition to those it has. A name is one word, and keeps its spelling.
    /// </summary>
    public Analyzer WithNames(IEnumerable<string> names)
    {
        ArgumentNullException.ThrowIfNull(names);
        return WithWords(UserDictionary.OfNames(names));
    }

    /// <summary>Makes a reusable object that analyses with no allocation, for one thread.</summary>
    public Worker CreateWorker() => new(this, Model.Crf);

    /// <summary>The words of a text. Each line is analysed on its own, and a line break is a token.</summary>
    public IReadOnlyList<Token> Analyze(string text) => Run(text, static worker =>
    {
        var tokens = new Token[worker.Count];
        for (int i = 0; i < tokens.Length; i++)
        {
            tokens[i] = new Token(worker[i]);
        }

        return Array.AsReadOnly(tokens);
    });

    /// <summary>The text with each word in its normal form.</summary>
    public string Normalize(string text) => Run(text, static worker => worker.Normalized.ToString());

    /// <summary>
    /// The sentences of a text, which joined are the text. One ends at a line break, at 。！？, and as in chat at an
    /// emoji, an emoticon, ♪ or ww, but not inside brackets or names.
    /// </summary>
    public IReadOnlyList<string> SplitSentences(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Length == 0 ? [] : ForSentences().Lend(text.Length, worker =>
        {
            int[] ends = [.. new SentenceSplitter(worker).Ends(text)];
            return ends.Select((end, i) => text[(i > 0 ? ends[i - 1] : 0)..end]).ToList().AsReadOnly();
        });
    }

    /// <summary>
    /// The text in hiragana, with what is not spoken left as it is. At <see cref="Level.None"/> it is read as typed,
    /// and at other levels in its normal form.
    /// </summary>
    public string Read(string text) => Read(text, ReadingFormat.Kana);

    /// <summary>The same as <see cref="Read(string)"/>, in kana, with furigana or as HTML.</summary>
    public string Read(string text, ReadingFormat format) => Run(text, worker => worker.Read(format).ToString());

    internal static Analyzer From(ModelFile file)
    {
        var model = new Model(file);
        return new Analyzer(model, Level.Standard, model.Method, []);
    }

    /// <summary>Sentences are the same for every model, level and method: only users' words bear on them.</summary>
    internal Analyzer ForSentences() => BuiltInWith(Level.Spelling, Method.Joint);

    /// <summary>The built-in model, with this analyzer's users' words.</summary>
    internal Analyzer BuiltInWith(Level level, Method method) => new(Default.Model, level, method, _users);

    /// <summary>The model's words that are spelled exactly so.</summary>
    internal IReadOnlyList<DictionaryWord> Lookup(string surface) => Model.Words.Lookup(surface);

    /// <summary>Every word that the lattice of a text holds, in order of start.</summary>
    internal IReadOnlyList<LatticeEdge> Explain(string text)
    {
        List<LatticeEdge> edges = [];
        foreach (var line in text.AsSpan().SplitAny("\n\r"))
        {
            if (line.End.Value > line.Start.Value)
            {
                edges.AddRange(Run(text[line], worker => worker.Explain(line.Start.Value)));
            }
        }

        return edges;
    }

    /// <summary>Analyses a text on this thread's spare worker, and gives what is read from that worker.</summary>
    internal T Run<T>(string text, Func<Worker, T> read)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Lend(text.Length, worker =>
        {
            worker.Analyze(text);
            return read(worker);
        });
    }

    private T Lend<T>(int textLength, Func<Worker, T> use)
    {
        var worker = _spare?.Model == Model ? _spare : CreateWorker();
        _spare = null;
        worker.Use(this);
        var result = use(worker);
        _spare = textLength <= LongestForSpare ? worker : null;
        return result;
    }
}
