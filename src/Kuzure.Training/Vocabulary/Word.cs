namespace Kuzure.Training.Vocabulary;

internal enum WordSource
{
    /// <summary>The main dictionary: JUMAN's, or the one being imported.</summary>
    Juman,

    /// <summary>JUMAN's words acquired from web text.</summary>
    Acquired,
    Wikipedia,
    Corpus,
    Table,

    /// <summary>Made from another word: the noun 休み from the verb, or がっこう from an imported 学校.</summary>
    Derived,

    /// <summary>A form of a paradigm, or a protected span: its key starts with a character that stands for any stem.</summary>
    Placeholder,
}

/// <summary>How a variant departs from the dictionary word <paramref name="Base"/>.</summary>
/// <param name="Rule">The row of forms.tsv that made it.</param>
/// <param name="Base">The word that it is a variant of.</param>
/// <param name="Spelling">Its normal form at level spelling.</param>
/// <param name="Standard">Its normal form at level standard.</param>
internal sealed record Departure(FormRule Rule, Word Base, string Spelling, string Standard);

/// <summary>An entry of a model in the making. Two words are equal only if they are the same object.</summary>
/// <param name="key">Its spelling, width folded.</param>
/// <param name="pos">The tag of that spelling.</param>
/// <param name="lemma">The dictionary form.</param>
/// <param name="reading">The reading of its normal form; empty if unknown.</param>
/// <param name="source">Where it comes from.</param>
internal sealed class Word(string key, PartOfSpeech pos, string lemma, string reading, WordSource source)
{
    /// <summary>The first of the private-use characters that stand for stems in keys. No input is ever coded as one.</summary>
    public const char FirstPlaceholder = '\uF700';

    public const int Placeholders = 256;

    public string Key => key;

    public PartOfSpeech Pos => pos;

    public string Lemma => lemma;

    public string Reading => reading;

    public WordSource Source => source;

    /// <summary>JUMAN's representative spelling, or empty. See <see cref="Lexicon.WordRecord.Note"/>.</summary>
    public string Representative { get; init; } = "";

    /// <summary>What else JUMAN says of it that helps to judge it: its category, or that it is a lone kanji's reading.</summary>
    public string Remark { get; init; } = "";

    /// <summary>jumandic's cost, learned on newspaper text; 0 if it has none.</summary>
    public int Cost { get; init; }

    public Departure? Departure { get; init; }

    /// <summary>The words that its normal form starts and ends with, where those are not <see cref="Plain"/>.</summary>
    public (Word? First, Word? Last) Neighbours { get; init; }

    /// <summary>For a word from a corpus, a bit for each fold that has it; shared by all the forms of one lemma.</summary>
    public System.Runtime.CompilerServices.StrongBox<int>? Folds { get; init; }

    /// <summary>The dictionary word that it is, or is a variant of.</summary>
    public Word Plain => Departure?.Base ?? this;

    public string Normal => Departure?.Standard ?? key;

    /// <summary>Whether an unknown word should be tried in its place too.</summary>
    public bool IsDoubtful => source is WordSource.Acquired or WordSource.Wikipedia or WordSource.Corpus or WordSource.Derived;

    // Set as training goes on.
    public ushort Left { get; set; }

    public ushort Right { get; set; }

    public short Score { get; set; }

    /// <summary>How common its lemma is in chat, from 0 to 7.</summary>
    public int Frequency { get; set; }

    /// <summary>How often the analyser chose it on the training text; the model is laid out by this.</summary>
    public int Uses { get; set; }

    public static bool IsPlaceholder(char c) => c is >= FirstPlaceholder and < (char)(FirstPlaceholder + Placeholders);

    public static string Fold(string text) => string.Create(text.Length, text, static (folded, text) =>
    {
        for (int i = 0; i < text.Length; i++)
        {
            folded[i] = Lexicon.CharInfo.Fold(text[i]);
        }
    });

    public override string ToString() => $"{Key}/{Pos}/{Lemma}/{Source}{(Departure is null ? "" : $"→{Normal}:{Departure.Rule.Kind}")}";
}
