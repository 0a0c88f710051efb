using Kuzure.Discovery.Katakana;

namespace Kuzure.Tests.Discovery;

public class PredicateCountsTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void Shards_merged_in_any_order_equal_the_whole(int shards)
    {
        string[] lines = Varied(6000);
        var parts = lines.Index()
            .GroupBy(line => line.Index % shards, line => line.Item)
            .Select(part => Saved(Count(part)))
            .ToList();
        foreach (var order in (IEnumerable<byte[]>[])[parts, Enumerable.Reverse(parts)])
        {
            var merged = new PredicateCounts();
            foreach (byte[] part in order)
            {
                merged.Merge(PredicateCounts.Load(new MemoryStream(part)));
            }

            Assert.Equal(Saved(Count(lines)), Saved(merged));
        }
    }

    [Fact]
    public void A_stem_keeps_a_bounded_number_of_contexts_and_its_exact_count()
    {
        var tally = Count(Varied(20000)).Stems["ヌポ"];
        Assert.Equal((StemTally.MostContexts, 20000, 20000), (tally.Contexts().Length, tally.Total, tally.Uses.Ra));
    }

    [Fact]
    public void Damaged_counts_are_refused()
    {
        byte[] bytes = Saved(Count(Varied(10)));
        bytes[^1] ^= 1;
        var error = Assert.Throws<KuzureException>(() => PredicateCounts.Load(new MemoryStream(bytes)));
        Assert.Contains("damaged", error.Message, StringComparison.Ordinal);
    }

    // Far more contexts than a stem keeps, each in several different lines.
    private static string[] Varied(int lines)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, lines).Select(i => $"{i}はヌポる{ThreeKana()}")];

        string ThreeKana() => new(random.GetItems<char>("かきくけこさしすせそたち", 3));
    }

    private static PredicateCounts Count(IEnumerable<string> lines)
    {
        var counts = new PredicateCounts();
        counts.Add(string.Join('\n', lines));
        return counts;
    }

    private static byte[] Saved(PredicateCounts counts)
    {
        using var stream = new MemoryStream();
        counts.Save(stream);
        return stream.ToArray();
    }
}
