using System.Runtime.CompilerServices;
using Kuzure.Lexicon;

namespace Kuzure.Training.Vocabulary;

/// <summary>An entry of a model in the making. Two words are equal only if they are the same object.</summary>
/// <param name="key">Its spelling, width folded.</param>
/// <param name="pos">The tag of that spelling.</param>
/// <param name="lemma">The dictionary form.</param>
/// <param name="reading">The reading of its normal form; empty if unknown.</param>
/// <param name="source">Where it comes from.</param>
internal sealed class Word(string key, PartOfSpeech pos, string lemma, string reading, WordSource source)
{
    /// <summary>The first of the private-use characters that stand for stems. No input is ever coded as one.</summary>
    public const char FirstPlaceholder = '\uF700';

    /// <summary>How many such characters there are.</summary>
    public const int Placeholders = 256;

    /// <summary>The most characters in a key of the default model.</summary>
    public const int LongestKey = 24;

    /// <summary>The <see cref="Remark"/> of a noun that JUMAN has only without its okurigana: 売り上げ.</summary>
    public const string FullOkurigana = "full okurigana";

    private const int WidelyUsed = 3;

    public string Key => key;

    public PartOfSpeech Pos => pos;

    public string Lemma => lemma;

    public string Reading => reading;

    public WordSource Source => source;

    /// <summary>JUMAN's representative spelling, which all spellings of a word share (子供/こども), or empty.</summary>
    public string Representative { get; init; } = "";

    /// <summary>The fields of an imported dictionary's word, less the tag if they start with a comma.</summary>
    public string? ImportedFields { get; init; }

    /// <summary>What the model stores as its <see cref="WordRecord.Note"/>.</summary>
    public string Note => ImportedFields ?? Representative;

    /// <summary>What else JUMAN says that helps to judge it: its category, or that it is a kanji's reading.</summary>
    public string Remark { get; init; } = "";

    /// <summary>jumandic's cost, learned on newspaper text; 0 if it has none.</summary>
    public int Cost { get; init; }

    /// <summary>Null unless it is a variant of another word.</summary>
    public Variation? Variation { get; init; }

    /// <summary>The words that its normal form starts and ends with, where those are not <see cref="Plain"/>.</summary>
    public (Word? First, Word? Last) Neighbours { get; init; }

    /// <summary>For a word from a corpus, a bit for each fold that has it; shared by all forms of a lemma.</summary>
    public StrongBox<int>? Folds { get; init; }

    /// <summary>The dictionary word that it is, or is a variant of.</summary>
    public Word Plain => Variation?.Base ?? this;

    /// <summary>Its normal form at level standard.</summary>
    public string Normal => Variation?.Standard ?? key;

    /// <summary>Whether it comes from one of the project's own tables.</summary>
    public bool IsOurs => source is WordSource.Table or WordSource.Slang;

    /// <summary>Whether an unknown word should be tried in its place too.</summary>
    public bool IsDoubtful => source switch
    {
        WordSource.Acquired or WordSource.Wikipedia or WordSource.Corpus => true,
        WordSource.Derived or WordSource.HalfKana => true,
        WordSource.Sudachi => !pos.Conjugates(),
        _ => false,
    };

    /// <summary>Whether a doubtful word is in such wide use that no unknown word need be tried after all.</summary>
    public bool IsBorneOut => source is WordSource.Sudachi or WordSource.Acquired or WordSource.Derived
        && Commonness >= WidelyUsed
        && !pos.IsName();

    /// <summary>How widely a plain word's lemma is used in videos and chat, from 0 (unattested) to 7.</summary>
    public int Commonness { get; set; }

    /// <summary>Its class as seen by the word before it. This and what follows are set as training goes on.</summary>
    public ushort Left { get; set; }

    /// <summary>Its class as seen by the word after it.</summary>
    public ushort Right { get; set; }

    public short Score { get; set; }

    /// <summary>How common its lemma is in chat, from 0 to 7.</summary>
    public int Frequency { get; set; }

    /// <summary>How often the analyser chose it on the training text; the model is laid out by this.</summary>
    public int Uses { get; set; }

    public static bool IsPlaceholder(char c) => c is >= FirstPlaceholder and < (char)(FirstPlaceholder + Placeholders);

    /// <summary>A spelling as a key: with one character for each set of look-alikes.</summary>
    public static string Fold(string text) => string.Create(text.Length, text, static (folded, text) =>
    {
        for (int i = 0; i < text.Length; i++)
        {
            folded[i] = CharInfo.Fold(text[i]);
        }
    });

    /// <summary>Whether a spelling can be an entry of the default model.</summary>
    public static bool CanBeKey(string text) => text.Length <= LongestKey && !text.Any(char.IsWhiteSpace);

    /// <summary>A plain word like this one, with another reading.</summary>
    public Word WithReading(string other) => new(key, pos, lemma, other, source)
    {
        Representative = Representative,
        Remark = Remark,
        Cost = Cost,
    };

    public override string ToString()
    {
        string variation = Variation is null ? "" : $"→{Normal}:{Variation.Rule.Kind}";
        return $"{Key}/{Pos}/{Lemma}/{Source}{variation}";
    }
}
