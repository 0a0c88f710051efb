using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Training.Keys;

/// <summary>Writes the fewest facts from which a <see cref="KeyTable"/> finds the key of each spelling.</summary>
internal sealed class SpellingFacts(WordGroups groups, SpellingUse use, KeyTableWriter writer)
{
    // The honorific prefixes, which the analyser cuts from some spellings of a word and not from others.
    private const string Prefixes = "おご御";

    // Spellings that no dictionary lists are guessed only for a word this common, and its reading only if this long.
    private const int ShortestReading = 4, LeastUsesForGuess = 100;

    private readonly HashSet<string> _guessed = [];

    // Latin letters make endless words, and few of SudachiDict's are ever met.
    private readonly List<ListedSpelling> _spellings = [.. groups.Words
        .SelectMany(word => word.Spellings)
        .Where(spelling => spelling.Uses > 0 || !spelling.Text.All(char.IsAscii))
        .OrderByDescending(spelling => spelling.Uses)];

    public void Write()
    {
        foreach (var spelling in _spellings.Where(MayServeOtherClasses).DistinctBy(spelling => spelling.Text))
        {
            // Katakana is looked up as hiragana too, which must then be found even if it is its own key.
            bool isFoundByKatakana = Scripts.IsHiragana(spelling.Text) && spelling.Uses > 0;
            if (spelling.Word!.Key != spelling.Text || isFoundByKatakana)
            {
                writer.Add(KeyHash.Of(Fact.Key, spelling.Text), spelling.Word.Key);
            }
        }

        WriteSkeletons();
        WriteReadings();
        WriteShortOkurigana();
        WriteExceptions();
        WritePrefixed();
    }

    public static bool IsHonorific(string prefix) => prefix.Length == 1 && Prefixes.Contains(prefix[0]);

    private static bool MayServeOtherClasses(ListedSpelling spelling) =>
        spelling.Spelling.Class is not (WordClass.Function or WordClass.Name);

    // A spelling without the first kana after one of its kanji. The last kana stays, and so does a particle.
    private static IEnumerable<string> Shortened(string text) => Enumerable.Range(1, text.Length - 2)
        .Where(at => Kanji.Is(text[at - 1]) && DerivedVerbs.CanBeOkurigana(text[at]))
        .Select(at => text.Remove(at, 1));

    // A skeleton that two words share says nothing.
    private void WriteSkeletons()
    {
        var skeletons = _spellings
            .Where(spelling => Scripts.IsKatakana(spelling.Text) && spelling.Word!.Uses > 0)
            .GroupBy(spelling => Kinship.Skeleton(spelling.Text), spelling => spelling.Word!.Key);
        foreach (var keys in skeletons.Where(keys => keys.Key.Length >= LoanwordSkeleton.Shortest))
        {
            if (keys.Distinct().Count() == 1)
            {
                writer.Add(KeyHash.Of(Fact.KeyOfSkeleton, keys.Key), keys.First());
            }
        }
    }

    private void WriteReadings()
    {
        var listed = _spellings.Select(spelling => spelling.Text).ToHashSet();
        var readings = _spellings
            .Where(spelling => spelling.Main.Count > 0 && spelling.Uses > 0 && Scripts.HasKanji(spelling.Text))
            .GroupBy(spelling => spelling.Main[0].Reading)
            .Where(alike => alike.Key.Length >= ShortestReading && !listed.Contains(alike.Key));
        foreach (var alike in readings.Where(alike => alike.DistinctBy(spelling => spelling.Word).Count() == 1))
        {
            var first = alike.First();
            if (first.Word!.Uses >= LeastUsesForGuess && first.Main[0].Class != WordClass.Name)
            {
                writer.Add(KeyHash.Of(Fact.Key, alike.Key), first.Word.Key);
            }
        }
    }

    // No dictionary lists every way to shorten a compound noun: 受取り, 待ち合せ.
    private void WriteShortOkurigana()
    {
        var nouns = _spellings.Where(spelling => spelling.Spelling.Class == WordClass.Nominal
            && spelling.Uses >= LeastUsesForGuess
            && spelling.Text.Count(Kanji.Is) > 1
            && spelling.Main is [{ Class: WordClass.Nominal }, ..]);
        var guesses = nouns
            .SelectMany(noun => Shortened(noun.Text), (noun, text) => (Text: text, noun.Word!.Key))
            .Where(guess => guess.Text.Any(Kana.IsHiragana))
            .Where(guess => groups.Find(guess.Text, WordClass.Nominal) is not { Listed.Count: > 0 })
            .GroupBy(guess => guess.Text, guess => guess.Key);
        foreach (var keys in guesses.Where(keys => keys.Distinct().Count() == 1))
        {
            _guessed.Add(keys.Key);
            writer.Add(KeyHash.Of(Fact.Key, keys.Key), keys.First());
        }
    }

    // Where the facts so far mislead. The second pass sees what the first has added.
    private void WriteExceptions()
    {
        var table = writer.ToTable();
        foreach (var spelling in _spellings.Where(spelling => Scripts.HasKatakana(spelling.Text)))
        {
            if (KeyIn(table, spelling.Spelling) != spelling.Word!.Key)
            {
                writer.Add(KeyHash.Of(Fact.Key, spelling.Text), spelling.Word.Key);
            }
        }

        table = writer.ToTable();
        foreach (var spelling in _spellings.Where(spelling => !_guessed.Contains(spelling.Text)))
        {
            Ensure(table, spelling.Spelling, spelling.Word!.Key);

            // サクラ as a name is not 桜.
            if (spelling.IsListedAsName && spelling.Listed[0].Class != WordClass.Name)
            {
                Ensure(table, spelling.Spelling with { Class = WordClass.Name }, spelling.Shown);
            }
        }
    }

    private void Ensure(KeyTable table, ClassedSpelling spelling, string key)
    {
        if (KeyIn(table, spelling) != key)
        {
            writer.Add(KeyHash.Of(Fact.KeyInClass, spelling.Text, spelling.Class), key);
        }
    }

    // The analyser keeps オススメ whole and cuts お|勧め, whose second token must then have the key of the whole.
    private void WritePrefixed()
    {
        foreach (var word in groups.Words.Where(IsSometimesWhole))
        {
            foreach (string text in word.Spellings.Select(spelling => spelling.Text))
            {
                if (text.Length > 1 && IsHonorific(text[..1]))
                {
                    ulong rest = KeyHash.Of(Fact.KeyWithPrefix, text.AsSpan(1));
                    writer.Add(KeyHash.Of(Fact.FollowsPrefix, text.AsSpan(1)), 0);
                    writer.Add(KeyHash.Combine(KeyHash.Of(text.AsSpan(0, 1)), rest), word.Key);
                }
            }
        }
    }

    private bool IsSometimesWhole(KeyedWord word) =>
        word.Spellings.SelectMany(spelling => spelling.Listed).Any(citation => citation.Word.Head[0] == Prefixes[^1])
        && word.Spellings.Any(spelling => use.OfChat(spelling.Text, WordClass.Nominal) > 0);

    private static string KeyIn(KeyTable table, ClassedSpelling spelling) =>
        table.Find(spelling.Class, spelling.Text) is { Length: > 0 } key ? table.Text(key).ToString() : spelling.Text;
}
