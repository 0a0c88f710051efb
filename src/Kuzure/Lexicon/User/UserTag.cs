using Kuzure.Models;

namespace Kuzure.Lexicon.User;

/// <summary>A tag that a user's word may have, under its names in several tag sets. See model/user/tags.tsv.</summary>
internal class UserTag
{
    // JUMAN's own names weigh most. Each part of a tag costs one, so that of equals the plainest wins.
    private const int OwnNameWeight = 32, OtherNameWeight = 8;

    private static readonly UserTag[] Invariables = [.. EmbeddedTable.Rows("user/tags.tsv").Select(Invariable)];

    private readonly string[] _own, _like;

    protected UserTag(string tag, string[] given, string[] like)
    {
        Tag = tag;
        Given = given;
        _own = [tag, given[0]];
        _like = like;
    }

    public static UserTag Person { get; } = Named([JumanSubTag.Person])!;

    public static UserTag Noun { get; } = Named([JumanTag.Noun])!;

    /// <summary>JUMAN's part of speech.</summary>
    public string Tag { get; }

    /// <summary>What follows the stem in the dictionary form.</summary>
    public virtual string Ending => "";

    /// <summary>The names that ask for it. The first is JUMAN's sub-tag or conjugation type.</summary>
    protected string[] Given { get; }

    /// <summary>The tag that does not conjugate which some names ask for, if any.</summary>
    public static UserTag? Named(string[] names) => Array.Find(Invariables, tag => tag.IsAskedFor(names));

    public bool IsAskedFor(IEnumerable<string> names) => names.Any(Given.Contains);

    /// <summary>How well a model's tag agrees with this one, by the names that they share.</summary>
    public int Likeness(PartOfSpeech pos)
    {
        string[] parts = pos.ToString().Split(',', '-');
        int Weight(string name) => name switch
        {
            "*" => 0,
            _ when _own.Contains(name) => OwnNameWeight,
            _ when Given.Contains(name) || _like.Contains(name) => OtherNameWeight,
            _ => 0,
        };

        return parts.Distinct().Sum(Weight) - parts.Length;
    }

    /// <summary>The likest of a model's paradigms that have an ending, or -1.</summary>
    public int Paradigm(SystemDictionary dictionary, string ending) => Enumerable.Range(0, dictionary.Paradigms.Length)
        .Where(i => dictionary.Utf16(dictionary.Paradigms[i].Ending).SequenceEqual(ending))
        .OrderByDescending(i => Likeness(dictionary.Tag(dictionary.Paradigms[i].Pos)))
        .FirstOrDefault(-1);

    protected static string[] Items(string[] row, int column) =>
        column < row.Length ? row[column].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];

    private static UserTag Invariable(string[] row) => new(row[0], [row[1], .. Items(row, 2)], Items(row, 3));
}
