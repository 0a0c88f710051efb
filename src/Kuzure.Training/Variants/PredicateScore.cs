using Kuzure.Lexicon;
using Kuzure.Training.Corpora;
using Kuzure.Variants.Phrasing;
using Kuzure.Variants.Words;

namespace Kuzure.Training.Variants;

/// <summary>
/// Measures <see cref="Phrases"/> on the arcs of tagged sentences. A noun's predicate is the first phrase with a verb,
/// an adjective or a copula on the path of arcs from its own phrase. Nouns that are in such a phrase themselves, or
/// have none, are left out.
/// </summary>
/// <param name="Nouns">How many nouns were tried.</param>
/// <param name="Right">For how many the rule found the predicate.</param>
/// <param name="NearestRight">For how many it is simply the next predicate.</param>
internal readonly record struct PredicateScore(int Nouns, int Right, int NearestRight)
{
    public static PredicateScore Of(IEnumerable<TaggedSentence> sentences, Analyzer analyzer, bool katakanaOnly)
    {
        var line = new AnalysedLine(analyzer);
        var phrases = new Phrases(line);
        int nouns = 0, right = 0, nearestRight = 0;
        foreach (var gold in sentences.Where(gold => gold.Phrases.Count > 0))
        {
            line.Read(gold.Text);
            phrases.Read();
            int[] phraseAt = PhraseOfEachCharacter(gold);
            for (int token = 0; token < line.Count; token++)
            {
                bool isTried = line[token].IsFullNoun && (!katakanaOnly || Script.IsKatakana(line.Surface(token)));
                if (isTried && Predicate(gold, phraseAt[line[token].Start]) is int predicate)
                {
                    nouns++;
                    right += IsIn(phrases.Governor(token), predicate) ? 1 : 0;
                    nearestRight += IsIn(phrases.Nearest(token), predicate) ? 1 : 0;
                }
            }

            bool IsIn(int token, int phrase) => token != Phrases.None && phraseAt[line[token].Start] == phrase;
        }

        return new PredicateScore(nouns, right, nearestRight);
    }

    private static int[] PhraseOfEachCharacter(TaggedSentence gold) =>
    [
        .. from word in gold.Words.Index()
           let phrasesBegun = gold.Phrases.Count(phrase => phrase.FirstWord <= word.Index)
           from _ in word.Item.Surface
           select Math.Max(0, phrasesBegun - 1),
    ];

    private static int? Predicate(TaggedSentence gold, int phrase)
    {
        int at = phrase;
        while (!IsPredicate(gold, at))
        {
            int head = gold.Phrases[at].Head;
            if (head <= at || head >= gold.Phrases.Count)
            {
                return null;
            }

            at = head;
        }

        return at == phrase ? null : at;
    }

    private static bool IsPredicate(TaggedSentence gold, int phrase)
    {
        int end = phrase + 1 < gold.Phrases.Count ? gold.Phrases[phrase + 1].FirstWord : gold.Words.Count;
        return gold.Words
            .Take(gold.Phrases[phrase].FirstWord..end)
            .Any(word => word.Pos.Tag is JumanTag.Verb or JumanTag.Adjective or JumanTag.Copula);
    }
}
