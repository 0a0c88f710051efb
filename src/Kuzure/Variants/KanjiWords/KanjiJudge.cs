using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.KanjiWords;

/// <summary>Judges spellings that differ in okurigana or in script.</summary>
internal sealed class KanjiJudge(Headwords headwords)
{
    // So few kana have more meanings than the dictionary gives them.
    private const int ShortKana = 3;

    /// <summary>Whether two spellings can be one word, in the same conjugated form or not.</summary>
    public bool CanBeOneWord(string a, string b) => Agree(a, b)
        || Lemmas(a).Any(first => Lemmas(b).Any(second => (first, second) != (a, b) && Agree(first, second)));

    /// <summary>Whether two words of a text can only be one word, so that either may replace the other.</summary>
    public bool MustBeOneWord(WrittenWord a, WrittenWord b)
    {
        a = a with { Text = Script.Widen(a.Text) };
        b = b with { Text = Script.Widen(b.Text) };
        if (!Script.HasKanji(a.Text))
        {
            (a, b) = (b, a);
        }

        if (!ConjugateAlike(a, b) || !Align(a.Text, b.Text))
        {
            return false;
        }

        if (!Script.HasKanji(a.Text))
        {
            return Meaning(a) is { } meaning && meaning == Meaning(b);
        }

        if (!ReadsAlwaysAs(a, b))
        {
            return false;
        }

        if (Script.HasKanji(b.Text))
        {
            return ReadsAlwaysAs(b, a) && IsVouchedFor(a, b);
        }

        return Meaning(b) is { } usual
            && Script.HasKanji(usual)
            && (IsSpellingOf(a, usual) || headwords.OnlyMeaning(a) == usual);
    }

    /// <summary>
    /// Whether a word with fewer kanji is likely to be this one, though it could be another: ひらく may be 開く, which
    /// may be あく.
    /// </summary>
    public bool MayBeOneWord(WrittenWord kanji, WrittenWord kana)
    {
        string hiragana = Kana.ToHiragana(Script.Widen(kana.Text));
        if (!ConjugateAlike(kanji, kana) || hiragana.Length < ShortKana || !Align(kanji.Text, hiragana))
        {
            return false;
        }

        // ようやく is an adverb, and so not 要約.
        if (IsModifier(kana) && !IsModifier(kanji))
        {
            return false;
        }

        if (!kana.Conjugates && Headwords.KeyOf(kana.Text) == Headwords.KeyOf(kanji.Text))
        {
            return true;
        }

        // A noun in kana has too many homophones, unless it is in katakana (カッコ) or has okurigana (終わり).
        var entries = headwords.Of(kana with { Text = hiragana }).Where(entry => entry.IsListed).ToList();
        bool isNativeKatakana = Script.IsKatakana(kana.Text)
            && headwords.All(kana.Text).All(entry => !Script.IsKatakana(entry.Usual(kana.Text)));
        bool isTelling = kana.Conjugates || isNativeKatakana || Kana.IsHiragana(kanji.Text[^1]);
        return isTelling
            && headwords.Of(kanji).Any(own => entries.Any(entry => entry.Representative == own.Representative));
    }

    /// <summary>Whether two nouns are one word written with one kanji for another: 疑似, 擬似.</summary>
    public bool DifferInOneKanji(string a, string b) => a.Length == b.Length
        && a.Length > 1
        && (a + b).All(Kanji.Is)
        && a.Zip(b).Count(pair => pair.First != pair.Second) == 1
        && headwords.AreOneWord(a, b)
        && headwords.IsKnown(a)
        && headwords.IsKnown(b);

    private static bool ConjugateAlike(WrittenWord a, WrittenWord b) =>
        a.Conjugation == b.Conjugation && (!a.Conjugates || a.Text[^1] == b.Text[^1]);

    private static int KanjiCount(string word) => word.Count(Kanji.Is);

    private bool IsModifier(WrittenWord word) => headwords.Of(word).Any(entry => entry.Role == Role.Modifier);

    private bool Align(string a, string b) => KanjiAlignment.Exists(a, b, headwords);

    private bool Agree(string a, string b)
    {
        string[] first = Readings(a), second = Readings(b);
        return Align(a, b) && (first, second) switch
        {
            ([], []) => true,
            (_, []) => first.Any(reading => Align(b, reading)),
            ([], _) => second.Any(reading => Align(a, reading)),
            _ => first.Intersect(second).Any() || MayBeReadAs(a, second) || MayBeReadAs(b, first),
        };

        // Only the edited part of the dictionary has all of a word's readings: 冷汗 is also ひやあせ.
        bool MayBeReadAs(string word, string[] readings) =>
            !headwords.IsListed(word) && readings.Any(reading => Align(word, reading));

        string[] Readings(string word) =>
            Headwords.Readings(headwords.All(word).Where(entry => entry.Role != Role.Name));
    }

    private bool IsSpellingOf(WrittenWord word, string usual) =>
        KanjiCount(word.Text) <= KanjiCount(usual) && Align(word.Text, usual);

    // 読書 is never 読み書き, and 生物 is not always 生もの.
    private bool ReadsAlwaysAs(WrittenWord word, WrittenWord other)
    {
        // A lone kanji has many uses, so the dictionary must vouch for it.
        if (word.Text.Length == 1 && !headwords.Of(word).Any(entry => entry.IsListed))
        {
            return false;
        }

        string[] others = headwords.Readings(other);
        return headwords.Readings(word)
            .All(reading => others.Length > 0 ? others.Contains(reading) : Align(other.Text, reading));
    }

    // Nearly any kanji can be read as some kana (気出 as 気のせい), so the word with more kanji must be listed, or else
    // both its halves.
    private bool IsVouchedFor(WrittenWord a, WrittenWord b)
    {
        int kanjiA = KanjiCount(a.Text), kanjiB = KanjiCount(b.Text);
        bool isListedA = headwords.Readings(a).Length > 0, isListedB = headwords.Readings(b).Length > 0;
        if (isListedA || isListedB)
        {
            return (isListedA && kanjiA >= kanjiB) || (isListedB && kanjiB >= kanjiA);
        }

        var splits =
            from i in Enumerable.Range(1, a.Text.Length - 1)
            from j in Enumerable.Range(1, b.Text.Length - 1)
            where IsVerbForm(a.Text[..i]) || IsVerbForm(b.Text[..j])
            select HalvesAgree(a.Text[..i], b.Text[..j]) && HalvesAgree(a.Text[i..], b.Text[j..]);
        return splits.Contains(true);
    }

    private bool HalvesAgree(string a, string b)
    {
        if (a == b && headwords.All(a).Length > 0)
        {
            return true;
        }

        bool dropsOkurigana = a[0] == b[0] && Kanji.Is(a[0]) && IsVerbForm(a) != IsVerbForm(b);
        return Align(a, b) && (dropsOkurigana || headwords.AreListedTogether(a, b));
    }

    private bool IsVerbForm(string text) => headwords.All(text)
        .Any(entry => entry.Role == Role.Continuative || (entry.Role == Role.Verb && entry.Lemma == text));

    // The usual spelling of the word that some kana must be.
    private string? Meaning(WrittenWord kana)
    {
        string hiragana = Kana.ToHiragana(kana.Text), katakana = Kana.ToKatakana(kana.Text);
        bool isOneScript = kana.Text == hiragana || kana.Text == katakana;
        bool isBorrowed = isOneScript && kana.Text.Length > ShortKana && !headwords.Of(kana).Any();
        string otherScript = kana.Text == hiragana ? katakana : hiragana;
        string? meaning = headwords.OnlyMeaning(isBorrowed ? kana with { Text = otherScript } : kana);
        if (meaning is null || kana.Conjugates || !Script.HasKanji(meaning))
        {
            return meaning;
        }

        return MayBeAnotherWord(kana.Text, meaning) || MayBeVerbAndEnding(kana.Text) ? null : meaning;
    }

    // Short kana may as well be a name (れん), or a form of some other word (なまり, ハリ).
    private bool MayBeAnotherWord(string kana, string meaning)
    {
        string hiragana = Kana.ToHiragana(kana);
        return kana.Length <= ShortKana && headwords.All(hiragana).Any(IsAnother);

        bool IsAnother(Headword entry)
        {
            if (entry.Role == Role.Name)
            {
                return kana == hiragana;
            }

            bool isShortParticle = entry.Role == Role.Particle && kana.Length < ShortKana;
            return (entry.Conjugates || isShortParticle)
                && Script.Skeleton(entry.Representative) != Script.Skeleton(meaning);
        }
    }

    // かいたい may be 買いたい.
    private bool MayBeVerbAndEnding(string kana) => kana is [_, _, _, _]
        && headwords.All(kana[..2]).Any(entry => entry.Role == Role.Continuative)
        && headwords.All(kana[2..]).Any(entry => entry.Role == Role.Auxiliary && entry.Lemma == kana[2..]);

    // A dictionary form stands for itself alone: 煩い is an adjective, though 煩う has that form too.
    private string[] Lemmas(string word)
    {
        string[] lemmas = [.. headwords.All(word).Where(entry => entry.Conjugates).Select(entry => entry.Lemma)];
        return lemmas.Contains(word) || Kanji.Is(word[^1]) ? [word] : [word, .. lemmas.Distinct()];
    }
}
