using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Finds the noisy spellings that dictionaries list as words. A plain word is never mended.</summary>
internal static class NoisySpellings
{
    // A title of Wikipedia this long (ららぽーと) is spelled as it should be, whatever it holds.
    private const int ShortestTitle = 5;

    // Shorter phrases in katakana are often other words: ハイ, マイ.
    private const int ShortestKatakanaPhrase = 4;

    private const string PoliteCopula = "デス";

    /// <param name="words">The words to remove them from.</param>
    /// <param name="juman">All of JUMAN's words, which show what the plain spellings are.</param>
    public static void Remove(List<Word> words, List<Word> juman)
    {
        // デス, アリガトウ: web text has these as nouns.
        var phrases = juman
            .Where(word => word.Source == WordSource.Juman && IsPhrase(word.Pos) && word.Key.All(Kana.IsHiragana))
            .Select(word => Kana.ToKatakana(word.Key))
            .Where(key => key.Length >= ShortestKatakanaPhrase)
            .Append(PoliteCopula)
            .ToHashSet();
        var adjectives = juman
            .Where(word => word is { Source: WordSource.Juman, Pos.Tag: JumanTag.Adjective })
            .Select(word => word.Key)
            .ToHashSet();

        // すっごい is すごい with a stress.
        bool IsStressed(Word word) =>
            word is { Pos.Tag: JumanTag.Adjective or JumanTag.Adverb, Key: [var first, 'っ', _, _, ..] }
            && adjectives.Contains(first + word.Key[2..]);

        words.RemoveAll(word => IsLengthened(word.Key) && !IsSpelledAsItShouldBe(word));
        words.RemoveAll(word => word.IsDoubtful && (phrases.Contains(word.Key) || IsStressed(word)));
    }

    /// <summary>Whether a spelling shows lengthening: すごーい, ねぇ, ラ～メン, ギターー, あっっ, かわいいい.</summary>
    public static bool IsLengthened(string key)
    {
        bool isAllHiragana = true;
        for (int i = 0; i < key.Length; i++)
        {
            char before = i > 0 ? key[i - 1] : '\0';
            char twoBefore = i > 1 ? key[i - 2] : '\0';
            bool isNative = Kana.IsHiragana(before) || Kanji.IsIdeograph(before);
            isAllHiragana &= Kana.IsHiragana(key[i]);
            bool lengthens = key[i] switch
            {
                'ぁ' or 'ぃ' or 'ぅ' or 'ぇ' or 'ぉ' or 'ゎ' => true,
                'ー' => isNative || before == 'ー',
                '～' => isNative || Kana.IsKatakana(before),
                'っ' => before == 'っ' && Kana.IsHiragana(twoBefore),
                'あ' or 'い' or 'う' or 'え' or 'お' => isAllHiragana && before == key[i] && twoBefore == key[i],
                _ => false,
            };
            if (lengthens)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsPhrase(PartOfSpeech pos) =>
        pos.Tag is JumanTag.Interjection or JumanTag.Copula or JumanTag.Auxiliary;

    private static bool IsSpelledAsItShouldBe(Word word) => word.Source switch
    {
        WordSource.Wikipedia => word.Key.Length >= ShortestTitle,
        WordSource.Juman => word.Pos.Conjugates(),
        _ => false,
    };
}
