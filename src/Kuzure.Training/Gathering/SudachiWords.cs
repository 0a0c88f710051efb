using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>Takes from SudachiDict the words in use that JUMAN lacks, in JUMAN's tags and splits.</summary>
internal sealed class SudachiWords
{
    // A word is left out if the corpora are this likely to split it. An unattested one gets less benefit of the doubt.
    private const double SplitIfAttested = 0.5, SplitIfUnattested = 0.2;

    // A word that many channels use gets more, since it is better known whole than guessed at.
    private const double SplitIfCommon = 0.85;
    private const int CommonChannels = 10;

    // The most that an unattested word may cost. SudachiDict gives 10,000 to the names that it has no counts for.
    private const int MostCost = 9999;

    private const int LeastConfirmations = 2;

    private const string OftenSplit = "often split";

    private readonly Conjugations _conjugations;
    private readonly WordEvidence _evidence;
    private readonly SudachiTags _tags;
    private readonly SudachiSpellings _spellings;
    private readonly CompoundSplits _splits;
    private readonly Fragments _fragments;
    private readonly ILookup<string, Word> _known;

    public SudachiWords(
        List<Word> words,
        Conjugations conjugations,
        WordEvidence evidence,
        SudachiTags tags,
        IEnumerable<TaggedWord> corpus)
    {
        _conjugations = conjugations;
        _evidence = evidence;
        _tags = tags;
        _spellings = new SudachiSpellings(evidence);
        _splits = new CompoundSplits(words, evidence, corpus);
        _fragments = new Fragments(words);
        _known = words.ToLookup(word => word.Key);
    }

    /// <summary>The new words, in all their forms.</summary>
    public List<Word> Choose() => [.. _evidence.Sudachi.SelectMany(rows => Choose(rows.Key, rows))];

    private IEnumerable<Word> Choose(string key, IEnumerable<SudachiRow> rows)
    {
        // A spelling gets one tag: the commonest in TUBELEX, or else the cheapest.
        string? commonestTag = _evidence.Tubelex(key)?.Tag;
        var row = rows
            .Where(row => row.Cost is not null || (row.Tag == commonestTag && _tags.Of(row)?.Pos.IsName() == true))
            .MinBy(row => (row.Tag != commonestTag, row.Rank));
        if (row is null || (row.IsCompound && !SpellsOutKnownNoun(key, row)) || _tags.Of(row) is not { } mapping)
        {
            return [];
        }

        var (pos, leastForTag) = mapping;
        int least = Math.Max(leastForTag, _spellings.LeastChannels(key, row, pos));
        bool isAttested = _evidence.IsAttested(key);
        bool isCommonEnough = _evidence.Channels(key) >= least && (isAttested || row.Cost <= MostCost);
        if (!isCommonEnough || (pos.Conjugates() && !_conjugations.Knows(pos.ConjugationType)))
        {
            return [];
        }

        string ending = Ending(key, row, pos);
        bool isNew = IsNew(key + ending, pos, isCommonestTag: row.Tag == commonestTag);
        bool isOneWord = SpellsOutKnownNoun(key, row) || IsOneWord(key, row, pos, isAttested);
        return isNew && isOneWord ? Forms(key, ending, row, pos) : [];
    }

    // 売り上げ is as much one word as JUMAN's 売上, or the two would be counted apart.
    private bool SpellsOutKnownNoun(string key, SudachiRow row) => key.Script() == KeyScript.Mixed
        && string.Concat(key.Where(c => !Kana.IsHiragana(c))) is { Length: > 1 } kanji
        && _evidence.Channels(key) >= CommonChannels
        && _known[kanji].Any(word => word is { Source: WordSource.Juman, Pos.Tag: JumanTag.Noun }
            && word.Reading == row.Reading.AsReading());

    private bool IsOneWord(string key, SudachiRow row, PartOfSpeech pos, bool isAttested)
    {
        // Many a verb or adjective is counted where a noun is followed by kana: 戦ぐ for 戦が, 磯い.
        bool isFragment = row.ConjugationType == Tags.None
            ? key[^1] != 'っ' && _fragments.Includes(key)
            : _known.Contains(key[..^1]) && (IsUnconfirmed(key) || IsCausative(key));
        double mostSplit = _evidence.Channels(key) >= CommonChannels ? SplitIfCommon
            : isAttested ? SplitIfAttested
            : SplitIfUnattested;
        return !isFragment
            && (pos.IsName() || !_fragments.IsPhrase(key))
            && _splits.Likelihood(key, row) < mostSplit;
    }

    // 言わす, which JUMAN takes for 言わ and す.
    private bool IsCausative(string key) => key is [.., var last, 'す'] && Kana.Vowel(last) == 'あ'
        && _known[key[..^1]].Any(word => word is { Source: WordSource.Juman, Pos.Tag: JumanTag.Verb });

    // Whether the text fails to show that a word of kanji and one kana is in use.
    private bool IsUnconfirmed(string key) => key[..^1].All(Kanji.Is) && _evidence.TextUses(key) < LeastConfirmations;

    // What JUMAN's lemma has after UniDic's: だ or たる after a stem, and the と of ふわっと.
    private string Ending(string key, SudachiRow row, PartOfSpeech pos) => pos.Tag switch
    {
        JumanTag.Adjective when SudachiTags.IsStem(row) => _conjugations.Ending(pos.ConjugationType),
        JumanTag.Adverb when key[^1] is 'っ' or 'ッ' => "と",
        _ => "",
    };

    private bool IsNew(string lemma, PartOfSpeech pos, bool isCommonestTag)
    {
        var alike = _known[lemma];
        if (pos.Conjugates())
        {
            // JUMAN's tag for the stem of a would-be adjective stands, unless it is the guess that anything is a noun.
            string headword = Commonness.Headword(lemma, pos);
            return !alike.Concat(_known[headword]).Any(word => word.Pos.Tag == pos.Tag || !word.IsDoubtful);
        }

        // jumandic files the words that it acquired as common nouns, though many are names or adverbs.
        bool isBetterTag = isCommonestTag && (pos.IsName() || pos.Tag != JumanTag.Noun);
        return alike.All(word => isBetterTag && word.IsDoubtful && word.Pos == Tags.CommonNoun);
    }

    private IEnumerable<Word> Forms(string key, string ending, SudachiRow row, PartOfSpeech pos)
    {
        string lemma = key + ending;
        string reading = (key.All(Kana.IsKana) ? lemma : row.Reading + ending).AsReading();
        string remark = _spellings.IsPotential(row) ? JumanDictionary.Potential
            : SpellsOutKnownNoun(key, row) ? Word.FullOkurigana
            : _splits.Likelihood(key, row) >= SplitIfAttested ? OftenSplit
            : "";
        return _conjugations.ModernForms(lemma, reading, pos)
            .Select(form => new Word(form.Key, form.Pos, lemma, form.Reading, WordSource.Sudachi) { Remark = remark });
    }
}
