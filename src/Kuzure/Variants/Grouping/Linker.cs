using Kuzure.Text;
using Kuzure.Variants.KanjiWords;
using Kuzure.Variants.Katakana;
using Kuzure.Variants.Latin;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>Links each two spellings of a text that are one word.</summary>
internal sealed class Linker(VariantCounts counts, FinderSettings settings, Headwords headwords)
{
    private const int ShortKana = 4, ShortVerb = 2, CorpusWords = 20_000;

    // So that one word in a thousand cases cannot make half a million links.
    private const int MostOfOneSense = 48;

    private readonly KanjiJudge _kanji = new(headwords);
    private readonly KatakanaWords _katakana = new(headwords);
    private readonly KatakanaJudge _lenient = new(settings.Measure, headwords, contexts: null);

    private readonly KatakanaJudge _strict =
        new(settings.Measure, headwords, new ContextSimilarity(counts)) { IsSearching = true };

    /// <summary>Fills in the links of some spellings, of which the commonest come first.</summary>
    public void Link(List<Spelling> spellings, int threads)
    {
        LinkSenses(spellings);
        LinkJapanese(spellings.FindAll(spelling => IsJapaneseWord(spelling.Word)), threads);
        if (!settings.KindsOff.Contains(VariantKind.Loanword))
        {
            LinkLoanwords(spellings.FindAll(spelling => spelling.Word is { Use: "", Conjugates: false }));
        }
    }

    /// <summary>Whether two spellings that are not linked may still be in one group.</summary>
    public bool MayShareGroup(Spelling a, Spelling b)
    {
        string first = Script.Widen(a.Word.Text), second = Script.Widen(b.Word.Text);
        if (Script.IsKatakana(first) && Script.IsKatakana(second))
        {
            return _katakana.Verdict(first, second) ?? _lenient.Score(first, second) >= KatakanaJudge.Even;
        }

        return IsJapaneseWord(a.Word) != IsJapaneseWord(b.Word) || _kanji.CanBeOneWord(first, second);
    }

    private static bool IsJapaneseWord(WrittenWord word) => word.Use is "" or Uses.Auxiliary
        && Script.HasJapanese(word.Text)
        && !CharacterWidth.IsAlphanumeric(word.Text[0]);

    private static VariantKind KindOf(WrittenWord a, WrittenWord b)
    {
        bool haveSameKanji = Script.HasKanji(a.Text) && WithoutHiragana(a.Text) == WithoutHiragana(b.Text);
        bool isShortVerb = a.Conjugates && (IsShort(a.Text) || IsShort(b.Text));
        return haveSameKanji ? VariantKind.Okurigana
            : isShortVerb || a.Use == Uses.Auxiliary ? VariantKind.Usage
            : VariantKind.Script;

        static string WithoutHiragana(string text) => string.Concat(text.Where(c => !Kana.IsHiragana(c)));

        static bool IsShort(string text) => text.Length <= ShortVerb && Script.IsHiragana(text);
    }

    private void Add(Spelling a, Spelling b, Link link)
    {
        if (!settings.KindsOff.Contains(link.Kind))
        {
            a.Links.TryAdd(b, link);
            b.Links.TryAdd(a, link);
        }
    }

    private void LinkSenses(List<Spelling> spellings)
    {
        var senses = spellings.GroupBy(spelling => Senses.Of(spelling.Word));
        foreach (var sense in senses.Where(sense => sense.Key.HasValue))
        {
            Spelling[] members = [.. sense.Take(MostOfOneSense)];
            for (int i = 0; i < members.Length; i++)
            {
                foreach (var other in members.AsSpan(..i))
                {
                    Add(members[i], other, Senses.LinkOf(members[i].Word, other.Word, sense.Key!.Value.Kind));
                }
            }
        }
    }

    private void LinkJapanese(List<Spelling> spellings, int threads)
    {
        var pairs = CandidateIndex.Pairs(spellings.ConvertAll(spelling => spelling.Word), headwords, threads);
        var links = new Link?[pairs.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        Parallel.For(0, pairs.Length, options, i => links[i] = Judge(spellings[pairs[i].A], spellings[pairs[i].B]));
        foreach (var (pair, link) in pairs.Zip(links).Where(judged => judged.Second.HasValue))
        {
            Add(spellings[pair.A], spellings[pair.B], link!.Value);
        }

        spellings.ForEach(DropHomophones);
    }

    // Kana that may be either of two words of the text is neither: カイトウ, beside 回答 and 解凍.
    private void DropHomophones(Spelling kana)
    {
        if (kana.Links.Count < 2 || Script.HasKanji(kana.Word.Text) || KanaWord.Of(kana.Word.Text) is not null)
        {
            return;
        }

        var kanji = kana.Links.Keys.Where(other => other.IsLive && Script.HasKanji(other.Word.Text)).ToList();
        if (kanji.Any(a => kanji.Any(b => a != b && !a.Links.ContainsKey(b) && !MayShareGroup(a, b))))
        {
            foreach (var other in kanji.Where(other => !kana.Links[other].IsSure))
            {
                kana.Links.Remove(other);
                other.Links.Remove(kana);
            }
        }
    }

    private void LinkLoanwords(List<Spelling> nouns)
    {
        var latin = nouns.FindAll(noun => Script.IsLatinLetter(noun.Word.Text[0]));
        var katakana = nouns.Where(noun => Script.IsKatakana(noun.Word.Text)).ToDictionary(noun => noun.Word.Text);
        var transliteration = new Lazy<Transliteration>(() => new(katakana.Keys));
        foreach (var spelling in latin)
        {
            foreach (string word in transliteration.Value.Of(spelling.Word.Text))
            {
                Add(spelling, katakana[word], new Link(VariantKind.Loanword, IsSure: false));
            }
        }
    }

    private Link? Judge(Spelling a, Spelling b)
    {
        if (Script.IsKatakana(a.Word.Text) && Script.IsKatakana(b.Word.Text))
        {
            return JudgeKatakana(a.Word.Text, b.Word.Text);
        }

        if (MayBeMisread(a) || MayBeMisread(b) || a.Word.Use != b.Word.Use)
        {
            return null;
        }

        bool isInOrder = a.Word.Text.Count(Kanji.Is) >= b.Word.Text.Count(Kanji.Is);
        return isInOrder ? JudgeKanji(a.Word, b.Word) : JudgeKanji(b.Word, a.Word);
    }

    private Link? JudgeKatakana(string typedA, string typedB)
    {
        string a = Script.Widen(typedA), b = Script.Widen(typedB);
        if (a == b)
        {
            return new Link(VariantKind.Katakana, IsSure: true);
        }

        bool isVariant = settings.Measure == Measure.Learned
            ? !SoundAlignment.AreFarApart(a, b) && _katakana.MayBeOne(a, b) && (IsVouchedFor() || Scores())
            : Scores();
        return isVariant ? new Link(VariantKind.Katakana, _katakana.MustBeOne(a, b)) : null;

        bool IsVouchedFor() => KatakanaWords.DifferInNotation(a, b)
            || Headwords.KeyOf(a) == Headwords.KeyOf(b)
            || _katakana.MustBeOne(a, b);

        bool Scores() => _strict.Score(typedA, typedB) >= KatakanaJudge.Even;
    }

    // The first has at least as many kanji as the second.
    private Link? JudgeKanji(WrittenWord kanji, WrittenWord kana)
    {
        if (kana.Conjugates && KanaWord.Of(kana.Text) is { } listed)
        {
            bool isListed = kanji.Conjugation == kana.Conjugation && listed.Kanji.Contains(kanji.Text);
            return isListed ? new Link(KindOf(kanji, kana), listed.IsSafeAsKana) : null;
        }

        if (kana is { Conjugates: true, Text.Length: <= ShortVerb } && !Script.HasKanji(kana.Text))
        {
            return null;
        }

        if (!kanji.Conjugates && _kanji.DifferInOneKanji(kanji.Text, kana.Text))
        {
            return new Link(VariantKind.Kanji, IsSure: false);
        }

        bool isSure = _kanji.MustBeOneWord(kanji, kana);
        bool isPossible = isSure || (Script.HasKanji(kanji.Text)
            ? !Script.HasKanji(kana.Text) && _kanji.MayBeOneWord(kanji, kana)
            : AreOneKanaWord(kanji, kana));
        return isPossible ? new Link(KindOf(kanji, kana), isSure) : null;
    }

    // カッコ and かっこ.
    private bool AreOneKanaWord(WrittenWord a, WrittenWord b) => a is { Conjugates: false, Text.Length: > ShortVerb }
        && Kana.ToHiragana(a.Text) == Kana.ToHiragana(b.Text)
        && headwords.AreOneWord(a.Text, b.Text);

    // In a corpus, a few hiragana that occur just once are often the analyser's slip: the うすで of もうすでに.
    private bool MayBeMisread(Spelling spelling) =>
        spelling is { Count: 1, IsPreferred: false, IsSought: false, Word.Text.Length: <= ShortKana }
        && counts.Tallies.Count >= CorpusWords
        && Script.IsHiragana(spelling.Word.Text);
}
