using System.Runtime.InteropServices;

namespace Kuzure.Discovery.Katakana;

/// <summary>How often a context followed a stem, and the best example of it.</summary>
internal readonly record struct ContextTally(RightContext Context, long Count, string Example);

/// <summary>How often a stem came before an ending of each kind.</summary>
internal readonly record struct StemUses(long Ra, long Vowel, long Adjective)
{
    public static StemUses operator +(StemUses first, StemUses second) =>
        new(first.Ra + second.Ra, first.Vowel + second.Vowel, first.Adjective + second.Adjective);

    /// <summary>One use, before an ending that these kinds of stem take.</summary>
    public static StemUses One(StemKinds kinds) => new(
        kinds.HasFlag(StemKinds.Ra) ? 1 : 0,
        kinds.HasFlag(StemKinds.Vowel) ? 1 : 0,
        kinds.HasFlag(StemKinds.Adjective) ? 1 : 0);

    public long As(StemKinds kind) => kind switch
    {
        StemKinds.Ra => Ra,
        StemKinds.Vowel => Vowel,
        _ => Adjective,
    };
}

/// <summary>
/// What is known of one stem. Its size is bounded, and it does not depend on the order in which the text came.
/// </summary>
internal sealed class StemTally
{
    /// <summary>
    /// A stem keeps the contexts of lowest <see cref="RightContext.Rank"/>. One that is among them in the whole text is
    /// among them in every part, so its count is exact.
    /// </summary>
    public const int MostContexts = 512;

    private Dictionary<ulong, ContextTally>? _contexts;

    /// <summary>Every occurrence, as a noun too.</summary>
    public long Total { get; set; }

    public StemUses Uses { get; set; }

    /// <summary>The contexts that begin with an ending, in order of rank.</summary>
    public ContextTally[] Contexts() =>
        _contexts is null ? [] : [.. _contexts.Values.OrderBy(tally => tally.Context.Rank).Take(MostContexts)];

    /// <summary>Counts an occurrence. True if its context begins with an ending, and is worth keeping.</summary>
    public bool Count(RightContext context)
    {
        var kinds = Endings.KindsOf(context);
        Total++;
        Uses += StemUses.One(kinds);
        return kinds != StemKinds.None;
    }

    public void Keep(RightContext context, long count, ReadOnlySpan<char> example)
    {
        _contexts ??= [];
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(_contexts, context.Bits, out bool isOld);
        bool keepsExample = isOld && Excerpt.Compare(tally.Example, example) <= 0;
        tally = new ContextTally(context, tally.Count + count, keepsExample ? tally.Example : example.ToString());
        if (_contexts.Count == 2 * MostContexts)
        {
            _contexts = Contexts().ToDictionary(kept => kept.Context.Bits);
        }
    }

    public void Merge(StemTally other)
    {
        Total += other.Total;
        Uses += other.Uses;
        foreach (var (context, count, example) in other.Contexts())
        {
            Keep(context, count, example);
        }
    }
}
