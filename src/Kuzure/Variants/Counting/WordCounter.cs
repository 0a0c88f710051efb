using Kuzure.Text;
using Kuzure.Variants.Documents;
using Kuzure.Variants.Phrasing;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Counting;

/// <summary>Counts the spellings of lines. Each thread needs its own.</summary>
internal sealed class WordCounter
{
    // Nouns further from a word than this many tokens are not its context, so that a long line takes linear time.
    private const int Reach = 32;

    // Shorter katakana inside a token is a piece of the word (消しゴム), not a word of its own (サーバ室).
    private const int ShortestInner = 3;

    private readonly AnalysedLine _sentence;
    private readonly Phrases _phrases;
    private readonly Compounds _compounds;
    private readonly Prose _prose;
    private readonly List<int> _nouns = [];
    private readonly char[] _scratch = new char[(2 * WrittenWord.Longest) + 1];
    private string _file = "";
    private long _line;
    private int _fileNumber = -1, _offset, _column;

    /// <param name="analyzer">What splits the lines.</param>
    /// <param name="ignored">Phrases in which nothing is counted.</param>
    public WordCounter(Analyzer analyzer, IReadOnlyList<string> ignored)
    {
        _sentence = new AnalysedLine(analyzer);
        _phrases = new Phrases(_sentence);
        _compounds = new Compounds(_sentence);
        _prose = new Prose(ignored);
    }

    public VariantCounts Counts { get; } = new();

    /// <summary>
    /// Counts a line. The lines of a Markdown file come in order, all with the same <paramref name="markdown"/>.
    /// </summary>
    public void Add(ReadOnlySpan<char> line, string file, long number, MarkdownBlocks? markdown)
    {
        if (_fileNumber < 0 || file != _file)
        {
            (_file, _fileNumber) = (file, Counts.FileNumber(file));
        }

        (_line, _offset, _column) = (number, 0, 1);
        _nouns.Clear();
        _sentence.Read(_prose.Of(line, markdown));
        for (int i = 0; i < _sentence.Count; i++)
        {
            i = Count(line, i);
        }
    }

    // Counts the word that starts at a token, and gives its last token.
    private int Count(ReadOnlySpan<char> line, int first)
    {
        var surface = _sentence.Surface(first);
        bool isKatakana = Script.StartsKatakana(surface[0]) && Script.IsKatakana(surface);
        var role = _sentence[first].Role == Role.Particle && _sentence.IsConjunction(first)
            ? Role.Modifier
            : _sentence[first].Role;
        bool isGrammar =
            role is Role.Particle or Role.Symbol or Role.Comma or Role.Stop or Role.Copula or Role.Prefix
                or Role.LightNoun
            || (role == Role.Auxiliary && _sentence[first].Conjugation.Length == 0);
        if (isGrammar && !isKatakana)
        {
            return first;
        }

        int last = isKatakana ? _compounds.KatakanaEnd(first) : first;
        last = last == first ? _compounds.End(first) : last;
        var (start, head) = (_sentence[first].Start, _sentence[last]);
        bool isNoun = (isKatakana && head.Conjugation.Length == 0 && Script.IsKatakana(_sentence.Surface(last)))
            || (last > first && Roles.IsIrregular(head.Conjugation))
            || (head.Role == Role.Continuative && !Roles.IsIrregular(head.Conjugation)
                && _compounds.IsNominal(last, _sentence[first - 1].Role == Role.Prefix));
        if (!isNoun && (head.Conjugation.Length > 0 || head.Role == Role.NominalAdjective))
        {
            CountConjugated(line, first, last);
        }
        else if (
            !CountKatakana(line, first, last) && (last > first || (role != Role.Name && !_compounds.IsFragment(first))))
        {
            Record(line, start, head.End, line[start..head.End], "");
        }

        return last;
    }

    private void CountConjugated(ReadOnlySpan<char> line, int first, int last)
    {
        var (start, head) = (_sentence[first].Start, _sentence[last]);
        var lemma = _sentence.Lemma(last);
        int stemEnd = head.Start + lemma.Length - 1;
        if (lemma.Length < 2 || stemEnd - start >= WrittenWord.Longest
            || !line[head.Start..head.End].StartsWith(lemma[..^1]) || Roles.IsIrregular(head.Conjugation))
        {
            return;
        }

        if (head.Role == Role.NominalAdjective)
        {
            Record(line, start, stemEnd, line[start..stemEnd], "");
            return;
        }

        line[start..stemEnd].CopyTo(_scratch);
        _scratch[stemEnd - start] = lemma[^1];
        Record(line, start, head.End, _scratch.AsSpan(..(stemEnd - start + 1)), head.Conjugation);
    }

    private bool CountKatakana(ReadOnlySpan<char> line, int first, int last)
    {
        var (start, end) = (_sentence[first].Start, _sentence[last].End);
        bool found = false;
        for (int from = start; from < end; from++)
        {
            if (!Script.StartsKatakana(line[from]))
            {
                continue;
            }

            int to = from + 1;
            while (to < end
                && (Script.ContinuesKatakana(line[to])
                || (Script.IsDot(line[to]) && to + 1 < end && Script.StartsKatakana(line[to + 1]))))
            {
                to++;
            }

            if (to - from >= ShortestInner || to - from == end - start)
            {
                found = true;
                if (Record(line, from, to, line[from..to], "") is { } tally)
                {
                    AddContext(tally.Context ??= new(), first, last);
                }
            }

            from = to - 1;
        }

        return found;
    }

    private Tally? Record(ReadOnlySpan<char> line, int start, int end, ReadOnlySpan<char> text, string conjugation)
    {
        // One kana is no word, and two that conjugate (いる, なる) are mostly grammar.
        bool isWord = Kanji.Is(text[0])
            || (text.Length > (conjugation.Length > 0 && !Kanji.Is(text[^1]) ? 2 : 1)
            && text.ContainsAnyInRange('ぁ', 'ﾟ'));
        if (!isWord || text.Length > WrittenWord.Longest)
        {
            return null;
        }

        for (; _offset < start; _offset++)
        {
            _column += char.IsLowSurrogate(line[_offset]) && _offset > 0 && char.IsHighSurrogate(line[_offset - 1])
                ? 0
                : 1;
        }

        var tally = Counts.TallyOf(text, conjugation);
        var place = new VariantPlace(_file, _line, _column);
        tally.Places.Add(_fileNumber, _line, _column);
        if (tally.WantsExample(place))
        {
            tally.Offer(UsageExample.Cut(place, line, start, end));
        }

        return tally;
    }

    private void AddContext(ContextVector context, int first, int last)
    {
        if (_nouns.Count == 0)
        {
            _phrases.Read();
            for (int i = 0; i < _sentence.Count; i++)
            {
                _nouns.Add(
                    _sentence[i].Role is Role.Noun or Role.Name
                    ? Feature(ContextFeatures.Noun, default, _sentence.Surface(i))
                    : Phrases.None);
            }
        }

        for (int i = Math.Max(0, first - Reach); i < Math.Min(_nouns.Count, last + Reach); i++)
        {
            if (_nouns[i] != Phrases.None && (i < first || i > last))
            {
                context.Add(_nouns[i]);
            }
        }

        if (_phrases.Governor(last) is not Phrases.None and int governor)
        {
            var predicate = _sentence.Lemma(governor);
            context.Add(Feature(ContextFeatures.Predicate, default, predicate));
            context.Add(
                Feature(ContextFeatures.ParticleAndPredicate, _sentence.Surface(_phrases.Particle(last)), predicate));
        }
    }

    private int Feature(char kind, ReadOnlySpan<char> particle, ReadOnlySpan<char> word)
    {
        particle = particle[..Math.Min(particle.Length, WrittenWord.Longest)];
        word = word[..Math.Min(word.Length, WrittenWord.Longest)];
        _scratch[0] = kind;
        particle.CopyTo(_scratch.AsSpan(1));
        word.CopyTo(_scratch.AsSpan(1 + particle.Length));
        return Counts.Features.Number(_scratch.AsSpan(0, 1 + particle.Length + word.Length));
    }
}
