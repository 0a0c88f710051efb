using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Sets <see cref="Word.Commonness"/>.</summary>
internal static class Commonness
{
    // The least channels for each level from 1 up.
    private static readonly int[] Levels = [1, 4, 12, 40, 150, 600, 2500];

    // The word lists lack most of the tables' words, which were chosen for being in use.
    private const int LeastForTables = 3;

    public static void Set(List<Word> words, WordEvidence evidence)
    {
        foreach (var word in words)
        {
            int level = LevelOf(Channels(word, evidence));
            bool isFromTable = word.Source is WordSource.Table or WordSource.Slang;
            word.Commonness = isFromTable ? Math.Max(level, LeastForTables) : level;
        }
    }

    /// <summary>A word as UniDic lists it: its lemma, but the stem of an adjective in だ or たる.</summary>
    public static string Headword(string lemma, PartOfSpeech pos) => (pos.Tag, lemma) switch
    {
        (JumanTag.Adjective or JumanTag.Suffix, [.. var stem, 'だ']) => stem,
        (JumanTag.Adjective, [.. var stem, 'た', 'る']) => stem,
        _ => lemma,
    };

    private static int LevelOf(int channels) => Levels.Count(least => channels >= least);

    private static int Channels(Word word, WordEvidence evidence)
    {
        string headword = Headword(word.Lemma, word.Pos);
        int channels = evidence.Channels(headword);
        if (word.Pos.Tag == JumanTag.Adverb && headword is [_, .., 'っ' or 'ッ', 'と'])
        {
            // UniDic has ふわっ and と.
            return Math.Max(channels, evidence.Channels(headword[..^1]));
        }

        // A spelling's count is mostly its commonest word's, and か is seldom 蚊. So a noun in hiragana is held to be
        // no commoner than its usual spelling.
        string usual = word.Representative.Split('/')[0];
        bool mayBeOtherWord = usual.Length > 0 && word.Pos.Tag == JumanTag.Noun && headword.All(Kana.IsHiragana);
        return mayBeOtherWord ? Math.Min(channels, evidence.Channels(usual)) : channels;
    }
}
