namespace Kuzure.Lattice;

/// <summary>Where a word comes from, if not wholly from the model: a stem that is unknown, or a user's word.</summary>
internal readonly record struct Origin(int Value)
{
    public static Origin Dictionary => default;

    public bool IsUnknown => Value > 0;

    public bool IsUser => Value < 0;

    /// <summary>The length of an unknown word's stem; all of it, if it does not conjugate.</summary>
    public int StemLength => Value;

    /// <summary>Which of the line's matches of users' words it is.</summary>
    public int Match => ~Value;

    public static Origin Unknown(int stemLength) => new(stemLength);

    public static Origin User(int match) => new(~match);
}

/// <summary>A candidate word, and the best path that ends with it.</summary>
internal struct Edge
{
    public int Start, End;

    /// <summary>Its entry in the model, which gives the tags and the normal form.</summary>
    public int Entry;

    /// <summary>The last link of the edits that lead from the text to the entry, or 0.</summary>
    public int Edits;

    public Origin Origin;
    public ushort Left, Right;

    /// <summary>Its own score, without its connection.</summary>
    public int Score;

    /// <summary>The edge before it on the best path.</summary>
    public int Previous;

    /// <summary>The next edge with the same end, or -1.</summary>
    public int Sibling;

    /// <summary>The score of the best path.</summary>
    public long Total;
}
