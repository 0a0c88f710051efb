namespace Kuzure.Training.Scoring;

/// <summary>What the analyser gave where something else was wanted.</summary>
internal readonly record struct Mistake(string Kind, string Given, string Wanted);

/// <summary>Counts mistakes, and keeps the first example of each.</summary>
internal sealed class Mistakes
{
    private readonly OrderedDictionary<Mistake, (int Count, string Example)> _seen = [];

    public void Add(string kind, string given, string wanted, string example = "")
    {
        var mistake = new Mistake(kind, given, wanted);
        _seen[mistake] = _seen.TryGetValue(mistake, out var seen) ? (seen.Count + 1, seen.Example) : (1, example);
    }

    public IEnumerable<(Mistake Mistake, int Count, string Example)> Commonest(int count) =>
        _seen.OrderByDescending(seen => seen.Value.Count)
            .Take(count)
            .Select(seen => (seen.Key, seen.Value.Count, seen.Value.Example));
}
