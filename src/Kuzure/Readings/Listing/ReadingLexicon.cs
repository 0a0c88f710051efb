using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Kuzure.Models;

namespace Kuzure.Readings.Listing;

/// <summary>
/// Spellings with their readings, whatever model finds the words. It is a hash table read in place. A record is the
/// lengths in bytes of a spelling and of its readings (a byte each), the spelling in UTF-16, and the readings.
/// </summary>
internal sealed class ReadingLexicon(ModelFile file)
{
    public const string BucketSection = "readings.buckets", RecordSection = "readings.records";
    public const string JointSection = "readings.joints";

    /// <summary>The most characters that a spelling has.</summary>
    public const int LongestSpelling = 16;

    /// <summary>In a joint, these stand for any kanji and for any other character.</summary>
    public const char AnyKanji = '\u0001', AnyOther = '\u0002';

    private readonly Table<int> _buckets = file.Section<int>(BucketSection);
    private readonly Table<byte> _records = file.Section<byte>(RecordSection);
    private readonly Table<ulong> _joints = file.Section<ulong>(JointSection);

    public static int BucketOf(ReadOnlySpan<char> spelling, int buckets) =>
        (int)(((ulong)StableHash.Of(spelling) * (uint)buckets) >> 32);

    /// <summary>
    /// The joints are a Bloom filter. This is where one of so many 64-bit words notes that a compound starts with some
    /// tokens and goes on with a character.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Word, ulong Bits) JointOf(ReadOnlySpan<char> start, char next, int words)
    {
        uint hash = StableHash.Of(start[0] | ((uint)start[^1] << 16), next | ((uint)start.Length << 16));
        ulong bits = (1UL << (int)hash) | (1UL << (int)(hash >> 6)) | (1UL << (int)(hash >> 12));
        return ((int)(((ulong)hash * (uint)words) >> 32), bits);
    }

    /// <summary>False if no compound starts so. It spares most words a look-up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayJoin(ReadOnlySpan<char> start, char next)
    {
        var (word, bits) = JointOf(start, next, _joints.Length);
        return (_joints[word] & bits) == bits;
    }

    /// <summary>Every spelling.</summary>
    public List<string> Spellings()
    {
        List<string> spellings = [];
        for (var records = _records.Span; records is [var spellingSize, var readingsSize, .. var rest];)
        {
            spellings.Add(Encoding.Unicode.GetString(rest[..spellingSize]));
            records = rest[(spellingSize + readingsSize)..];
        }

        return spellings;
    }

    public ListedReadings Find(scoped ReadOnlySpan<char> spelling)
    {
        int bucket = BucketOf(spelling, _buckets.Length - 1);
        var records = _records.Slice(_buckets[bucket], _buckets[bucket + 1] - _buckets[bucket]);
        var wanted = MemoryMarshal.AsBytes(spelling);
        while (records is [var spellingSize, var readingsSize, .. var rest])
        {
            if (rest[..spellingSize].SequenceEqual(wanted))
            {
                return new ListedReadings(rest.Slice(spellingSize, readingsSize));
            }

            records = rest[(spellingSize + readingsSize)..];
        }

        return default;
    }
}
