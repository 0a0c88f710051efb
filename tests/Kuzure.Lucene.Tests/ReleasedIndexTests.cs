using System.Globalization;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Kuzure.Lucene.Tests;

/// <summary>The folder <c>index-0.1.0</c> was written by that release's <see cref="KuzureAnalyzer"/>.</summary>
public sealed class ReleasedIndexTests : IDisposable
{
    private readonly FSDirectory _released = FSDirectory.Open("index-0.1.0");

    [Theory]
    [InlineData("すごい", 0)]
    [InlineData("凄い", 3)]
    [InlineData("公園を走る", 1)]
    [InlineData("好きだ", 2)]
    [InlineData("サーバ", 2)]
    [InlineData("lucene", 4)]
    [InlineData("#今日の晩ごはん", 5)]
    [InlineData("静かな店でお茶を飲む", 6)]
    [InlineData("ネコ", 7)]
    public void The_analyzer_that_wrote_an_index_still_searches_it(string search, int expected)
    {
        using var analyzer = new KuzureAnalyzer();
        Assert.Equal([expected], Found(_released, new QueryBuilder(analyzer).CreatePhraseQuery("text", search)));
    }

    [Fact]
    public void Its_stored_text_moves_to_an_index_of_keys()
    {
        using var analyzer = new KuzureKeyAnalyzer();
        using var moved = new RAMDirectory();
        using (var old = DirectoryReader.Open(_released))
        using (var writer = new IndexWriter(moved, new IndexWriterConfig(LuceneVersion.LUCENE_48, analyzer)))
        {
            for (int doc = 0; doc < old.MaxDoc; doc++)
            {
                string text = old.Document(doc).Get("text", CultureInfo.InvariantCulture);
                writer.AddDocument([new TextField("text", text, Field.Store.YES)]);
            }
        }

        Assert.Equal([2, 7], Found(moved, new QueryBuilder(analyzer).CreatePhraseQuery("text", "ネコ")));
    }

    public void Dispose() => _released.Dispose();

    private static int[] Found(BaseDirectory directory, Query query)
    {
        using var reader = DirectoryReader.Open(directory);
        return [.. new IndexSearcher(reader).Search(query, 10).ScoreDocs.Select(hit => hit.Doc).Order()];
    }
}
