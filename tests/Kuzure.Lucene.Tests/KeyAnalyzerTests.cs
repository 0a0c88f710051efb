using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace Kuzure.Lucene.Tests;

public sealed class KeyAnalyzerTests : IDisposable
{
    private readonly KuzureKeyAnalyzer _analyzer = new();

    [Theory]
    [InlineData("好き", "猫が[好きです]")]
    [InlineData("好き", "これが[すきです]")]
    [InlineData("好き", "猫が大[好き]")]
    [InlineData("猫が好き", "[ネコ]が[好きだった]")]
    [InlineData("凄い", "この景色[すげぇ～]")]
    [InlineData("サーバー", "[ｻｰﾊﾞ]が落ちた")]
    [InlineData("引越", "来月の[引っ越し]")]
    [InlineData("引っ越し", "先月[引っ越した]")]
    [InlineData("お勧め", "店長の[オススメ]")]
    [InlineData("1000円", "[千][円]で買った")]
    [InlineData("空港まで行く", "[空港]まで[いって]")]
    [InlineData("いって", "空港まで[いって]")]
    [InlineData("ご飯", "#今日の[ごはん] です")]
    [InlineData("今日のご飯", "#[今日のごはん] です")]
    [InlineData("taro", "@[Taro]_123 おはよう")]
    [InlineData("example.com", "https://www.[example.com]/a を見た")]
    [InlineData("猫", "https://example.com/wiki/[%E7%8C%AB] を見た")]
    [InlineData("iphone", "[iPhone]15を買った")]
    [InlineData("iPhone 15 を買う", "[iPhone][15]を[買った]")]
    [InlineData("iPhone15", "[ＩＰＨＯＮＥ] [15]が欲しい")]
    [InlineData("ビタミンC", "[ビタミン][c]を飲む")]
    [InlineData("レシピ", "ホットケーキミックス[レシピ]")]
    public void A_phrase_query_finds_a_word_however_it_is_spelled(string search, string marked)
    {
        string text = marked.Replace("[", "").Replace("]", "");
        var query = Query(search);
        Assert.True(Finds(query, text));

        var highlighter = new Highlighter(new SimpleHTMLFormatter("[", "]"), new QueryScorer(query));
        string highlighted = highlighter.GetBestFragment(_analyzer, "text", text);
        Assert.Equal(marked.Replace("][", ""), highlighted.Replace("][", ""));
    }

    [Theory]
    [InlineData("橋", "箸で食べる")]
    [InlineData("ビル", "ビールを飲む")]
    [InlineData("言う", "空港までいって")]
    [InlineData("大好き", "猫が好き")]
    [InlineData("ランプ", "トランプをする")]
    [InlineData("iPhone15", "iPhone14を15台")]
    [InlineData("T", "残念(T_T)")]
    public void A_phrase_query_finds_no_other_word(string search, string text) =>
        Assert.False(Finds(Query(search), text));

    [Fact]
    public void A_compound_spans_the_positions_of_its_parts()
    {
        using var stream = _analyzer.GetTokenStream("text", "猫が大好きだ");
        var (text, offset) = (stream.GetAttribute<ICharTermAttribute>(), stream.GetAttribute<IOffsetAttribute>());
        var increment = stream.GetAttribute<IPositionIncrementAttribute>();
        var length = stream.GetAttribute<IPositionLengthAttribute>();
        List<string> terms = [];
        for (stream.Reset(); stream.IncrementToken();)
        {
            string place = $"{offset.StartOffset}-{offset.EndOffset}";
            terms.Add($"{text} {place} +{increment.PositionIncrement} x{length.PositionLength}");
        }

        Assert.Equal(["猫 0-1 +1 x1", "大好き 2-6 +2 x2", "大 2-3 +0 x1", "好き 3-5 +1 x1"], terms);
    }

    // With offsets in the postings, Lucene refuses any that go backwards.
    [Fact]
    public void Random_text_is_indexed_with_offsets_and_finds_itself()
    {
        string[] pieces =
        [
            "#", "@", "猫", "だいすき", "ｽﾏﾎｹｰｽ", "お", "勧め", "iPhone", "15", "-", ".", "%E7%8C", "%20", "https://a.jp/",
            " ", "\n", "ー", "っ", "𠮷", "\uFE0F", "セキュリティー", "ソフト", "いって", "引越した", "(", "İ",
        ];
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            string text = string.Concat(random.GetItems(pieces, i % 100 == 0 ? 3000 : 8));
            Assert.True(Finds(text.Length < 100 && Query(text) is { } query ? query : new MatchAllDocsQuery(), text));
        }
    }

    public void Dispose() => _analyzer.Dispose();

    private Query Query(string search) => new QueryBuilder(_analyzer).CreatePhraseQuery("text", search);

    private bool Finds(Query query, string text)
    {
        using var directory = new RAMDirectory();
        using (var writer = new IndexWriter(directory, new IndexWriterConfig(LuceneVersion.LUCENE_48, _analyzer)))
        {
            var type = new FieldType(TextField.TYPE_NOT_STORED)
            {
                IndexOptions = IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS,
            };
            writer.AddDocument([new Field("text", text, type)]);
        }

        using var reader = DirectoryReader.Open(directory);
        return new IndexSearcher(reader).Search(query, 1).TotalHits == 1;
    }
}
