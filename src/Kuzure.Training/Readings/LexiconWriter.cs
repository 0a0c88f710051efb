using System.Runtime.InteropServices;
using Kuzure.Readings;
using Kuzure.Readings.Listing;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Readings;

/// <summary>Chooses the words of the <see cref="ReadingLexicon"/> and lays it out.</summary>
internal sealed class LexiconWriter
{
    private const int RecordsPerBucket = 4;

    // Words as common as this are kept even if their pieces would read them rightly.
    private const int Common = 2;

    // Longer words of these sorts, if nobody says them, are too many to keep.
    private const int LongestRareName = 3, LongestRareLatin = 5;

    private readonly KanjiShares _shares;
    private readonly Dictionary<string, byte[]> _records = [];

    private LexiconWriter(KanjiShares shares) => _shares = shares;

    /// <summary>A file with the lexicon's sections. A rare word is left out if its pieces read it rightly.</summary>
    public static ModelWriter Write(List<ListedWord[]> spellings)
    {
        var japanese = spellings.SelectMany(words => words).Where(word => !word.IsLatin).ToList();
        var writer = new LexiconWriter(new KanjiShares(japanese));
        var singles = japanese.Where(word => word.Spelling.Length == 1).Concat(writer._shares.Parts(japanese));
        foreach (var words in singles.GroupBy(word => word.Spelling))
        {
            writer.Add([.. words]);
        }

        // Shorter words first, since longer ones are read by them.
        var byLength = spellings.ToLookup(words => words[0].Spelling.Length);
        for (int length = 2; length <= ReadingLexicon.LongestSpelling; length++)
        {
            var pieces = new WordPieces(new ReadingLexicon(writer.ToFile().ToModelFile()));
            byLength[length].Where(words => IsNeeded(words, pieces)).ToList().ForEach(writer.Add);
        }

        return writer.ToFile();
    }

    private static bool IsNeeded(ListedWord[] words, WordPieces pieces)
    {
        var word = Array.Find(words, word => !word.IsName) ?? words[0];
        if (word.Use == ReadingUse.Attested || (word.Frequency >= Common && !word.IsLatin))
        {
            return true;
        }

        bool isObscure = word.Frequency == 0 && word switch
        {
            { IsLatin: true } => word.Spelling.Length > LongestRareLatin,
            { Use: ReadingUse.GivenName } => true,
            { Use: ReadingUse.Surname or ReadingUse.Place } => word.Spelling.Length > LongestRareName,
            _ => false,
        };
        var kana = new KanaBuffer();
        pieces.Read(word.Spelling, word.IsName, kana);
        return !isObscure && !kana.Written.SequenceEqual(word.Kana);
    }

    private void Add(ListedWord[] words)
    {
        string spelling = words[0].Spelling;
        List<byte> readings = [];
        bool isRareName = words.All(word => word is { IsName: true, Frequency: 0 });
        foreach (byte[] reading in words.Take(isRareName && spelling.Length > 1 ? 1 : words.Length).Select(Encode))
        {
            readings.AddRange(readings.Count + reading.Length <= byte.MaxValue ? reading : []);
        }

        var key = MemoryMarshal.AsBytes(spelling.AsSpan());
        _records[spelling] = [(byte)key.Length, (byte)readings.Count, .. key, .. readings];
    }

    private byte[] Encode(ListedWord word)
    {
        byte[] kana = [.. word.Kana.Select(ListedReading.CodeOf)];
        int[]? starts = word.IsLatin ? null : _shares.Starts(word.Spelling, word.Kana);
        foreach (int start in starts?[..^1] ?? [])
        {
            kana[start] |= ListedReading.StartsShare;
        }

        int use = (int)word.Use | (word.Frequency << ListedReading.FrequencyShift);
        return [(byte)use, (byte)word.Cost, (byte)kana.Length, .. kana];
    }

    private ModelWriter ToFile()
    {
        int count = (_records.Count / RecordsPerBucket) + 1;
        var buckets = _records.ToLookup(record => ReadingLexicon.BucketOf(record.Key, count), record => record.Value);
        List<byte> records = [];
        int[] starts = new int[count + 1];
        for (int bucket = 0; bucket < count; bucket++)
        {
            foreach (byte[] record in buckets[bucket])
            {
                records.AddRange(record);
            }

            starts[bucket + 1] = records.Count;
        }

        var file = new ModelWriter();
        file.Set<int>(ReadingLexicon.BucketSection, starts);
        file.Set<byte>(ReadingLexicon.RecordSection, CollectionsMarshal.AsSpan(records));
        Joints.AllowAll(file);
        return file;
    }
}
