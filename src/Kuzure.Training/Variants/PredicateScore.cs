using Kuzure.Training.Corpora;
using Kuzure.Variants;

namespace Kuzure.Training.Variants;

/// <summary>
/// Measures <see cref="Phrases"/> on the arcs of tagged sentences. A noun's predicate is the first phrase with a verb, an adjective
/// or a copula on the path of arcs from its own phrase. Nouns that are in such a phrase themselves, or have none, are left out.
/// </summary>
/// <param name="Nouns">How many nouns were tried.</param>
/// <param name="Right">For how many the rule found the predicate.</param>
/// <param name="NearestRight">For how many it is simply the next predicate.</param>
internal readonly record struct PredicateScore(int Nouns, int Right, int NearestRight)
{
    public static PredicateScore Of(IEnumerable<TaggedSentence> sentences, Analyzer analyzer, bool katakanaOnly)
    {
        var sentence = new Sentence(analyzer);
        var phrases = new Phrases(sentence);
        int nouns = 0, right = 0, nearestRight = 0;
        foreach (var gold in sentences.Where(gold => gold.Phrases.Count > 0))
        {
            sentence.Read(gold.Text);
            phrases.Read();
            int[] phraseAt = PhraseOfEachCharacter(gold);
            for (int token = 0; token < sentence.Count; token++)
            {
                bool isTried = sentence[token].Role is Role.Noun or Role.Name && (!katakanaOnly || Script.IsKatakana(sentence.Surface(token)));
                if (isTried && Predicate(gold, phraseAt[sentence[token].Start]) is >= 0 and int predicate)
                {
                    nouns++;
                    right += IsIn(phrases.Governor(token), predicate) ? 1 : 0;
                    nearestRight += IsIn(phrases.Nearest(token), predicate) ? 1 : 0;
                }
            }

            bool IsIn(int token, int phrase) => token != Phrases.None && phraseAt[sentence[token].Start] == phrase;
        }

        return new PredicateScore(nouns, right, nearestRight);
    }

    private static int[] PhraseOfEachCharacter(TaggedSentence gold) =>
        [.. gold.Words.SelectMany((word, i) => Enumerable.Repeat(Math.Max(0, gold.Phrases.Count(phrase => phrase.FirstWord <= i) - 1), word.Surface.Length))];

    private static int Predicate(TaggedSentence gold, int phrase)
    {
        for (int at = phrase; !IsPredicate(gold, at);)
        {
            int head = gold.Phrases[at].Head;
            if (head <= at || head >= gold.Phrases.Count)
            {
                break;
            }

            if (IsPredicate(gold, at = head))
            {
                return at;
            }
        }

        return -1;
    }

    private static bool IsPredicate(TaggedSentence gold, int phrase) =>
        gold.Words.Take(gold.Phrases[phrase].FirstWord..(phrase + 1 < gold.Phrases.Count ? gold.Phrases[phrase + 1].FirstWord : gold.Words.Count))
            .Any(word => word.Pos.Tag is "動詞" or "形容詞" or "判定詞");
}
