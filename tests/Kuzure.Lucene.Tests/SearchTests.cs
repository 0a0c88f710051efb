using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Kuzure.Lucene.Tests;

public sealed class SearchTests : IDisposable
{
    private static readonly string[] Posts =
        ["この景色すげぇ～", "すごーい！全部できたの？", "さっきまで公園を走ってたー", "駅から公園まで歩いた"];

    private readonly KuzureAnalyzer _analyzer = new();
    private readonly RAMDirectory _directory = new();

    public SearchTests()
    {
        using var writer = new IndexWriter(_directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, _analyzer));
        foreach (string post in Posts)
        {
            writer.AddDocument([new TextField("text", post, Field.Store.NO)]);
        }
    }

    [Theory]
    [InlineData("すごい", "この景色[すげぇ～]", "[すごーい]！全部できたの？")]
    [InlineData("すっごい", "この景色[すげぇ～]", "[すごーい]！全部できたの？")]
    [InlineData("走る", "さっきまで公園を[走って]たー")]
    [InlineData("公園を走る", "さっきまで[公園]を[走って]たー")]
    [InlineData("泳ぐ")]
    public void A_search_finds_and_highlights_each_spelling_and_form(string search, params string[] expected)
    {
        using var reader = DirectoryReader.Open(_directory);
        var query = new QueryBuilder(_analyzer).CreatePhraseQuery("text", search);
        var highlighter = new Highlighter(new SimpleHTMLFormatter("[", "]"), new QueryScorer(query));
        var found = new IndexSearcher(reader).Search(query, 10).ScoreDocs.Select(hit => hit.Doc).Order();
        Assert.Equal(expected, found.Select(doc => highlighter.GetBestFragment(_analyzer, "text", Posts[doc])));
    }

    public void Dispose()
    {
        _directory.Dispose();
        _analyzer.Dispose();
    }
}
