using System.Text;
using Kuzure.Lexicon;
using Kuzure.Readings.Listing;
using Kuzure.Text;

namespace Kuzure.Readings.Choosing;

/// <summary>
/// Gathers the readings that a token in kanji may have: its entry's, those of entries spelled alike (行った), and the
/// lexicon's for its spelling and its lemma.
/// </summary>
internal sealed class WordOptions
{
    // Costs that differ from the least by more than this many steps are all alike.
    private const int CostStep = 6, MostCostSteps = 8;

    private readonly ReadingLexicon _lexicon;
    private readonly string _word, _stem;
    private readonly PartOfSpeech _pos;
    private readonly uint _tag;
    private readonly List<Draft> _drafts = [];

    private WordOptions(string word, PartOfSpeech pos, ReadingLexicon lexicon)
    {
        _lexicon = lexicon;
        _word = word;
        _stem = word[..ReadScripts.StemLength(word)];
        _pos = pos;
        _tag = StableHash.Of(ReadingContext.HashOf(pos), _stem.Length == 1 ? 1u : 0);
    }

    private enum WordFact : uint { Word, WordAndTag, WordAndEnding, Source, SourceAndTag, Use, Cost, CostInUse, Sound }

    [Flags]
    private enum Source : uint { Stored = 1, SameTag = 2, OtherTag = 4, Listed = 8, ListedLemma = 16 }

    /// <summary>The choice for a token; it has no options if no reading of the word is listed.</summary>
    public static ReadingChoice Of(in TokenView token, ReadingModel model)
    {
        var options = new WordOptions(token.Word.ToString(), token.NormalPos, model.Lexicon);
        byte[] ending = Encoding.UTF8.GetBytes(options.AddStored(token));

        // An imported dictionary is the authority on its own words.
        if (token.Dictionary.Kind is TrainedKind || options._drafts.Count == 0)
        {
            options.AddEntriesSpelledAlike(token.Dictionary);
            options.AddListed(options._word, Source.Listed);
            options.AddListedLemma(token);
        }

        uint stem = StableHash.Of(options._stem);
        return new ReadingChoice(options.Finish(), stem, options._stem.Length, ending, model.Weights);
    }

    /// <summary>A quick test that settles most words: whether nothing offers another reading than the stored.</summary>
    public static bool HasOnlyStored(in TokenView token, ReadingLexicon lexicon)
    {
        var word = token.Word;
        var stored = token.StoredReading;
        int stem = ReadScripts.StemLength(word), tail = word.Length - stem;
        if (word.Length == 1 || !token.HasStoredReading || stored.Length <= tail || !ReadScripts.IsAllKana(stored))
        {
            return false;
        }

        var lemma = token.Lemma.TrimEnd('だ');
        return AllStartWith(lexicon.Find(word), stored[..^tail], tail)
            && (lemma.SequenceEqual(word) || AllStartWith(lexicon.Find(lemma), stored[..^tail], lemma.Length - stem))
            && !HasOtherEntry(token);
    }

    private static bool AllStartWith(ListedReadings readings, ReadOnlySpan<char> stem, int tail)
    {
        foreach (var reading in readings)
        {
            if (reading.Length != stem.Length + tail || !reading.StartsWith(stem))
            {
                return false;
            }
        }

        return true;
    }

    // Entries that are spelled alike are adjacent.
    private static bool HasOtherEntry(in TokenView token)
    {
        var entries = token.Dictionary.Entries;
        int first = token.EntryId;
        while (first > 1 && !entries[first - 1].IsLast)
        {
            first--;
        }

        for (int i = first; i == first || !entries[i - 1].IsLast; i++)
        {
            var other = token.Dictionary.Record(entries[i]).ReadingStem;
            if (!entries[i].IsVariant && !other.SequenceEqual(token.Record.ReadingStem))
            {
                return true;
            }
        }

        return false;
    }

    // A reading of Chinese origin has one beat, or a second of a few kinds.
    private static bool SoundsChinese(string kana)
    {
        int firstBeat = kana is [_, 'ゃ' or 'ゅ' or 'ょ', ..] ? 2 : 1;
        return kana.AsSpan(firstBeat) is [] or ['い' or 'う' or 'ん' or 'つ' or 'ち' or 'く' or 'き'];
    }

    private static bool IsUsualPart(ReadingUse use) =>
        use is ReadingUse.FirstPart or ReadingUse.LaterPart or ReadingUse.BeforeKana;

    /// <returns>What follows the stem in the token's reading.</returns>
    private string AddStored(in TokenView token)
    {
        string tail = Kana.ToHiragana(_word[_stem.Length..]);
        string stem = Kana.ToHiragana(Encoding.UTF8.GetString(token.Record.ReadingStem));
        string whole = stem + Kana.ToHiragana(Encoding.UTF8.GetString(token.ReadingEnding));
        if (!token.HasStoredReading || !ReadScripts.IsAllKana(whole) || Add(_word, whole, Source.Stored) is not null)
        {
            return tail;
        }

        // The reading is that of another ending: 食べりゃ is read as 食べれば.
        int shared = tail.Length;
        while (shared > 0 && !(stem.Length > shared && stem.EndsWith(tail[..shared], StringComparison.Ordinal)))
        {
            shared--;
        }

        int length = Math.Max(stem.Length - shared, 1);
        Add(_stem, whole[..length], Source.Stored);
        return whole[length..];
    }

    private void AddEntriesSpelledAlike(SystemDictionary dictionary)
    {
        foreach (var word in dictionary.Lookup(_word))
        {
            bool hasSameTag = word.Pos.Tag == _pos.Tag && word.Pos.SubTag == _pos.SubTag;
            Add(_word, Kana.ToHiragana(word.Reading), hasSameTag ? Source.SameTag : Source.OtherTag);
        }
    }

    private void AddListedLemma(in TokenView token)
    {
        // The kanji of 来る is read as its form requires, and the model stores no stem for it.
        bool changesItsStem = token.HasStoredReading && token.Record.ReadingStem.IsEmpty;
        if (_pos.ConjugationType == "*" || changesItsStem)
        {
            return;
        }

        // The lexicon has 静か, where JUMAN's lemma is 静かだ.
        string lemma = token.Lemma.ToString();
        AddListed(lemma.EndsWith('だ') ? lemma[..^1] : lemma, Source.ListedLemma);
    }

    private void AddListed(string spelling, Source source)
    {
        foreach (var reading in _lexicon.Find(spelling))
        {
            if (reading.IsWord && Add(spelling, reading.ToString(), source) is { } draft)
            {
                draft.Uses.Add((reading.Use, reading.Cost));
            }
            else if (IsUsualPart(reading.Use) && spelling == _word)
            {
                Add(spelling, reading.ToString(), default)!.Parts |= 1u << (reading.Use - ReadingUse.FirstPart);
            }
        }
    }

    // Takes the reading of a spelling that differs from the word at most in the kana at its end.
    private Draft? Add(string spelling, string reading, Source source)
    {
        if (!spelling.StartsWith(_stem, StringComparison.Ordinal) || !ReadScripts.IsAllKana(reading))
        {
            return null;
        }

        string tail = Kana.ToHiragana(spelling[_stem.Length..]);
        if (reading.Length <= tail.Length || !reading.EndsWith(tail, StringComparison.Ordinal))
        {
            return null;
        }

        string kana = reading[..^tail.Length];
        var draft = _drafts.Find(draft => draft.Kana == kana);
        if (draft is null)
        {
            _drafts.Add(draft = new Draft(kana));
        }

        draft.Sources |= source;
        return draft;
    }

    private List<ReadingOption> Finish()
    {
        Span<int> leastCosts = stackalloc int[(int)ReadingUse.FirstPart];
        leastCosts.Fill(byte.MaxValue);
        int least = byte.MaxValue;
        foreach (var (use, cost) in _drafts.SelectMany(draft => draft.Uses))
        {
            leastCosts[(int)use] = Math.Min(leastCosts[(int)use], cost);
            least = Math.Min(least, cost);
        }

        List<ReadingOption> options = [];
        foreach (var draft in _drafts)
        {
            options.Add(Describe(draft, leastCosts, least));
        }

        return options;
    }

    private ReadingOption Describe(Draft draft, ReadOnlySpan<int> leastCosts, int leastCost)
    {
        uint id = StableHash.Of(StableHash.Of(_stem), StableHash.Of(draft.Kana));
        uint sound = SoundOf(draft);
        List<uint> facts =
        [
            StableHash.Of((uint)WordFact.Word, id),
            StableHash.Of((uint)WordFact.WordAndTag, id, _tag),
            StableHash.Of((uint)WordFact.WordAndEnding, id, StableHash.Of(_word.AsSpan(_stem.Length))),
            StableHash.Of((uint)WordFact.Source, (uint)draft.Sources),
            StableHash.Of((uint)WordFact.SourceAndTag, (uint)draft.Sources, _tag),
            StableHash.Of((uint)WordFact.Sound, sound, _tag),
        ];
        uint usualAs = 0;
        foreach (var (use, cost) in draft.Uses.DistinctBy(listed => listed.Use))
        {
            uint steps = Steps(cost - leastCosts[(int)use]);
            facts.Add(StableHash.Of((uint)WordFact.Use, (uint)use + (Math.Min(steps, 1) << 8), _tag));
            facts.Add(StableHash.Of((uint)WordFact.CostInUse, (uint)use, steps));
            facts.Add(StableHash.Of((uint)WordFact.Cost, (uint)use, Steps(cost - leastCost)));
            bool isNominal = use is ReadingUse.Noun or ReadingUse.Prefix or ReadingUse.Suffix;
            usualAs |= isNominal && steps == 0 ? 1u << (int)use : 0;
        }

        uint sort = StableHash.Of(sound, usualAs, _stem.Length == 1 ? 1u : 0);
        return new ReadingOption(draft.Kana, id, sort, [.. facts]) { IsStored = draft.Sources.HasFlag(Source.Stored) };

        static uint Steps(int lag) => (uint)Math.Min((lag + CostStep - 1) / CostStep, MostCostSteps);
    }

    // Whether it is another option voiced (がいしゃ), and whether it sounds like a part of a Chinese compound.
    private uint SoundOf(Draft draft)
    {
        string plain = Voicing.Plain(draft.Kana[0]) + draft.Kana[1..];
        bool isVoiced = plain != draft.Kana && _drafts.Exists(other => other.Kana == plain);
        bool isChinese = _word.Length == 1 && SoundsChinese(draft.Kana);
        return (draft.Parts << 2) | (isVoiced ? 2u : 0) | (isChinese ? 1u : 0);
    }

    private sealed class Draft(string kana)
    {
        public string Kana => kana;

        public Source Sources { get; set; }

        /// <summary>A bit for each place in a longer word where it is the kanji's usual reading.</summary>
        public uint Parts { get; set; }

        public List<(ReadingUse Use, int Cost)> Uses { get; } = [];
    }
}
