using Kuzure.Text;

namespace Kuzure.Variants;

/// <summary>Judges spellings that differ in okurigana or in script.</summary>
internal sealed class KanjiJudge(Headwords headwords)
{
    // So few kana have more meanings than the dictionary gives them.
    private const int ShortKana = 3;

    /// <summary>Whether two spellings can be one word, in the same conjugated form or not.</summary>
    public bool CanBeOneWord(string a, string b) =>
        Agree(a, b) || Lemmas(a).Any(first => Lemmas(b).Any(second => (first, second) != (a, b) && Agree(first, second)));

    /// <summary>Whether two words of a text can only be one word, so that either may replace the other wherever it stands.</summary>
    public bool MustBeOneWord(Word a, Word b)
    {
        (a, b) = (a with { Text = Script.Widen(a.Text) }, b with { Text = Script.Widen(b.Text) });
        (a, b) = Script.HasKanji(a.Text) ? (a, b) : (b, a);
        if (a.Conjugation != b.Conjugation || (a.Conjugates && a.Text[^1] != b.Text[^1]) || !KanjiAlignment.Exists(a.Text, b.Text, headwords))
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

        return Script.HasKanji(b.Text)
            ? ReadsAlwaysAs(b, a) && IsVouchedFor(a, b)
            : Meaning(b) is { } usual && Script.HasKanji(usual) && (IsSpellingOf(a, usual) || headwords.OnlyMeaning(a) == usual);
    }

    private bool Agree(string a, string b)
    {
        string[] first = Readings(a), second = Readings(b);
        return KanjiAlignment.Exists(a, b, headwords) && (first.Length > 0 && second.Length > 0
            ? first.Intersect(second).Any()
            : first.Length + second.Length == 0 || first.Any(reading => CanRead(b, reading)) || second.Any(reading => CanRead(a, reading)));

        string[] Readings(string word) => Headwords.Readings(headwords.All(word).Where(entry => entry.Role != Role.Name));
    }

    private bool IsSpellingOf(Word word, string usual) => Script.Skeleton(word.Text).Length <= Script.Skeleton(usual).Length && KanjiAlignment.Exists(word.Text, usual, headwords);

    private bool CanRead(string word, string reading) => KanjiAlignment.Exists(word, reading, headwords);

    // 読書 is never 読み書き, and 生物 is not always 生もの. A lone kanji has many uses, so the dictionary must vouch for it.
    private bool ReadsAlwaysAs(Word word, Word other)
    {
        string[] readings = headwords.Readings(word), others = headwords.Readings(other);
        return (word.Text.Length > 1 || headwords.Of(word).Any(entry => entry.Representative.Length > 0)) && readings.All(reading => others.Length > 0 ? others.Contains(reading) : CanRead(other.Text, reading));
    }

    // Nearly any kanji can be read as some kana (気出 as 気のせい), so the word with more kanji must be listed, or else both its halves.
    private bool IsVouchedFor(Word a, Word b)
    {
        int kanjiA = Script.Skeleton(a.Text).Length, kanjiB = Script.Skeleton(b.Text).Length;
        bool isListedA = headwords.Readings(a).Length > 0, isListedB = headwords.Readings(b).Length > 0;
        if (isListedA || isListedB)
        {
            return (isListedA && kanjiA >= kanjiB) || (isListedB && kanjiB >= kanjiA);
        }

        return Enumerable.Range(1, a.Text.Length - 1).Any(i => Enumerable.Range(1, b.Text.Length - 1).Any(j =>
            (IsVerbForm(a.Text[..i]) || IsVerbForm(b.Text[..j])) && HalvesAgree(a.Text[..i], b.Text[..j]) && HalvesAgree(a.Text[i..], b.Text[j..])));
    }

    private bool HalvesAgree(string a, string b) => (a == b && headwords.All(a).Length > 0) || (KanjiAlignment.Exists(a, b, headwords)
        && (headwords.AreListedTogether(a, b) || (a[0] == b[0] && Script.IsKanji(a[0]) && IsVerbForm(a) != IsVerbForm(b))));

    private bool IsVerbForm(string text) => headwords.All(text).Any(entry => entry.Role == Role.Continuative || (entry.Role == Role.Verb && entry.Lemma == text));

    // The usual spelling of the word that some kana must be.
    private string? Meaning(Word kana)
    {
        string hiragana = Kana.ToHiragana(kana.Text), katakana = Kana.ToKatakana(kana.Text);
        bool isBorrowed = !headwords.Of(kana).Any() && kana.Text.Length > ShortKana && (kana.Text == hiragana || kana.Text == katakana);
        string? meaning = headwords.OnlyMeaning(isBorrowed ? kana with { Text = kana.Text == hiragana ? katakana : hiragana } : kana);
        if (meaning is null || kana.Conjugates || !Script.HasKanji(meaning))
        {
            return meaning;
        }

        // Short kana may as well be a name (れん), or a form of some other word (なまり, ハリ); かいたい may be a verb and its ending.
        bool mayBeAnother = kana.Text.Length <= ShortKana && headwords.All(hiragana).Any(entry => entry.Role == Role.Name
            ? kana.Text == hiragana
            : (entry.Conjugation.Length > 0 || (entry.Role == Role.Particle && hiragana.Length < ShortKana)) && Script.Skeleton(entry.Representative) != Script.Skeleton(meaning));
        bool mayBePhrase = kana.Text is [_, _, _, _] && headwords.All(kana.Text[..2]).Any(entry => entry.Role == Role.Continuative)
            && headwords.All(kana.Text[2..]).Any(entry => entry.Role == Role.Auxiliary && entry.Lemma == kana.Text[2..]);
        return mayBeAnother || mayBePhrase ? null : meaning;
    }

    // A dictionary form stands for itself alone: 煩い is an adjective, though 煩う has that form too.
    private string[] Lemmas(string word)
    {
        Headword[] entries = [.. headwords.All(word).Where(entry => entry.Conjugation.Length > 0)];
        return entries.Any(entry => entry.Lemma == word) ? [word] : [word, .. entries.Where(entry => !Script.IsKanji(word[^1])).Select(entry => entry.Lemma).Distinct()];
    }
}
