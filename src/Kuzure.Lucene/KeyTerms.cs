using System.Buffers;
using System.Collections.Frozen;

namespace Kuzure.Lucene;

/// <summary>A stretch of the text that is being indexed.</summary>
internal readonly record struct Place(int Start, int End)
{
    public Place At(Range range) => new(Start + range.Start.Value, Start + range.End.Value);
}

/// <summary>A term, with how far its position is from the last one's and how many positions it spans.</summary>
internal readonly record struct KeyTerm(
    ReadOnlyMemory<char> Text, string Type, Place Place, int Increment, int Positions = 1);

/// <summary>Turns one word into its terms: itself, its alias, and the words inside it.</summary>
internal sealed class KeyTerms(Analyzer analyzer)
{
    // Lucene's own type for letters and digits. The analyser tags an address or a lone letter as a symbol, which
    // would stop it.
    private const string Alphanumeric = "<ALPHANUM>";

    // A hashtag has words, and those have parts.
    private const int Deepest = 2;

    private static readonly FrozenSet<(string Tag, char Key)> SilentPrefixes = SearchTable.Rows("silent-prefixes.tsv")
        .Select(row => row.Split('\t'))
        .Select(cells => (cells[0], cells[1][0]))
        .ToFrozenSet();

    private readonly Worker?[] _workers = new Worker?[Deepest];
    private readonly TagTypes _types = new();
    private readonly ArrayBufferWriter<char> _texts = new();
    private readonly List<KeyTerm> _terms = [];
    private int _taken;

    public void Clear()
    {
        _terms.Clear();
        _texts.ResetWrittenCount();
        _taken = 0;
    }

    /// <summary>Replaces the terms with those of a word. There may be none.</summary>
    public void Load(scoped in TokenView word, Place place)
    {
        Clear();
        Add(word, place, isExact: true, depth: 0);
    }

    public bool TryTake(out KeyTerm term)
    {
        term = _taken < _terms.Count ? _terms[_taken] : default;
        return _taken++ < _terms.Count;
    }

    // The parts of a key have offsets of their own if the word as typed has the same characters in the same places.
    private static bool IsAligned(ReadOnlySpan<char> key, ReadOnlySpan<char> surface, Range part) =>
        key.Length == surface.Length || (surface.Length >= part.End.Value && surface.StartsWith(key[..part.End]));

    /// <param name="word">The word.</param>
    /// <param name="place">Where it is typed.</param>
    /// <param name="isExact">False if that is only the place of a word that has it inside, in another spelling.</param>
    /// <param name="depth">How many words it is inside.</param>
    private void Add(scoped in TokenView word, Place place, bool isExact, int depth)
    {
        var key = word.Key;
        if (key is [var only] && SilentPrefixes.Contains((word.Pos.Tag, only)))
        {
            return;
        }

        bool isMixed = MixedWords.Has(key);
        string type = isMixed && MixedWords.IsLatin(key) ? Alphanumeric : _types.Of(word.NormalPos);
        var parts = depth == Deepest ? [] : isMixed ? MixedWords.Split(key) : WordParts.Split(key);
        int whole = _terms.Count;
        _terms.Add(new KeyTerm(LowerCase(key), type, place, Increment: 1));
        if (parts.Count > 0)
        {
            AddParts(word, parts, place, isExact, depth);
            Span(whole);
        }
        else if (word.SearchAlias is { IsEmpty: false } alias)
        {
            _terms.Add(new KeyTerm(LowerCase(alias), type, place, Increment: 0));
        }
    }

    private void AddParts(scoped in TokenView word, IReadOnlyList<Range> parts, Place place, bool isExact, int depth)
    {
        var key = word.Key;
        var worker = _workers[depth] ??= analyzer.CreateWorker();
        int alignedEnd = 0;
        foreach (var part in parts)
        {
            bool isAligned = isExact && IsAligned(key, word.Surface, part);
            var rest = isExact ? place with { Start = place.Start + alignedEnd } : place;
            var partPlace = isAligned ? place.At(part) : rest.Start < rest.End ? rest : place;
            alignedEnd = isAligned ? part.End.Value : alignedEnd;

            var text = MixedWords.Unescape(key[part]);
            isAligned &= text.Length == key[part].Length;
            worker.Analyze(text);
            for (int i = 0; i < worker.Count; i++)
            {
                if (!worker[i].Normal.IsWhiteSpace())
                {
                    Add(worker[i], isAligned ? partPlace.At(worker[i].Range) : partPlace, isAligned, depth + 1);
                }
            }
        }
    }

    // Makes a whole word share its position with its first part.
    private void Span(int whole)
    {
        if (whole + 1 < _terms.Count)
        {
            int positions = _terms.Skip(whole + 1).Sum(term => term.Increment);
            _terms[whole] = _terms[whole] with { Positions = positions };
            _terms[whole + 1] = _terms[whole + 1] with { Increment = 0 };
        }
    }

    // The memory stays valid when the buffer grows, since the old array is left as it is.
    private ReadOnlyMemory<char> LowerCase(ReadOnlySpan<char> text)
    {
        var memory = _texts.GetMemory(text.Length)[..text.Length];
        text.ToLowerInvariant(memory.Span);
        _texts.Advance(text.Length);
        return memory;
    }
}
