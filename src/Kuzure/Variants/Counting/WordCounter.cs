using System.Buffers;
using Kuzure.Text;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Phrasing;
using Kuzure.Variants.Spotting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>Counts the spellings of lines. Each thread needs its own.</summary>
internal sealed class WordCounter
{
    // Shorter katakana inside a token is a piece of the word (消しゴム), not a word of its own (サーバ室).
    private const int ShortestInner = 3;

    private static readonly SearchValues<char> NameLetters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-");

    private readonly IReadOnlyList<string> _ignored;
    private readonly Passage _passage = new();
    private readonly AnalysedLine _words;
    private readonly Compounds _compounds;
    private readonly Certainty _certainty;
    private readonly ContextCounter _contexts;
    private readonly Spots _spots;
    private readonly RuleSpotter _rules;
    private readonly char[] _dictionaryForm = new char[WrittenWord.Longest];
    private string _file = "";
    private int _fileNumber = -1;
    private long _line;

    /// <param name="analyzer">What splits the lines.</param>
    /// <param name="ignored">Phrases in which nothing is counted.</param>
    /// <param name="rules">The user's rules.</param>
    public WordCounter(Analyzer analyzer, IReadOnlyList<string> ignored, IReadOnlyList<SpellingRule> rules)
    {
        _ignored = ignored;
        var headwords = new Headwords(analyzer);
        _words = new AnalysedLine(analyzer);
        _compounds = new Compounds(_words);
        _certainty = new Certainty(_words, headwords);
        _contexts = new ContextCounter(_words, Counts.Features);
        _spots = new Spots(_passage, _words);
        _rules = new RuleSpotter(rules, headwords);
    }

    public VariantCounts Counts { get; } = new();

    /// <summary>Counts a line of plain text, which depends on no other.</summary>
    public void Add(ReadOnlySpan<char> line, string file, long number)
    {
        var covers = InlineMarkup.MayBeIn(line) ? Syntaxes.Read([line.ToString()], Syntax.Text).Covers : default;
        Add(line, covers, file, number);
    }

    /// <summary>Counts a whole file.</summary>
    public void Add(Document document, string file, long firstLine)
    {
        foreach (var range in document.Passages())
        {
            var text = document.Text.AsSpan(range);
            Add(text, document.Covers[range], file, firstLine);
            firstLine += 1 + text.Count('\n');
        }
    }

    private void Add(ReadOnlySpan<char> source, ReadOnlySpan<Cover> covers, string file, long number)
    {
        if (_fileNumber < 0 || file != _file)
        {
            (_file, _fileNumber) = (file, Counts.FileNumber(file));
        }

        _line = number;
        _passage.Read(source, covers);
        CountCode(source);
        if (_passage.Text.IsWhiteSpace())
        {
            return;
        }

        _words.Read(_passage.Text);
        _contexts.Reset();
        CountSpots();
        for (int i = 0; i < _words.Count; i++)
        {
            i = CountWord(i);
        }
    }

    private void CountCode(ReadOnlySpan<char> source)
    {
        while (source.IndexOf('`') is >= 0 and int open && source[(open + 1)..].IndexOf('`') is >= 0 and int length)
        {
            var code = source.Slice(open + 1, length);
            var name = code.IndexOfAnyExcept(NameLetters) is >= 0 and int end ? code[..end] : code;
            if (name.Length is > 0 and <= WrittenWord.Longest)
            {
                Counts.TallyOf(name, "", Uses.Code);
            }

            source = source[(open + length + 2)..];
        }
    }

    private void CountSpots()
    {
        var text = _passage.Text;
        _spots.Reset();
        foreach (string phrase in _ignored)
        {
            for (int at = 0; text[at..].IndexOf(phrase) is >= 0 and int skipped; at += phrase.Length)
            {
                at += skipped;
                _spots.Reserve(at, at + phrase.Length);
            }
        }

        _rules.Spot(_spots);
        UseSpotter.Spot(_spots);
        Numerals.Spot(_spots);
        LatinSpotter.Spot(_spots);
        SignSpotter.Spot(_spots);
        for (int i = 0; i < _spots.All.Count; i++)
        {
            var (start, end, use, caution) = _spots.All[i];
            Record(Counts.TallyOf(text[start..end], "", use), start, end, caution);
        }
    }

    // Counts the word that starts at a token, and gives its last token.
    private int CountWord(int first)
    {
        var surface = _words.Surface(first);
        bool isKatakana = Script.StartsKatakana(surface[0]) && Script.IsKatakana(surface);
        if (!isKatakana && (IsGrammar(first) || !_spots.IsFree(_words[first].Start, _words[first].Start + 1)))
        {
            return first;
        }

        int last = isKatakana ? _compounds.KatakanaEnd(first) : first;
        last = last == first ? _compounds.End(first) : last;
        var head = _words[last];
        bool isNoun = (isKatakana && !head.Conjugates && Script.IsKatakana(_words.Surface(last)))
            || (last > first && Roles.IsIrregular(head.Conjugation))
            || (head.Role == Role.Continuative
                && !Roles.IsIrregular(head.Conjugation)
                && _compounds.IsNominal(last, afterPrefix: _words[first - 1].Role == Role.Prefix));
        if (!isNoun && (head.Conjugates || head.Role == Role.NominalAdjective))
        {
            CountConjugated(first, last);
        }
        else if (!CountKatakana(first, last))
        {
            CountNoun(first, last);
        }

        return last;
    }

    private bool IsGrammar(int token) => _words[token].Role switch
    {
        Role.Particle => !_words.IsConjunction(token),
        Role.Auxiliary => !_words[token].Conjugates,
        Role.Symbol or Role.Comma or Role.Stop or Role.Copula or Role.Prefix or Role.LightNoun => true,
        _ => false,
    };

    private void CountNoun(int first, int last)
    {
        var (start, end) = (_words[first].Start, _words[last].End);
        bool isWord = last > first || (_words[first].Role != Role.Name && !_compounds.IsFragment(first));
        var tally = isWord && _certainty.IsWellAnalysed(first, last)
            ? TallyOf(_passage.Text[start..end], start, end)
            : null;
        if (tally is not null)
        {
            Record(tally, start, end, _certainty.OfNoun(first, last));
        }
    }

    private void CountConjugated(int first, int last)
    {
        var (start, head) = (_words[first].Start, _words[last]);
        var lemma = _words.Lemma(last);
        int stemEnd = head.Start + lemma.Length - 1;
        bool hasStem = lemma.Length >= 2
            && _words.Surface(last).StartsWith(lemma[..^1])
            && !Roles.IsIrregular(head.Conjugation);
        if (!hasStem || stemEnd - start >= WrittenWord.Longest || !_certainty.IsWellAnalysed(first, last))
        {
            return;
        }

        var stem = _passage.Text[start..stemEnd];
        stem.CopyTo(_dictionaryForm);
        _dictionaryForm[stem.Length] = lemma[^1];
        bool isNominal = head.Role == Role.NominalAdjective;
        var text = isNominal ? stem : _dictionaryForm.AsSpan(..(stem.Length + 1));
        int end = isNominal ? stemEnd : head.End;
        string use = _certainty.IsAuxiliary(first) && !isNominal ? Uses.Auxiliary : "";
        if (TallyOf(text, start, end, isNominal ? "" : head.Conjugation, use) is { } tally)
        {
            Record(tally, start, end, _certainty.OfConjugated(last));
        }
    }

    // Counts each run of katakana in some tokens, and says whether there was one.
    private bool CountKatakana(int first, int last)
    {
        var (start, end) = (_words[first].Start, _words[last].End);
        bool found = false;
        for (int from = start; from < end; from++)
        {
            if (!Script.StartsKatakana(_passage[from]) || !_spots.IsFree(from, from + 1))
            {
                continue;
            }

            int to = KatakanaEnd(from, end);
            bool isWord = to - from >= ShortestInner || to - from == end - start;
            if (isWord && TallyOf(_passage.Text[from..to], from, to) is { } tally)
            {
                Record(tally, from, to, Caution.None);
                _contexts.Add(tally.Context ??= new(), first, last);
            }

            found |= isWord;
            from = to - 1;
        }

        return found;
    }

    private int KatakanaEnd(int from, int limit)
    {
        int to = from + 1;
        while (to < limit && _spots.IsFree(to, to + 1) && (Script.ContinuesKatakana(_passage[to]) || IsInnerDot(to)))
        {
            to++;
        }

        return to;

        bool IsInnerDot(int at) =>
            Script.IsDot(_passage[at]) && at + 1 < limit && Script.StartsKatakana(_passage[at + 1]);
    }

    // Null for what is no Japanese word, as one kana is not, and for what a spot has taken.
    private Tally? TallyOf(ReadOnlySpan<char> text, int start, int end, string conjugation = "", string use = "")
    {
        bool isWord = Kanji.Is(text[0]) || (text.Length > 1 && text.ContainsAnyInRange('ぁ', 'ﾟ'));
        bool isFree = _spots.IsFree(start, end) && !text.Contains(Passage.Blank);
        return isWord && isFree && text.Length <= WrittenWord.Longest ? Counts.TallyOf(text, conjugation, use) : null;
    }

    private void Record(Tally tally, int start, int end, Caution caution)
    {
        var (line, column) = _passage.PlaceOf(start);
        var place = new VariantPlace(_file, _line + line, column);
        tally.Places.Add(_fileNumber, place.Line, column, caution | _passage.CautionOf(start, end));
        if (tally.WantsExample(place))
        {
            var source = _passage.SourceLine(ref start, ref end);
            tally.Offer(UsageExample.Cut(place, source, start, end));
        }
    }
}
