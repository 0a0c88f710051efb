using Kuzure.Models;
using Kuzure.Text;
using Kuzure.Variants.Latin;
using Kuzure.Variants.Spotting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>The spellings of a text and of the user's lists, and the other words that each of them holds.</summary>
internal sealed class SpellingIndex
{
    // Shorter katakana turns up inside longer words by chance, and more so if only the text vouches for it.
    private const int ShortestListedPart = 3, ShortestCountedPart = 4, ShortestKanaNoun = 5;

    private static readonly string[] Endings = [.. EmbeddedTable.Rows("variants/endings.txt").Select(row => row[0])];

    private readonly Dictionary<WrittenWord, Spelling> _spellings;
    private readonly Headwords _headwords;
    private readonly VariantCounts _counts;

    // The conjugation types in the text, by the last kana of the dictionary form.
    private readonly ILookup<char, string> _types;

    // The keys of the Latin words that are names, made once the preferred ones are marked.
    private HashSet<string>? _names;

    public SpellingIndex(VariantCounts counts, Headwords headwords)
    {
        _counts = counts;
        _headwords = headwords;
        _spellings = counts.Tallies.ToDictionary(tally => tally.Word, tally => new Spelling(tally.Word, tally));
        _types = _spellings.Keys
            .Where(word => word.Conjugates)
            .Select(word => (Ending: word.Text[^1], word.Conjugation))
            .Distinct()
            .OrderBy(type => type.Conjugation, StringComparer.Ordinal)
            .ToLookup(type => type.Ending, type => type.Conjugation);
    }

    public IReadOnlyCollection<Spelling> Spellings => _spellings.Values;

    /// <summary>A word's spelling, made if the text lacks it.</summary>
    public Spelling this[WrittenWord word] =>
        _spellings.TryGetValue(word, out var spelling) ? spelling : _spellings[word] = new Spelling(word, null);

    /// <summary>Whether a spelling starts with a name that the text also has as code: Object, Errorクラス.</summary>
    public bool IsCode(Spelling spelling)
    {
        string text = spelling.Word.Text;
        return _spellings.ContainsKey(new WrittenWord(text[..LatinWords.LatinLength(text)], Use: Uses.Code));
    }

    /// <summary>The words that a user may mean. With <paramref name="loosely"/>, a noun also means its verb.</summary>
    public Spelling[] Named(string text, bool loosely)
    {
        if (text.Length > WrittenWord.Longest)
        {
            return [];
        }

        var noun = new WrittenWord(text);
        var verbs = _types[text[^1]].Select(type => new WrittenWord(text, type));
        var listed =
            from entry in _headwords.All(text)
            where entry.Conjugates && !Kanji.Is(text[^1]) && (loosely || entry.Role != Role.Continuative)
            select new WrittenWord(entry.Lemma, entry.Conjugation);
        WrittenWord[] conjugated = [.. verbs, .. listed];

        // To prefer 見る is not to want 見て見る.
        var auxiliaries = conjugated
            .Select(word => word with { Use = Uses.Auxiliary })
            .Where(word => loosely || Script.IsHiragana(text) || _spellings.ContainsKey(word));
        WrittenWord[] numerals = Numerals.Key(text) is null ? [] : [noun with { Use = Uses.Numeral }];
        var partner = new WrittenWord(SignSpotter.Partner(text));
        WrittenWord[] words = [noun, partner, .. conjugated, .. auxiliaries, .. numerals, .. ListedUse.Named(text)];
        return [.. words.Distinct().Select(word => this[word]), .. loosely ? VerbsOf(noun) : []];
    }

    /// <summary>The verbs that a noun could be the continuative of: 読込む for 読込み.</summary>
    public Spelling[] VerbsOf(WrittenWord noun)
    {
        string text = noun.Text;
        bool isShortKana = text.Length < ShortestKanaNoun && !Script.HasKanji(text);
        if (noun.Conjugates || noun.Use.Length > 0 || !Kana.IsHiragana(text[^1]) || isShortKana)
        {
            return [];
        }

        int row = Roles.ContinuativeEndings.IndexOf(text[^1]);
        string[] lemmas = row < 0 ? [text + "る"] : [text[..^1] + Roles.VerbEndings[row], text + "る"];

        // 苦み is a word of its own, and no form of 苦む.
        var entries = _headwords.All(text);
        return
        [
            .. from lemma in lemmas
               where entries.Length == 0 || entries.Any(entry => entry.Lemma == lemma)
               from type in _types[lemma[^1]]
               where Roles.IsVowelStem(type) == (lemma.Length > text.Length)
               select this[new WrittenWord(lemma, type)],
        ];
    }

    /// <summary>The words of a run of katakana or Latin, with where each starts; none if it is one word.</summary>
    public (Spelling Part, int Offset)[] PartsOf(WrittenWord run)
    {
        if (run.Use is "" or Uses.English && CharacterWidth.IsAlphanumeric(run.Text[0]))
        {
            return LatinPartsOf(run);
        }

        if (run.Use.Length > 0 || !Script.IsKatakana(run.Text) || _headwords.IsListed(run.Text))
        {
            return [];
        }

        List<(Spelling, int)> parts = [];
        foreach (var range in run.Text.AsSpan().SplitAny('・', '･'))
        {
            int offset = range.Start.Value;
            foreach (string part in Split(run.Text[range]))
            {
                parts.Add((this[new WrittenWord(part)], offset));
                offset += part.Length;
            }
        }

        return parts.Count > 1 ? [.. parts] : [];
    }

    private static bool CanEndPart(string run, int end) =>
        end == run.Length || (run.Length - end >= ShortestListedPart && Script.CanStartWord(run[end]));

    // Webサーバ is two words. Of an English phrase, only a name has one right spelling: GitHub, but not Server.
    private (Spelling Part, int Offset)[] LatinPartsOf(WrittenWord run)
    {
        string text = run.Text;
        int latin = LatinWords.LatinLength(text);
        if (latin < text.Length)
        {
            bool isMixed = Script.IsKatakana(text.AsSpan(latin));
            return isMixed ? [(this[new(text[..latin])], 0), (this[new(text[latin..])], latin)] : [];
        }

        _names ??=
        [
            .. from spelling in _spellings.Values
               where spelling.Word.Use != Uses.Code
               where spelling.IsPreferred || LatinWords.HasInnerCapital(spelling.Word.Text)
               select LatinWords.Key(spelling.Word.Text),
        ];
        List<(Spelling, int)> parts = [];
        foreach (var range in text.AsSpan().Split(' '))
        {
            var word = new WrittenWord(text[range]);

            // In lower case it is likely to be a package or a command.
            if (word != run && word.Text.Any(char.IsUpper) && _names.Contains(LatinWords.Key(word.Text)))
            {
                parts.Add((this[word], range.Start.Value));
            }
        }

        return [.. parts];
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
            if (best[start] is not { } before)
            {
                continue;
            }

            int lastEnd = start == 0 ? run.Length - ShortestListedPart : run.Length;
            for (int end = start + ShortestListedPart; end <= lastEnd; end++)
            {
                bool isFewer = before.Length + 1 < (best[end]?.Length ?? int.MaxValue);
                if (isFewer && CanEndPart(run, end) && IsWord(run[start..end]))
                {
                    best[end] = [.. before, run[start..end]];
                }
            }
        }

        return best[^1] is { } parts && !Endings.Contains(parts[^1]) ? parts : [run];
    }

    private bool IsWord(string part) =>
        (part.Length >= ShortestCountedPart && _counts.Find(part) is not null) || _headwords.IsListed(part);
}
