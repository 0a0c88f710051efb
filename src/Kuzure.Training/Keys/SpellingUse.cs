using Kuzure.Keys;
using Kuzure.Text;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Keys;

/// <summary>How much each spelling is used, on the scale of TUBELEX's counts, and how it is read.</summary>
internal sealed class SpellingUse
{
    // The chat is a twentieth of TUBELEX's size. It counts for more than that, being what people type themselves.
    private const int ChatWeight = 40;

    // TUBELEX gives one tag for a spelling. Each other class is allowed this small a part of the count.
    private const int OtherClassDivisor = 50;

    private static readonly WordClass[] Verbs = [.. Enum.GetValues<WordClass>().Where(WordClassFacts.IsVerb)];

    private readonly Dictionary<(string Plain, WordClass Class), long> _inChat = [];
    private readonly Dictionary<string, (long Count, WordClass Class)> _inVideos = [];
    private readonly Dictionary<string, Dictionary<string, long>> _forms = [];
    private readonly Dictionary<(string Plain, WordClass Class, string Sound), int> _sounds = [];

    public SpellingUse(IEnumerable<TubelexRow> videos, IEnumerable<TaggedSentence> tagged)
    {
        foreach (var row in videos.OrderBy(row => row.Count))
        {
            string plain = PlainSpelling.Of(row.Spelling);
            _inVideos[plain] = (_inVideos.GetValueOrDefault(plain).Count + row.Count, Citations.ClassOf(row.Tag));

            // TUBELEX has lost the case of Latin letters.
            if (Scripts.IsJapanese(row.Spelling))
            {
                AddForm(plain, row.Spelling, row.Count);
            }
        }

        foreach (var word in tagged.SelectMany(sentence => StandingAlone(sentence.Words)))
        {
            AddSound(word);
        }
    }

    /// <summary>The spellings met in chat.</summary>
    public IEnumerable<(string Plain, WordClass Class)> InChat => _inChat.Keys;

    /// <summary>Counts the words of the text that a worker has just analysed.</summary>
    public void AddChat(Worker worker)
    {
        for (int i = 0; i < worker.Count; i++)
        {
            var token = worker[i];
            var tag = worker.Details.Keys.ClassOf(token);
            var lemma = tag.WithoutEnding(KeyFinder.LemmaOf(token));
            if (tag.Class is not (WordClass.Symbol or WordClass.Numeral) && lemma.Length <= KeyTable.LongestWord)
            {
                string plain = PlainSpelling.Of(lemma);
                _inChat[(plain, tag.Class)] = _inChat.GetValueOrDefault((plain, tag.Class)) + ChatWeight;
                AddForm(plain, lemma.ToString(), ChatWeight);
            }
        }
    }

    public long OfChat(string plain, WordClass wordClass) => _inChat.GetValueOrDefault((plain, wordClass));

    public long Of(string plain, WordClass wordClass)
    {
        var (count, commonest) = _inVideos.GetValueOrDefault(plain);
        long inChat = OfChat(plain, wordClass);
        if (!commonest.IsVerb() || !wordClass.IsVerb())
        {
            return inChat + (commonest == wordClass ? count : count / OtherClassDivisor);
        }

        // TUBELEX does not say how a verb conjugates, so its count is shared out as in chat: 来る and 繰る.
        long asVerb = Verbs.Sum(verb => OfChat(plain, verb));
        return inChat + (asVerb == 0 ? count : count * inChat / asVerb);
    }

    public bool IsMostlyName(string plain) => _inVideos.GetValueOrDefault(plain).Class == WordClass.Name;

    /// <summary>How often the tagged corpora read a spelling in one way.</summary>
    public int OfSound(Citation citation) =>
        _sounds.GetValueOrDefault((citation.Plain, citation.Class, citation.Sound));

    /// <summary>A plain spelling in its commonest case and forms of kanji (YouTube, 龍馬), if it was met.</summary>
    public string? CommonestForm(string plain) => _forms.GetValueOrDefault(plain)?
        .OrderByDescending(form => form.Value)
        .ThenBy(form => form.Key, StringComparer.Ordinal)
        .First().Key;

    // Next to another kanji, 体 is たい. Only the reading that it has alone is ever written in kana.
    private static IEnumerable<TaggedWord> StandingAlone(IReadOnlyList<TaggedWord> words) => words
        .Where((word, i) => Scripts.HasKanji(word.Lemma)
            && (i == 0 || Kana.IsHiragana(words[i - 1].Surface[^1]) || !char.IsLetterOrDigit(words[i - 1].Surface[^1]))
            && (i + 1 == words.Count || !Kanji.Is(words[i + 1].Surface[0]) || !Kanji.Is(word.Surface[^1])));

    private void AddForm(string plain, string written, long count)
    {
        if (written.Length == plain.Length)
        {
            string form = string.Concat(written.Select(PlainSpelling.InUsualWidth));
            var forms = _forms.GetValueOrDefault(plain) ?? (_forms[plain] = []);
            forms[form] = forms.GetValueOrDefault(form) + count;
        }
    }

    // A corpus reads the surface, so its ending gives way to the lemma's: 辛く/つらく makes つらい.
    private void AddSound(TaggedWord word)
    {
        int stem = word.Surface.AsSpan().CommonPrefixLength(word.Lemma);
        string reading = Kana.ToHiragana(word.Reading.Split('/')[0]);
        if (reading.EndsWith(word.Surface[stem..], StringComparison.Ordinal))
        {
            var tag = TagClass.Of(word.Pos);
            string ofLemma = reading[..^(word.Surface.Length - stem)] + word.Lemma[stem..];
            string sound = Sounds.Of(tag.WithoutEnding(ofLemma).ToString());
            var use = (PlainSpelling.Of(tag.WithoutEnding(word.Lemma)), tag.Class, sound);
            _sounds[use] = _sounds.GetValueOrDefault(use) + 1;
        }
    }
}
