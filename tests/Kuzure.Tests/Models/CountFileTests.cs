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
    public void Variant_counts_of_format_2_open_whole()
    {
        using var file = Open("format-2-variants.counts");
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

    [Fact]
    public void Discovery_counts_of_format_1_give_their_katakana_words_to_a_word_finder()
    {
        using var file = Open("format-1-discovery.counts");
        var words = new WordFinder(Analyzer.Default).Find(DiscoveryCounts.Load(file), DiscoveryKinds.All, true);
        Assert.Equal([("バズる", 3L)], words.Select(word => (word.Lemma, word.Count)));
    }

    [Fact]
    public void Discovery_counts_of_format_2_open_whole()
    {
        using var file = Open("format-2-discovery.counts");
        var words = new WordFinder(Analyzer.Default).Find(DiscoveryCounts.Load(file), DiscoveryKinds.All);
        Assert.Equal([("ゾゲミ", 4L), ("ヌポる", 2L)], words.Select(word => (word.Lemma, word.Count)).Order());

        file.Position = 0;
        var katakana = new PredicateFinder(Analyzer.Default).Find(PredicateCounts.Load(file));
        Assert.Equal("ヌポる", Assert.Single(katakana).Lemma);
    }

    private static FileStream Open(string name) => File.OpenRead(Path.Join(AppContext.BaseDirectory, "Models", name));
}
