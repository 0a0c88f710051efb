namespace Kuzure.Training.Vocabulary;

/// <summary>Where a word comes from, which says how far it can be trusted.</summary>
internal enum WordSource
{
    /// <summary>The main dictionary: JUMAN's, or the one being imported.</summary>
    Juman,

    /// <summary>JUMAN's words acquired from web text.</summary>
    Acquired,

    /// <summary>JUMAN's titles of Wikipedia articles.</summary>
    Wikipedia,

    /// <summary>A word of the tagged corpora that no dictionary has.</summary>
    Corpus,

    /// <summary>A word of words.tsv.</summary>
    Table,

    /// <summary>Made from another word: the noun 休み from the verb, or がっこう from an imported 学校.</summary>
    Derived,

    /// <summary>A form of a paradigm, or a protected span: its key starts with a character for any stem.</summary>
    Placeholder,

    /// <summary>A word of SudachiDict that JUMAN lacks.</summary>
    Sudachi,

    /// <summary>A word of slang.tsv.</summary>
    Slang,

    /// <summary>A common word with one of its kanji in kana: でん車. Its lemma is the usual spelling.</summary>
    HalfKana,
}
