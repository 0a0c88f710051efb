namespace Kuzure.Tests.Models;

/// <summary>Count files as users may have stored them. Like the models beside them, they are never rebuilt.</summary>
public class CountFileTests
{
    [Fact]
    public void Variant_counts_of_format_1_open_whole()
    {
        using var file = Open("format-1-variants.counts");
        var group = Assert.Single(VariantFinder.Default.Find(VariantCounts.Load(file)));
        Assert.Equal([("サーバー", 2), ("サーバ", 1)], group.Forms.Select(form => (form.Text, form.Count)));
        Assert.Equal(new VariantPlace("f.txt", 1, 17), Assert.Single(group.Forms[1].Places));
    }

    [Fact]
    public void Discovery_counts_of_format_1_open_whole()
    {
        using var file = Open("format-1-discovery.counts");
        var counts = PredicateCounts.Load(file);
        var word = Assert.Single(new PredicateFinder(Analyzer.Default).Find(counts, includeKnown: true));
        Assert.Equal(("バズる", 3, "これはバズる。バズった。バズりたい"), (word.Lemma, word.Count, word.Example));
    }

    private static FileStream Open(string name) => File.OpenRead(Path.Join(AppContext.BaseDirectory, "Models", name));
}
