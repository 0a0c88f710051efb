using Kuzure.Keys;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Keys;

/// <summary>What <c>model/key-rulings.tsv</c> says, where the dictionaries are wrong or silent.</summary>
internal sealed class KeyRulings
{
    private readonly HashSet<ClassedSpelling> _apart = [];
    private readonly Dictionary<ClassedSpelling, ClassedSpelling> _leaders = [];

    public KeyRulings(Tables tables)
    {
        foreach (var row in tables.ReadOrBuiltIn("key-rulings.tsv", 3))
        {
            if (row[0] is not ("same" or "apart") || !Enum.TryParse(row[1], out WordClass wordClass))
            {
                throw row.Bad("a row starts with same or apart, and then a class of keys/classes.tsv");
            }

            foreach (string item in row.Items(2))
            {
                ClassedSpelling[] spellings =
                    [.. item.Split('/').Select(text => ClassedSpelling.Of(PlainSpelling.Of(text), wordClass))];
                if (row[0] == "apart")
                {
                    _apart.Add(spellings[0]);
                }

                foreach (var follower in spellings[1..])
                {
                    bool leads = follower == spellings[0] || _leaders.ContainsValue(follower);
                    if (leads || !_leaders.TryAdd(follower, spellings[0]))
                    {
                        throw row.Bad($"{follower.Text} has been ruled on already");
                    }
                }
            }
        }
    }

    public IEnumerable<ClassedSpelling> Spellings => _apart.Concat(_leaders.Keys).Concat(_leaders.Values);

    public bool StaysApart(ClassedSpelling spelling) => _apart.Contains(spelling);

    /// <summary>The spelling whose word this one joins, if it has been ruled on.</summary>
    public ClassedSpelling? Leader(ClassedSpelling spelling) =>
        _leaders.TryGetValue(spelling, out var leader) ? leader : null;
}
