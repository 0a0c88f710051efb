using System.Text;
using Lucene.Net.Analysis.CharFilters;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Index;

namespace Kuzure.Lucene.Tests;

public class TokenizerTests
{
    [Theory]
    [InlineData("すげぇ～", "すごい")]
    [InlineData("すごーい", "すごい")]
    [InlineData("走った", "走る")]
    [InlineData("ｶﾞｯｺｳ", "ガッコウ")]
    [InlineData("ぁりがとぅ", "ありがとう")]
    public void A_term_is_the_lemma_of_the_normal_form_and_covers_the_word_as_typed(string text, string lemma)
    {
        var term = Assert.Single(Tokenize(text));
        Assert.Equal((lemma, 0, text.Length), (term.Text, term.Start, term.End));
    }

    [Fact]
    public void A_term_has_its_tag_as_its_type() => Assert.Equal(
        ["名詞-普通名詞", "助詞-格助詞", "動詞", "特殊-句点"],
        Tokenize("猫が走る。").Select(term => term.Type));

    [Fact]
    public void White_space_gives_no_term_but_counts_in_the_offsets()
    {
        var terms = Term.Read(new KuzureTokenizer(new StringReader(" 猫\r\n\u3000犬\t ")), out int finalOffset);
        Assert.Equal([("猫", 1, 2), ("犬", 5, 6)], terms.Select(term => (term.Text, term.Start, term.End)));
        Assert.Equal(8, finalOffset);
    }

    [Fact]
    public void Offsets_point_into_the_text_before_its_char_filters()
    {
        const string Html = "<p>&#x732B;が<b>すごーい</b></p><br>";
        var stripped = new HTMLStripCharFilter(new StringReader(Html));
        var terms = Term.Read(new KuzureTokenizer(stripped), out int finalOffset);
        Assert.Equal(["猫", "が", "すごい"], terms.Select(term => term.Text));
        Assert.Equal("&#x732B;", Html[terms[0].Start..terms[0].End]);
        Assert.StartsWith("すごーい", Html[terms[2].Start..terms[2].End], StringComparison.Ordinal);
        Assert.Equal(Html.Length, finalOffset);
    }

    [Fact]
    public void Offsets_follow_a_char_filter_that_lengthens_the_text()
    {
        var map = new NormalizeCharMap.Builder();
        map.Add("㍿", "株式会社");
        var mapped = new MappingCharFilter(map.Build(), new StringReader("㍿の猫"));
        var terms = Term.Read(new KuzureTokenizer(mapped));
        Assert.Equal(("猫", 2, 3), (terms[^1].Text, terms[^1].Start, terms[^1].End));
    }

    [Theory]
    [InlineData("きょーは図書館で走ったよ。\n")]
    [InlineData("きょーは図書館で走ったよ。")]
    [InlineData("図書館の𠮷と新聞の😀と")]
    public void A_long_reader_gives_the_same_terms_all_the_way(string piece)
    {
        const int Times = 1000;
        var once = Tokenize(piece);
        var expected = Enumerable.Range(0, Times)
            .Select(i => i * piece.Length)
            .SelectMany(shift => once.Select(term => (term.Text, term.Start + shift, term.End + shift)));
        var terms = Tokenize(string.Concat(Enumerable.Repeat(piece, Times)));
        Assert.Equal(expected, terms.Select(term => (term.Text, term.Start, term.End)));
    }

    [Fact]
    public void No_term_is_too_long_for_an_index()
    {
        string text = $"https://example.com/{new string('1', 33_000)}";
        var terms = Tokenize(text);
        Assert.Equal(text.Length, terms[^1].End);
        var byteCounts = terms.Select(term => Encoding.UTF8.GetByteCount(term.Text));
        Assert.All(byteCounts, bytes => Assert.InRange(bytes, 1, IndexWriter.MAX_TERM_LENGTH));
    }

    [Fact]
    public void The_first_term_comes_before_a_long_reader_is_read_to_its_end()
    {
        var reader = new StringReader(string.Concat(Enumerable.Repeat("猫と犬と", 100_000)));
        using var tokenizer = new KuzureTokenizer(reader);
        tokenizer.Reset();
        Assert.True(tokenizer.IncrementToken());
        Assert.Equal("猫", tokenizer.GetAttribute<ICharTermAttribute>().ToString());
        Assert.True(reader.ReadToEnd().Length > 390_000);
    }

    [Fact]
    public void A_tokenizer_left_half_way_starts_afresh_on_its_next_reader()
    {
        var tokenizer = new KuzureTokenizer(new StringReader("猫が走る。"));
        tokenizer.Reset();
        tokenizer.IncrementToken();
        tokenizer.Dispose();
        tokenizer.SetReader(new StringReader("犬"));
        Assert.Equal(Tokenize("犬"), Term.Read(tokenizer));
    }

    [Fact]
    public void Reading_without_a_reset_is_refused()
    {
        using var tokenizer = new KuzureTokenizer(new StringReader("猫"));
        Assert.Throws<InvalidOperationException>(() => tokenizer.IncrementToken());
    }

    private static List<Term> Tokenize(string text) => Term.Read(new KuzureTokenizer(new StringReader(text)));
}
