using Kuzure.Keys;
using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Gathering;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Keys;

/// <summary>Puts the words of JUMAN's dictionary and of SudachiDict into one shape.</summary>
internal static class Citations
{
    // How the conjugation types of classical Japanese start.
    private const string Classical = "文語";

    // SudachiDict takes any English word for a spelling of its loanword: light and right for ライト. That is trusted
    // only for names, which are seldom this long by chance.
    private const int ShortestLatinName = 5;

    // What a word costs that SudachiDict lists only as a part of others.
    private const int CostOfPart = 20_000;

    public static IEnumerable<Citation> OfJuman(List<Word> words)
    {
        // A lone kanji in its Chinese reading is a word only if it has a spelling in kana: 僕, but not 鏡 as きょう.
        var inKana = words.Where(word => Scripts.IsKana(word.Key)).Select(word => word.Representative).ToHashSet();
        foreach (var word in words)
        {
            bool isDictionaryForm = word.Pos.ConjugationForm is Tags.None or JumanForm.Basic && word.Key == word.Lemma;
            if (!isDictionaryForm || word.Source != WordSource.Juman)
            {
                continue;
            }

            // A word with one spelling may have no representative: これ.
            string[] representative = word.Representative.Split('/');
            var (head, headReading) = representative is [var a, var b] ? (a, b) : (word.Key, word.Reading);

            // Its units and names have abbreviations among their spellings: ｗ for ワット, 米 for アメリカ.
            var tag = TagClass.Of(word.Pos);
            bool isWanted = tag.Class is not (WordClass.Name or WordClass.Numeral or WordClass.Symbol);
            bool isWord = word.Remark != JumanDictionary.ChineseReading || inKana.Contains(word.Representative);
            if (isWanted && isWord && Scripts.IsJapanese(word.Key))
            {
                string Stem(string text) => tag.WithoutEnding(text).ToString();
                var lexeme = LexemeOf(isJumans: true, Stem(head), Stem(headReading), tag.Class);
                yield return new Citation(Stem(word.Key), tag.Class, Stem(word.Reading), lexeme, word.Cost)
                {
                    IsPotential = word.Remark == JumanDictionary.Potential,
                };
            }
        }
    }

    public static IEnumerable<Citation> OfSudachi(IReadOnlyList<SudachiRow> rows)
    {
        var verbs = rows.Where(row => ClassOf(row.Tag).IsVerb()).ToLookup(row => row.Spelling);
        foreach (var row in rows)
        {
            var wordClass = ClassOf(row.Tag, row.ConjugationType);
            bool isWanted = wordClass is not (WordClass.Function or WordClass.Numeral or WordClass.Symbol);
            if (!isWanted || row.ConjugationType.StartsWith(Classical, StringComparison.Ordinal)
                || row.Spelling.Length > KeyTable.LongestWord)
            {
                continue;
            }

            // Of an affix in kana it lists every kanji that can be read so.
            if (wordClass == WordClass.Affix && Scripts.IsKana(row.Spelling))
            {
                continue;
            }

            // The normalised form of a potential verb is its base, which is shorter by a kana.
            string reading = Kana.ToHiragana(row.Reading);
            bool isPotential = wordClass == WordClass.VowelVerb && Kana.Vowel(reading[^2]) == 'え'
                && verbs[row.Normalized].All(verb => verb.Reading != row.Reading)
                && verbs[row.Normalized].Any(verb => verb.Reading.Length == reading.Length - 1);
            var lexeme = LexemeOf(isJumans: false, HeadOf(row, wordClass), reading, wordClass);
            var citation = new Citation(row.Spelling, wordClass, reading, lexeme, row.Cost ?? CostOfPart)
            {
                IsPotential = isPotential,
                Parts = row.IsCompound ? row.Parts.Split('/') : [],
            };
            yield return citation;
            if (wordClass == WordClass.Nominal && SudachiTags.MayBeAdjective(row))
            {
                yield return citation with { Class = WordClass.NaAdjective };
            }
        }
    }

    /// <summary>The class of one of UniDic's tags.</summary>
    public static WordClass ClassOf(string tag, string conjugationType = Tags.None)
    {
        string[] parts = tag.Split('-', 2);
        return TagClass.Of(new PartOfSpeech(parts[0], parts[^1], conjugationType, Tags.None)).Class;
    }

    private static string HeadOf(SudachiRow row, WordClass wordClass)
    {
        bool isEnglish = row.Spelling.All(char.IsAscii) && !row.Normalized.All(char.IsAscii);
        bool isLongName = wordClass == WordClass.Name && row.Spelling.Length >= ShortestLatinName;
        return isEnglish && !isLongName ? row.Spelling : row.Normalized;
    }

    private static Lexeme LexemeOf(bool isJumans, string head, string reading, WordClass wordClass)
    {
        string plain = PlainSpelling.Of(head);
        bool isLoanword = Scripts.IsKatakana(plain) || plain.All(char.IsAscii);
        return new Lexeme(isJumans, plain, isLoanword ? "" : Sounds.Of(reading), ClassedSpelling.FamilyOf(wordClass));
    }
}
