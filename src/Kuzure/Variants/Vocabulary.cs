using Kuzure.Models;

namespace Kuzure.Variants;

/// <summary>The spellings of a text and of the user's lists, and the other words that each of them holds.</summary>
internal sealed class Vocabulary
{
    // Shorter katakana turns up inside longer words by chance, and more so if only the text vouches for it.
    private const int ShortestListedPart = 3, ShortestCountedPart = 4, ShortestKanaNoun = 5;

    private static readonly string[] Endings = [.. EmbeddedTable.Rows("variants/endings.txt").Select(row => row[0])];

    private readonly Dictionary<Word, Spelling> _spellings;
    private readonly Headwords _headwords;
    private readonly VariantCounts _counts;

    // The conjugation types in the text, by the last kana of the dictionary form.
    private readonly ILookup<char, string> _types;

    public Vocabulary(VariantCounts counts, Headwords headwords)
    {
        (_counts, _headwords) = (counts, headwords);
        _spellings = counts.Tallies.ToDictionary(tally => tally.Word, tally => new Spelling(tally.Word, tally));
        _types = _spellings.Keys.Where(word => word.Conjugates).Select(word => (Ending: word.Text[^1], word.Conjugation)).Distinct()
            .OrderBy(type => type.Conjugation, StringComparer.Ordinal).ToLookup(type => type.Ending, type => type.Conjugation);
    }

    public IReadOnlyCollection<Spelling> Spellings => _spellings.Values;

    private Spelling this[Word word] => _spellings.TryGetValue(word, out var spelling) ? spelling : _spellings[word] = new Spelling(word, null);

    /// <summary>The words that a user may mean by a spelling. With <paramref name="loosely"/>, a noun also means its verb.</summary>
    public IEnumerable<Spelling> Named(string text, bool loosely)
    {
        var listed = _headwords.All(text)
            .Where(entry => entry.Conjugation.Length > 0 && !Script.IsKanji(text[^1]) && (loosely || entry.Role != Role.Continuative))
            .Select(entry => new Word(entry.Lemma, entry.Conjugation));
        Word[] words = [new(text), .. _types[text[^1]].Select(type => new Word(text, type)), .. listed];
        return text.Length > Word.Longest ? [] : [.. words.Select(word => this[word]), .. loosely ? VerbsOf(words[0]) : []];
    }

    /// <summary>The verbs that a noun could be the continuative of: 読込む for 読込み.</summary>
    public Spelling[] VerbsOf(Word noun)
    {
        string text = noun.Text;
        if (noun.Conjugates || !Script.IsHiragana(text.AsSpan(^1)) || (text.Length < ShortestKanaNoun && !Script.HasKanji(text)))
        {
            return [];
        }

        string[] lemmas = Roles.ContinuativeEndings.IndexOf(text[^1]) is >= 0 and int row ? [text[..^1] + Roles.VerbEndings[row], text + "る"] : [text + "る"];

        // 苦み is a word of its own, and no form of 苦む.
        var entries = _headwords.All(text);
        lemmas = entries.Length == 0 ? lemmas : [.. lemmas.Where(lemma => entries.Any(entry => entry.Lemma == lemma))];
        return [.. lemmas.SelectMany(lemma => _types[lemma[^1]].Where(type => Roles.IsVowelStem(type) == (lemma.Length > text.Length)).Select(type => this[new Word(lemma, type)]))];
    }

    /// <summary>The words of a run of katakana, with where each starts; none if it is one word.</summary>
    public (Spelling Part, int Offset)[] PartsOf(Word run)
    {
        if (!Script.IsKatakana(run.Text) || _headwords.IsListed(run.Text))
        {
            return [];
        }

        List<(Spelling, int)> parts = [];
        foreach (var range in run.Text.AsSpan().SplitAny('・', '･'))
        {
            int offset = range.Start.Value;
            foreach (string part in Split(run.Text[range]))
            {
                parts.Add((this[new Word(part)], offset));
                offset += part.Length;
            }
        }

        return parts.Count > 1 ? [.. parts] : [];
    }

    // The fewest words that spell a run, or else the run itself.
    private string[] Split(string run)
    {
        if (run.Length < 2 * ShortestListedPart || _headwords.IsListed(run))
        {
            return run.Length > 1 ? [run] : [];
        }

        string[]?[] best = new string[]?[run.Length + 1];
        best[0] = [];
        for (int start = 0; start < run.Length; start++)
        {
            for (int end = start + ShortestListedPart; end <= run.Length - (start == 0 ? ShortestListedPart : 0) && best[start] is { } before; end++)
            {
                bool isBoundary = end == run.Length || (run.Length - end >= ShortestListedPart && KatakanaEdits.CanStart(run[end]));
                if (isBoundary && before.Length + 1 < (best[end]?.Length ?? int.MaxValue) && IsWord(run[start..end]))
                {
                    best[end] = [.. before, run[start..end]];
                }
            }
        }

        return best[^1] is { } parts && !Endings.Contains(parts[^1]) ? parts : [run];
    }

    private bool IsWord(string part) => (part.Length >= ShortestCountedPart && _counts.Find(part) is not null) || _headwords.IsListed(part);
}
