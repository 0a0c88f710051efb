using System.Runtime.InteropServices;

namespace Kuzure.Discovery;

/// <summary>How often a context followed a stem, and the best example of it.</summary>
internal readonly record struct ContextTally(Context Context, long Count, string Example);

/// <summary>What is known of one stem. Its size is bounded, and it does not depend on the order in which the text came.</summary>
internal sealed class StemTally
{
    /// <summary>
    /// A stem keeps the contexts of lowest <see cref="Context.Rank"/>. One that is among them in the whole text is among them
    /// in every part, so its count is exact.
    /// </summary>
    public const int MostContexts = 512;

    private Dictionary<ulong, ContextTally>? _contexts;

    /// <summary>Every occurrence, as a noun too.</summary>
    public long Total { get; set; }

    /// <summary>The occurrences before an ending of each kind.</summary>
    public (long Ra, long Vowel, long Adjective) Uses { get; set; }

    /// <summary>The contexts that begin with an ending, in order of rank.</summary>
    public ContextTally[] Contexts() => _contexts is null ? [] : [.. _contexts.Values.OrderBy(tally => tally.Context.Rank).Take(MostContexts)];

    public long UsesAs(StemKinds kind) => kind switch { StemKinds.Ra => Uses.Ra, StemKinds.Vowel => Uses.Vowel, _ => Uses.Adjective };

    /// <summary>Counts an occurrence. True if its context begins with an ending, and is worth keeping.</summary>
    public bool Count(Context context)
    {
        Total++;
        var kinds = Endings.KindsOf(context);
        Uses = (Uses.Ra + One(StemKinds.Ra), Uses.Vowel + One(StemKinds.Vowel), Uses.Adjective + One(StemKinds.Adjective));
        return kinds != StemKinds.None;

        int One(StemKinds kind) => (kinds & kind) != 0 ? 1 : 0;
    }

    public void Keep(Context context, long count, ReadOnlySpan<char> example)
    {
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(_contexts ??= [], context.Bits, out bool seen);
        tally = new ContextTally(context, tally.Count + count, seen && Excerpt.Compare(tally.Example, example) <= 0 ? tally.Example : example.ToString());
        if (_contexts.Count == 2 * MostContexts)
        {
            _contexts = Contexts().ToDictionary(kept => kept.Context.Bits);
        }
    }

    public void Merge(StemTally other)
    {
        Total += other.Total;
        Uses = (Uses.Ra + other.Uses.Ra, Uses.Vowel + other.Uses.Vowel, Uses.Adjective + other.Uses.Adjective);
        foreach (var (context, count, example) in other.Contexts())
        {
            Keep(context, count, example);
        }
    }
}
