using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Readings.Choosing;
using Kuzure.Readings.Listing;
using Kuzure.Readings.Numbers;
using Kuzure.Text;

namespace Kuzure.Readings;

/// <summary>What must be done to read a token.</summary>
[Flags]
internal enum WordKind : byte
{
    /// <summary>Its kind has been worked out. Unless a flag says otherwise, its stored reading is right.</summary>
    Known = 1,

    /// <summary>Its stored reading is not its spelling, and is spoken.</summary>
    Spoken = 2,

    /// <summary>It may start a number.</summary>
    Numeral = 4,

    /// <summary>It has a <see cref="ReadingChoice"/>.</summary>
    Chosen = 8,

    /// <summary>It is read piece by piece.</summary>
    Pieced = 16,

    /// <summary>It may be the first word of a compound whose second does not start with a kanji.</summary>
    JoinsOther = 32,

    /// <summary>It may be the first word of a compound whose second starts with a kanji.</summary>
    JoinsKanji = 64,

    StartsWithKanji = 128,

    Joins = JoinsOther | JoinsKanji,
}

/// <summary>
/// The kinds and choices of a model's entries, each worked out when it is first met unless the readings' file has it.
/// Threads share them with no lock, since any two would store the same.
/// </summary>
internal sealed class WordKinds(SystemDictionary dictionary, ReadingModel model)
{
    private const int PageSize = 256;

    private static readonly ConditionalWeakTable<SystemDictionary, WordKinds> OfDictionaries = [];

    private readonly byte[] _kinds = KindsAtStart(dictionary, model);
    private readonly ReadingChoice?[]?[] _choices = new ReadingChoice?[]?[(dictionary.Entries.Length / PageSize) + 1];

    public ReadingModel Model => model;

    /// <summary>Those of a model's words with the built-in readings.</summary>
    public static WordKinds Of(SystemDictionary dictionary) =>
        OfDictionaries.GetValue(dictionary, static words => new WordKinds(words, ReadingModel.BuiltIn));

    /// <summary>The kind of every token of an entry; nothing if it is not known yet, or they differ.</summary>
    public WordKind OfEntry(int entry) => (WordKind)_kinds[entry];

    public WordKind Of(in TokenView token)
    {
        if (token.HasOwnEntry && OfEntry(token.EntryId) is not 0 and var known)
        {
            return known;
        }

        var kind = WordKind.Known | Classify(token);
        if (IsOneWord(token))
        {
            bool isSettled = kind.HasFlag(WordKind.Chosen)
                && (WordOptions.HasOnlyStored(token, model.Lexicon) || ChoiceOf(token) is { Count: 1, Stored: 0 });
            kind = isSettled ? kind & ~WordKind.Chosen : kind;
            _kinds[token.EntryId] = (byte)kind;
        }

        return kind;
    }

    /// <summary>The choice of an entry, if it has been made.</summary>
    public ReadingChoice? ChoiceOfEntry(int entry) => _choices[entry / PageSize]?[entry % PageSize];

    /// <summary>The choice of a token whose entry has a kind.</summary>
    public ReadingChoice ChoiceOf(in TokenView token)
    {
        var (page, place) = Math.DivRem(token.EntryId, PageSize);
        return (_choices[page] ??= new ReadingChoice?[PageSize])[place] ??= WordOptions.Of(token, model);
    }

    private static byte[] KindsAtStart(SystemDictionary dictionary, ReadingModel model)
    {
        byte[] kinds = new byte[dictionary.Entries.Length];
        model.KindsOf(dictionary.File).CopyTo(kinds);
        return kinds;
    }

    private WordKind Classify(in TokenView token)
    {
        var word = token.Word;
        if (word.IsEmpty || token.User?.Reading is not null)
        {
            return word.IsEmpty ? default : WordKind.Spoken;
        }

        if (ReadScripts.IsAllKana(word))
        {
            var prefix = token.Pos.Tag == JumanTag.Prefix ? JoinsOf(word) : default;
            bool isRight = token.Pos.Tag == JumanTag.Special || IsStoredAsWritten(token);
            return prefix | (isRight ? default : WordKind.Pieced);
        }

        // Addresses, emoticons, mentions and laughter are not spoken. A lone numeral, kanji or capital is.
        var numeral = Numeral.Is(word[0]) ? WordKind.Numeral : default;
        bool hasKanji = ReadScripts.Has(word, ReadScript.Kanji);
        bool isSign = token.Pos.Tag == JumanTag.Special || word[0] is '@' or '＠';
        if (isSign && !(word is [var only] && (hasKanji || char.IsAsciiLetterUpper(CharacterWidth.ToAscii(only)))))
        {
            return Numeral.Run(word) == word.Length ? numeral : default;
        }

        if (hasKanji)
        {
            var start = Kanji.Is(word[0]) ? WordKind.StartsWithKanji : default;
            var joins = token.User is null ? JoinsOf(word) : default;
            return numeral | start | joins | WordKind.Spoken | WordKind.Chosen;
        }

        bool isRead = token.HasStoredReading && ReadScripts.IsAllKana(token.StoredReading);
        return numeral | (isRead ? WordKind.Spoken : WordKind.Pieced);
    }

    private WordKind JoinsOf(ReadOnlySpan<char> word) =>
        (model.Lexicon.MayJoin(word, ReadingLexicon.AnyKanji) ? WordKind.JoinsKanji : default)
        | (model.Lexicon.MayJoin(word, ReadingLexicon.AnyOther) ? WordKind.JoinsOther : default);

    // Whether all tokens of an entry are one word. A variant's word depends on the level.
    private static bool IsOneWord(in TokenView token) =>
        token.HasOwnEntry && !token.Dictionary.Entries[token.EntryId].IsVariant;

    // jumandic reads ケバブ as とるこ.
    private static bool IsStoredAsWritten(in TokenView token)
    {
        var word = token.Word;
        var stored = token.StoredReading;
        int same = 0;
        while (same < word.Length && same < stored.Length && Kana.ToHiragana(word[same]) == stored[same])
        {
            same++;
        }

        return same == word.Length && same == stored.Length;
    }
}
