using Kuzure.Keys;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Keys;

/// <summary>
/// Sorts spellings into words, one at a time: those with kanji, then katakana, then hiragana, each commonest first. A
/// spelling joins a word only on a dictionary's say, and stays alone where that leaves a doubt.
/// </summary>
internal sealed class WordGroups
{
    // Kana joins the homophone that has this share of their uses, or the less if SudachiDict names no other.
    private const double LeastShare = 0.95, LeastShareIfNamed = 0.6;

    // Kana that is this many times commoner than that homophone is probably a word that is not written in kanji.
    private const int MostTimesCommoner = 5;

    private readonly Dictionary<ClassedSpelling, ListedSpelling> _spellings;
    private readonly KeyRulings _rulings;

    // The words under each lexeme: by a spelling's commonest class and reading, and by any class.
    private readonly Dictionary<Lexeme, List<KeyedWord>> _byMain = [], _byAny = [];
    private readonly Dictionary<ClassedSpelling, List<KeyedWord>> _byReading = [];
    private readonly List<KeyedWord> _words = [];

    public WordGroups(IEnumerable<Citation> citations, SpellingUse use, Tables tables)
    {
        _rulings = new KeyRulings(tables);
        var listed = citations.ToLookup(citation => ClassedSpelling.Of(citation.Plain, citation.Class));

        // A word that no dictionary lists may still have a usual case or form of kanji.
        var met = use.InChat.Where(word => !Scripts.IsKana(word.Plain));
        _spellings = listed.Select(group => group.Key)
            .Union(_rulings.Spellings)
            .Union(met.Select(word => ClassedSpelling.Of(word.Plain, word.Class)))
            .ToDictionary(spelling => spelling, spelling => new ListedSpelling(spelling, [.. listed[spelling]], use));
        var inOrder = _spellings.Values
            .OrderBy(spelling => (Round(spelling.Text), spelling.IsPotential, -spelling.Uses))
            .ThenBy(spelling => spelling.Text, StringComparer.Ordinal)
            .ThenBy(spelling => spelling.Spelling.Class);
        foreach (var spelling in inOrder)
        {
            Place(spelling);
        }

        NameWords();
    }

    public IReadOnlyList<KeyedWord> Words => _words;

    public ListedSpelling? Find(string plain, WordClass wordClass) =>
        _spellings.GetValueOrDefault(ClassedSpelling.Of(plain, wordClass));

    private static int Round(string text) => (Scripts.IsKana(text) ? 1 : 0) + (Scripts.IsHiragana(text) ? 1 : 0);

    private static void Register<T>(Dictionary<T, List<KeyedWord>> index, T name, KeyedWord word)
        where T : notnull
    {
        var words = index.GetValueOrDefault(name) ?? (index[name] = []);
        if (!words.Contains(word))
        {
            words.Add(word);
        }
    }

    private static IEnumerable<Lexeme> SoleWords(IEnumerable<Citation> citations) =>
        new[] { ListedSpelling.SoleWord(citations, ofJuman: true), ListedSpelling.SoleWord(citations, ofJuman: false) }
            .OfType<Lexeme>();

    private static KeyedWord? Dominant(ListedSpelling kana, List<KeyedWord> homophones, KeyedWord? sudachis)
    {
        if (homophones.Count <= 1)
        {
            return homophones.FirstOrDefault();
        }

        var top = homophones.MaxBy(word => word.AffinityTo(kana.Text))!;
        double share = (double)top.AffinityTo(kana.Text) / homophones.Sum(word => word.AffinityTo(kana.Text));
        bool dominates = share >= LeastShare && kana.Uses <= MostTimesCommoner * top.Uses;
        return dominates || (top == sudachis && share >= LeastShareIfNamed) ? top : null;
    }

    private KeyedWord Place(ListedSpelling spelling)
    {
        if (spelling.Word is { } placed)
        {
            return placed;
        }

        var word = Choose(spelling, out bool isInDoubt);
        if (word is null)
        {
            _words.Add(word = new KeyedWord());
        }

        word.Add(spelling);
        if (!isInDoubt)
        {
            Register(spelling, word);
        }

        return word;
    }

    private KeyedWord? Choose(ListedSpelling spelling, out bool isInDoubt)
    {
        // A lone kana is too often a scrap of another word.
        bool isAffix = spelling.Spelling.Class == WordClass.Affix;
        bool isLoneKana = spelling.Text is [var only] && Kana.IsKana(only) && !isAffix;
        isInDoubt = isLoneKana || _rulings.StaysApart(spelling.Spelling);
        if (isInDoubt)
        {
            isInDoubt = Scripts.IsKana(spelling.Text);
            return null;
        }

        if (_rulings.Leader(spelling.Spelling) is { } leader)
        {
            return Place(_spellings[leader]);
        }

        if (DerivedVerbs.BaseOf(spelling, Find) is { } verb)
        {
            spelling.IsDerived = true;
            return Place(verb);
        }

        bool isLoanword = Scripts.IsKatakana(spelling.Text) && spelling.Listed.All(each => each.Word.Sound == "");
        return Scripts.IsKana(spelling.Text) && !isLoanword ? ForKana(spelling, out isInDoubt) : ByLexeme(spelling);
    }

    private KeyedWord? ByLexeme(ListedSpelling spelling) => SoleWords(spelling.Main)
        .SelectMany(lexeme => _byMain.GetValueOrDefault(lexeme) ?? [], (lexeme, word) => (lexeme.IsJumans, word))
        .FirstOrDefault(found => found.IsJumans || Kinship.MayJoin(found.word.Spellings[0], spelling)).word;

    private KeyedWord? ForKana(ListedSpelling kana, out bool isInDoubt)
    {
        var jumans = WordsOf(kana, ofJuman: true);
        var sudachis = WordsOf(kana, ofJuman: false);
        isInDoubt = false;
        if (!Scripts.IsHiragana(kana.Text))
        {
            // Katakana is listed only for the few words that are written so, which is as good as a meaning.
            if (kana.Listed.Any(citation => citation.IsHead && (citation.Word.IsJumans || jumans.Count == 0)))
            {
                return ByLexeme(kana);
            }

            if (jumans.Count == 1 && sudachis.Contains(jumans[0]))
            {
                return jumans[0];
            }
        }

        // SudachiDict normalises to hiragana what can be several words, and so does not say which.
        var unnamed = kana.Listed
            .Where(citation => !citation.Word.IsJumans && citation.Word.Head == citation.Reading)
            .SelectMany(citation => _byReading.GetValueOrDefault(new(citation.Reading, citation.Class)) ?? [])
            .ToList();
        List<KeyedWord> homophones = [.. jumans.Union(sudachis).Union(unnamed)];

        // だれ is 誰, since 垂れ is read so only inside a compound.
        if (Sounds.Unvoiced(kana.Text[0]) != kana.Text[0] && homophones.Exists(each => each.CanStart(kana.Text)))
        {
            homophones.RemoveAll(each => !each.CanStart(kana.Text));
        }

        var word = Dominant(kana, homophones, unnamed.Count == 0 && sudachis.Count == 1 ? sudachis[0] : null);

        // 辛い is usually つらい, so JUMAN's 辛い/からい has no word yet, and is a rival of any that からい might join.
        bool hasRival = kana.Listed.Any(citation => citation.Word.IsJumans && !_byAny.ContainsKey(citation.Word));
        word = hasRival && !sudachis.Contains(word!) ? null : word;
        isInDoubt = homophones.Count > (word is null ? 0 : 1);
        return word;
    }

    private List<KeyedWord> WordsOf(ListedSpelling kana, bool ofJuman) => [.. kana.Listed
        .Where(citation => citation.Word.IsJumans == ofJuman)
        .SelectMany(citation => _byAny.GetValueOrDefault(citation.Word) ?? [])
        .Distinct()];

    private void Register(ListedSpelling spelling, KeyedWord word)
    {
        foreach (var lexeme in SoleWords(spelling.Main))
        {
            Register(_byMain, lexeme, word);
        }

        foreach (var citations in spelling.Readings)
        {
            foreach (var lexeme in SoleWords(citations))
            {
                Register(_byAny, lexeme, word);
            }

            foreach (var citation in citations.Where(citation => citation.Reading == citations[0].Reading))
            {
                // The analyser often takes the stem of a ナ-adjective for a noun, so 好き is a rival of 隙.
                var rivalled = citation.Class == WordClass.NaAdjective ? WordClass.Nominal : citation.Class;
                Register(_byReading, new ClassedSpelling(citation.Reading, citation.Class), word);
                Register(_byReading, new ClassedSpelling(citation.Reading, rivalled), word);
            }
        }
    }

    // Two words must not show the same hiragana, so it goes to the one that uses it more.
    private void NameWords()
    {
        HashSet<string> taken = [];
        var claims = _words
            .SelectMany(word => word.Spellings)
            .OrderBy(spelling => (spelling.IsDerived, -spelling.Uses))
            .ThenByDescending(spelling => spelling.Listed.Any(citation => citation.IsHead));
        foreach (var spelling in claims)
        {
            var word = spelling.Word!;
            bool mayShare = !Scripts.IsHiragana(spelling.Text) || spelling.Spelling.Class == WordClass.Function;
            bool isAlone = word.Spellings.Count == 1;
            if (word.Key == "" && (mayShare || isAlone || taken.Add(spelling.Text)))
            {
                word.Key = spelling.Shown;
            }
        }

        _words.FindAll(word => word.Key == "").ForEach(word => word.Key = word.Spellings[0].Shown);
    }
}
