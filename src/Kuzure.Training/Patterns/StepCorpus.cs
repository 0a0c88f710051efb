using System.Runtime.InteropServices;
using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Patterns;
using Kuzure.Text;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Patterns;

/// <summary>A place at which a word starts, and the step that is right there.</summary>
internal struct Sample
{
    /// <summary>Where it lies in the corpus.</summary>
    public int At;

    /// <summary>The numbers of the right step, of the word before it, and of the step that is taken so far.</summary>
    public int Right, Previous, Taken;

    /// <summary>The length of the guess. A shorter pattern has no say here.</summary>
    public byte GuessLength;

    public byte Weight;

    /// <summary>Whether the step that is taken is still the guess.</summary>
    public bool IsGuessed;
}

/// <summary>Lines as the steps that patterns should take: the lattice's, corrected by any tags.</summary>
internal sealed class StepCorpus
{
    private readonly SystemDictionary _words;
    private readonly LatticeBuilder _builder;
    private readonly TokenList _tokens;
    private readonly PatternLine _line;
    private readonly int[] _unknownEntries;
    private readonly Dictionary<Step, int> _numbers = new() { [Step.LineStart] = 0 };
    private readonly Dictionary<string, Slice> _slices = [];
    private readonly List<int> _path = [];

    // The steps of the line in hand, with where each starts.
    private readonly List<(int Start, Step Step)> _steps = [];

    public StepCorpus(Model model)
    {
        _words = model.Words;
        _builder = new LatticeBuilder(model);
        _tokens = new TokenList(_words);
        _line = new PatternLine(_words);
        _unknownEntries = [.. model.File.Section<int>(Sections.UnknownTags).Span.ToArray().Where(entry => entry > 0)];
    }

    /// <summary>The folded lines, each with its padding.</summary>
    public List<char> Text { get; } = [];

    /// <summary>The same, coded.</summary>
    public List<CharInfo> Chars { get; } = [];

    public List<Sample> Samples { get; } = [];

    /// <summary>The distinct steps, by number.</summary>
    public List<Step> Steps { get; } = [Step.LineStart];

    public List<char> Spellings { get; } = [];

    public int NumberOf(Step step)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, step, out bool exists);
        if (!exists)
        {
            number = Steps.Count;
            Steps.Add(step);
        }

        return number;
    }

    /// <summary>Adds a line as the lattice reads it, unless it is known to have another normal form.</summary>
    public void AddAnalysed(string line, byte weight, string? normal = null)
    {
        if (Analyse(line) && (normal is null || HasNormalForm(line, normal)))
        {
            Keep(weight);
        }
    }

    public void AddTagged(string line, IReadOnlyList<TaggedWord> words, byte weight)
    {
        if (!Analyse(line) || !_builder.Line.Text.IsUnchanged)
        {
            return;
        }

        var analysed = _steps.ToDictionary(step => step.Start, step => step.Step);
        _steps.Clear();
        int start = 0;
        foreach (var word in words)
        {
            bool agrees = analysed.TryGetValue(start, out var step)
                && step.Kind != StepKind.Lengthening
                && step.Length == word.Surface.Length
                && TagOf(step.Entry) == word.Pos;
            _steps.Add((start, agrees ? step : StepOf(word)));
            start += word.Surface.Length;
        }

        Keep(weight);
    }

    private bool Analyse(string line)
    {
        var text = _builder.Line.Text;
        text.Load(line);
        if (text.Length is 0 or > ushort.MaxValue || !PatternLine.Suits(text))
        {
            return false;
        }

        _path.Clear();
        for (int edge = _builder.Build([], undoNoise: true); edge > 0; edge = _builder.Lattice[edge].Previous)
        {
            _path.Add(edge);
        }

        _path.Reverse();
        _tokens.Reset(line, Level.Spelling, rewritesVariants: false);
        _tokens.AddPath(_builder, CollectionsMarshal.AsSpan(_path), 0);
        _line.Encode(text);
        _steps.Clear();
        for (int i = 0; i < _path.Count && _tokens.Count == _path.Count; i++)
        {
            var edge = _builder.Lattice[_path[i]];
            var step = Step.Of(_words, edge.Entry, edge.End - edge.Start, edge.Origin.StemLength);
            AddWord(edge.Start, edge.End, step, i);
        }

        return true;
    }

    private bool HasNormalForm(string line, string normal)
    {
        _tokens.Reset(line, Level.Standard);
        _tokens.AddPath(_builder, CollectionsMarshal.AsSpan(_path), 0);
        return _tokens.Mended.SequenceEqual(normal);
    }

    // Lengthening is a step of its own, so that what is learned of it holds after words that never had it.
    private void AddWord(int start, int end, Step step, int token)
    {
        var typed = _builder.Line.Text.Chars[start..end];
        var spelling = _tokens.WordOf(token);
        int wordEnd = start + spelling.Length;
        bool isDrawnOut = !spelling.IsEmpty && spelling.Length < typed.Length && typed.StartsWith(spelling)
            && PatternMatcher.MayBeDrawnOut(_line.Chars[wordEnd - 1])
            && _line.Chars[end].Code != _line.Chars[end - 1].Code;
        if (!isDrawnOut)
        {
            _steps.Add((start, typed.SequenceEqual(spelling) ? step : Edited(step, spelling.ToString())));
            return;
        }

        _steps.Add((start, step with { Length = (ushort)spelling.Length }));
        for (int at = wordEnd; at < end; at += PatternMatcher.RunOfOne(_line.Chars[at..]))
        {
            _steps.Add((at, Step.Lengthening));
        }
    }

    // A pattern matches letters and signs of either width, so one that wrote them out would change their width.
    private Step Edited(Step step, string spelling)
    {
        if (spelling.Length is 0 or > Slice.MaxLength || !spelling.All(c => Kana.IsKana(c) || Kanji.Is(c)))
        {
            return Step.Unsure;
        }

        if (!_slices.TryGetValue(spelling, out var slice))
        {
            _slices[spelling] = slice = new Slice((uint)((Spellings.Count << 8) | spelling.Length));
            Spellings.AddRange(spelling);
        }

        return step with { Kind = StepKind.Edited, Spelling = slice };
    }

    private PartOfSpeech TagOf(int entry) => _words.Tag(_words.Forms[_words.Entries[entry].Form].Pos);

    // The best entry with the word's spelling and tag, or else an unknown word with the tag.
    private Step StepOf(TaggedWord word)
    {
        var node = _words.Trie.Root;
        int best = 0, length = word.Surface.Length;
        bool more = word.Surface.All(c => _words.Trie.Step(ref node, _words.Chars[c].Code)) && node.HasEntries;
        for (int i = node.FirstEntry; more; more = !_words.Entries[i++].IsLast)
        {
            bool isBetter = best == 0 || _words.Entries[i].Score > _words.Entries[best].Score;
            best = isBetter && !_words.Entries[i].IsVariant && TagOf(i) == word.Pos ? i : best;
        }

        if (best > 0)
        {
            return Step.Of(_words, best, length);
        }

        int unknown = Array.Find(_unknownEntries, entry => TagOf(entry) == word.Pos);
        return unknown > 0 ? Step.Of(_words, unknown, length, stemLength: length) : Step.Unsure;
    }

    private void Keep(byte weight)
    {
        var chars = _line.Chars;
        int previous = 0;
        foreach (var (start, step) in _steps.Where(step => step.Step.Kind != StepKind.Unsure))
        {
            int number = NumberOf(step);
            int length = step.Kind == StepKind.Lengthening ? 1 : step.Length;
            if (!chars.Slice(start, length).Contains(CharInfo.Padding))
            {
                int at = Text.Count + start;
                Samples.Add(new Sample { At = at, Right = number, Previous = previous, Weight = weight });
            }

            previous = step.Kind == StepKind.Lengthening ? previous : number;
        }

        Text.AddRange(_builder.Line.Text.Chars);
        Text.AddRange(Enumerable.Repeat('\n', chars.Length - _builder.Line.Length));
        Chars.AddRange(chars);
    }
}
