using Kuzure.Keys;
using Kuzure.Lexicon;

namespace Kuzure.Training.Keys;

/// <summary>
/// Learns <see cref="KanaContext"/>'s weights from untagged text. A word in kanji is an example of its reading with the
/// answer given, and one in hiragana is an example of leaving that alone.
/// </summary>
internal sealed class HomophoneTrainer(WordGroups groups, SpellingUse use)
{
    private const string LeftAsKana = "";

    // How many examples make a word a homophone of a form, and how many of them are kept.
    private const int LeastExamples = 3, MostExamples = 5000;

    // A word whose hiragana is rarer than this is not worth the room.
    private const int LeastKanaUses = 20;
    private const int MostWeights = 80_000;

    private readonly Dictionary<ulong, Form> _forms = [];
    private readonly Random _random = new(1);

    /// <summary>Takes the examples from the text that a worker has just analysed.</summary>
    public void Add(Worker worker)
    {
        for (int i = 0; i < worker.Count; i++)
        {
            var token = worker[i];
            var tag = worker.Details.Keys.ClassOf(token);
            bool isKana = Scripts.IsHiragana(token.Word);
            if (tag.Class >= WordClass.Name || token.IsUnknown || !(isKana || Scripts.HasKanji(token.Word)))
            {
                continue;
            }

            var hiragana = isKana ? token.Word : token.Reading;
            var spelling = groups.Find(PlainSpelling.Of(tag.WithoutEnding(KeyFinder.LemmaOf(token))), tag.Class);
            if (hiragana.Length < 2 || !Scripts.IsHiragana(hiragana) || spelling is not { Main: [var main, ..] })
            {
                continue;
            }

            // Kanji in an unusual reading would lead its kana to another word's key: からい to 辛い, which is つらい's.
            var word = spelling.Word!;
            if (!isKana && (use.Of(main.Reading, tag.Class) < LeastKanaUses || !word.CanStart(hiragana)))
            {
                continue;
            }

            ulong hash = KanaContext.FormHash(tag.Class, hiragana);
            ulong[] features = new ulong[KanaContext.FeatureCount];
            KanaContext.Extract(hash, token, worker.Count, features);

            var form = _forms.GetValueOrDefault(hash) ?? (_forms[hash] = new Form(hash));
            var inHiragana = isKana ? spelling : groups.Find(main.Reading, tag.Class) ?? spelling;
            form.KeysOfLemmas.Add(inHiragana.Word!.Key);
            string key = isKana || !word.IsWrittenInKanji ? LeftAsKana : word.Key;
            (form.Samples.GetValueOrDefault(key) ?? (form.Samples[key] = new Sample(key))).Add(features, _random);
        }
    }

    public void Write(KeyTableWriter writer)
    {
        List<Form> forms = [.. _forms.Values.Where(form => form.ChooseHomophones())];
        var learner = new ChoiceLearner();
        foreach (var form in forms)
        {
            writer.AddHomophones(form.Hash, form.Homophones);
            Slice[] keys = [.. form.Homophones.Select(writer.Key)];
            foreach (var sample in form.Samples.Values)
            {
                int answer = Array.IndexOf(form.Homophones, sample.Key);
                if (answer >= 0 || sample.Key == LeftAsKana)
                {
                    float weight = (float)sample.Seen / sample.Kept.Count;
                    sample.Kept.ForEach(features => learner.Add(WeightHashes(keys, features), answer, weight));
                }
            }
        }

        foreach (var (hash, weight) in learner.Learn(MostWeights))
        {
            writer.Add(hash, (uint)(int)Math.Round(weight * KanaContext.WeightScale));
        }
    }

    private static ulong[][] WeightHashes(Slice[] keys, ulong[] features) =>
        [.. keys.Select(key => Array.ConvertAll(features, feature => KanaContext.WeightHash(key, feature)))];

    /// <summary>The contexts in which a form was one word: a random few, if there are many.</summary>
    private sealed class Sample(string key)
    {
        public string Key => key;

        public int Seen { get; private set; }

        public List<ulong[]> Kept { get; } = [];

        public void Add(ulong[] features, Random random)
        {
            if (++Seen <= MostExamples)
            {
                Kept.Add(features);
            }
            else if (random.Next(Seen) is < MostExamples and var replaced)
            {
                Kept[replaced] = features;
            }
        }
    }

    private sealed class Form(ulong hash)
    {
        public ulong Hash => hash;

        public Dictionary<string, Sample> Samples { get; } = [];

        /// <summary>The keys that the form gets from its lemma, whichever that is taken to be.</summary>
        public HashSet<string> KeysOfLemmas { get; } = [];

        public string[] Homophones { get; private set; } = [];

        /// <returns>Whether there is anything to choose.</returns>
        public bool ChooseHomophones()
        {
            Homophones = [.. Samples.Values
                .Where(sample => sample.Key != LeftAsKana && sample.Seen >= LeastExamples)
                .OrderByDescending(sample => sample.Seen)
                .Take(KanaContext.MostHomophones)
                .Select(sample => sample.Key)];
            return Homophones.Length > 0 && KeysOfLemmas.Union(Homophones).Count() > 1;
        }
    }
}
