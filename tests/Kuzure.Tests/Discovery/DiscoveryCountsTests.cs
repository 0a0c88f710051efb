using Kuzure.Discovery.Sampling;

namespace Kuzure.Tests.Discovery;

public class DiscoveryCountsTests
{
    // About a tenth of what the lines below need.
    private const long SmallBudget = 20_000;

    private static readonly string[] Lines =
        [.. Enumerable.Range(0, 1000).SelectMany(i => Sentences.OfNoun("ゾゲミ").Select(line => $"{i % 900}、{line}"))];

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(40)]
    public void Thinned_shards_merged_in_any_order_equal_the_whole(int shards)
    {
        var parts = Lines.Chunk(Lines.Length / shards).Select(part => Saved(Count(part))).ToList();
        foreach (var order in (IEnumerable<byte[]>[])[parts, Enumerable.Reverse(parts)])
        {
            var merged = Count([]);
            foreach (byte[] part in order)
            {
                merged.Merge(DiscoveryCounts.Load(new MemoryStream(part)));
            }

            Assert.Equal(Saved(Count(Lines)), Saved(merged));
        }
    }

    [Fact]
    public void A_thinned_sample_is_bounded_and_estimates_the_count()
    {
        var counts = Count(Lines);
        Assert.InRange(counts.Sample.Lines().Length, 300, 500);
        var word = Assert.Single(new WordFinder(Analyzer.Default).Find(counts, DiscoveryKinds.Nouns));
        Assert.InRange(word.Count, 0.85 * Lines.Length, 1.15 * Lines.Length);
    }

    [Fact]
    public void A_long_line_and_half_a_surrogate_pair_survive_saving()
    {
        byte[] saved = Saved(Count(["あ\uD842い", "あ" + string.Concat(Enumerable.Repeat("𠮷", 1200))]));
        var loaded = DiscoveryCounts.Load(new MemoryStream(saved));
        Assert.Equal(saved, Saved(loaded));
        Assert.Equal(1200, loaded.Sample.Lines().Sum(line => line.Count * line.Text.AsSpan().Count("𠮷")));
    }

    private static DiscoveryCounts Count(IEnumerable<string> lines)
    {
        var counts = new DiscoveryCounts(new PredicateCounts(), new LineSample(SmallBudget));
        counts.Add(string.Join('\n', lines));
        return counts;
    }

    private static byte[] Saved(DiscoveryCounts counts)
    {
        using var stream = new MemoryStream();
        counts.Save(stream);
        return stream.ToArray();
    }
}
