using Kuzure.Text.Folding;
using Kuzure.Text.Spans;

namespace Kuzure.Tests.Text;

/// <summary>In each row, ⟦ and ⟧ mark the spans that must be found.</summary>
public class ProtectedSpansTests
{
    [Theory]
    [InlineData("詳細は ⟦https://www.example.com/aaa?q=すごーい⟧ を見て")]
    [InlineData("⟦https://example.com/a⟧を見て")]
    [InlineData("(⟦https://example.com/wiki/東京_(x)⟧)です")]
    [InlineData("これ⟦http://example.com/⟧！⟦www.example.de⟧と⟦pic.example.com/aB3⟧.")]
    [InlineData("⟦ｈｔｔｐ：／／ｅｘａｍｐｌｅ．ｊｐ／⟧へ")]
    [InlineData("連絡は⟦taro.me+a@example.co.jp⟧まで")]
    public void Addresses_are_found(string row) => Check(row, SpanKind.Url);

    [Theory]
    [InlineData("⟦@すごーい_さん⟧ おはよう")]
    [InlineData("RT ⟦@taro_1⟧: ⟦＠hana⟧さんへ")]
    public void Mentions_are_found(string row) => Check(row, SpanKind.Mention);

    [Theory]
    [InlineData("⟦#たのしー⟧ ⟦＃ﾗｰﾒﾝ2杯⟧、うまい⟦#lunch⟧")]
    public void Hashtags_are_found(string row) => Check(row, SpanKind.Hashtag);

    [Theory]
    [InlineData("家族⟦👨‍👩‍👧‍👦⟧で𠮷野家へ⟦🇯🇵⟧⟦🇯🇵⟧")]
    [InlineData("⟦✨⟧⟦❤️⟧⟦1️⃣⟧⟦#️⃣⟧⟦👍🏽⟧☆♪")]
    public void Each_emoji_is_a_span(string row) => Check(row, SpanKind.Emoji);

    [Theory]
    [InlineData("よろしく⟦(^o^)/⟧")]
    [InlineData("すみません⟦m(_ _)m⟧")]
    [InlineData("わーい⟦ヽ(´▽`)/⟧やった")]
    [InlineData("どうも⟦^^;⟧ では⟦＾＾⟧")]
    [InlineData("⟦(*´艸`*)⟧ふふ")]
    [InlineData("悲しい⟦｡ﾟ(ﾟ´Д｀ﾟ)ﾟ｡⟧")]
    [InlineData("はい。⟦（´・ω・｀）⟧。")]
    [InlineData("⟦((((；ﾟДﾟ))))⟧こわい")]
    [InlineData("（いいね⟦(^^)⟧）")]
    [InlineData("⟦(T_T)⟧⟦(ToT)⟧⟦(>_<)⟧⟦(;_;)⟧⟦(・o・)⟧⟦(ΦωΦ)⟧⟦(><)⟧")]
    [InlineData("⟦٩(๑❛ᴗ❛๑)۶⟧ ⟦(๑•̀ㅂ•́)و✧⟧ ⟦( ˘ω˘ )⟧ ⟦ʕ•ᴥ•ʔ⟧")]
    [InlineData("⟦(・(ｪ)・)⟧くま")]
    [InlineData("⟦(๑´ڡ`๑)⟧ ⟦_(:3」∠)_⟧ ⟦(ーー;)⟧ ⟦(^з^)-☆⟧ ⟦( ᐛ )⟧")]
    [InlineData("⟦(・・;)⟧⟦(--#)⟧⟦φ(..)⟧⟦(Φ皿Φ)⟧ ⟦彡(ﾟ)(ﾟ)⟧")]
    [InlineData("では⟦(^^ゞ⟧また⟦(^_^;⟧です")]
    [InlineData("⟦(^^)⟧ノートと⟦(^^)ノシ⟧")]
    [InlineData("⟦(^^)⟧つまり⟦(^^)⟧ww")]
    [InlineData("つらい⟦>_<⟧ ごめん⟦＞＜⟧ ⟦:-)⟧")]
    public void Emoticons_are_found_with_their_arms(string row) => Check(row, SpanKind.Emoticon);

    [Theory]
    [InlineData("(笑)(1)(株)（ＡＢＣ）(?)(!?)(・・・)(※)(○○)()")]
    [InlineData("(a+b)(x, y)(x^2+y^2)(1-1)(0.0)(C++)(i--)(α, β)(Москва)(25°C)(Ａ・Ｂ・Ｃ)(TNT)")]
    [InlineData("(U.S.)(a.m.)(-1,-1)(ω=2)(`ls`)(「」)(一・二)注:D")]
    [InlineData("# これはコメントではない C#とF# #1 #3001のもの &#x3042;")]
    [InlineData("ライブ@渋谷 @100円 a@b @たろう今日はどこに行きますか")]
    [InlineData("readme.txt 3.14 Node.js 12:30 snake_case_name <b></b> orz")]
    [InlineData("C#で書く C++を学ぶ Q&Aを見る Node.jsとVue.js ASP.NETと.NET R&D AT&T I/O Wi-Fi (C#) (C++) (Q&A)")]
    public void Ordinary_text_has_no_span(string row) => Check(row, default);

    private static void Check(string row, SpanKind kind)
    {
        var text = new FoldedText();
        text.Load(string.Concat(row.Split('⟦', '⟧')));
        string marked = text.Chars.ToString();
        foreach (var span in Enumerable.Reverse(text.Protected.ToArray()))
        {
            marked = marked.Insert(span.End, "⟧").Insert(span.Start, "⟦");
        }

        Assert.Equal(row, marked);
        Assert.All(text.Protected.ToArray(), span => Assert.Equal(kind, span.Kind));
    }
}
