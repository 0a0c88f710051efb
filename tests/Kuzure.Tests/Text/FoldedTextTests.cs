using System.Globalization;
using Kuzure.Text.Folding;
using Kuzure.Text.Spans;

namespace Kuzure.Tests.Text;

public class FoldedTextTests
{
    [Theory]
    [InlineData("ｶﾞｲﾄﾞﾌﾞｯｸを買った", "ガイドブックを買った")]
    [InlineData("｢ﾊﾟｰﾃｨｰ｣､ｳﾞｧ･ｱﾞ｡", "「パーティー」、ヴァ・ア。")]
    [InlineData("か\u3099っこうのヘ\u309Aン", "がっこうのペン")]
    [InlineData("やった！！！！", "やった！！")]
    [InlineData("え！！！？？？ほんと???", "え！！？？ほんと??")]
    [InlineData("草wwww生えるｗｗｗ", "草ww生えるｗｗ")]
    [InlineData("それはNGwwww", "それはNGww")]
    [InlineData("ペロペロペロペロ", "ペロペロ")]
    [InlineData("ﾍﾟﾛﾍﾟﾛﾍﾟﾛする", "ペロペロする")]
    [InlineData("まってまってまってよ", "まってまってよ")]
    [InlineData("悪霊退散☆悪霊退散☆悪霊退散☆悪霊退散☆だ", "悪霊退散☆悪霊退散☆だ")]
    [InlineData("無駄無駄無駄無駄", "無駄無駄")]
    [InlineData("ﾔｯﾀ(ﾟ∀ﾟ)ﾉ ｲｲﾈ", "ヤッタ(ﾟ∀ﾟ)ﾉ イイネ")]
    public void Width_composition_and_repeats_are_folded(string line, string folded) =>
        Assert.Equal(folded, Load(line).Chars.ToString());

    [Theory]
    [InlineData("")]
    [InlineData("すもももももももものうち")]
    [InlineData("きたーーーーーー")]
    [InlineData("1000000円。。。・・・………笑笑笑😀😀😀")]
    [InlineData("awwww www.example WWWの歴史")]
    [InlineData("該当なし 該当なし 該当なし 走る、走る、走る、一〇一〇一〇")]
    [InlineData("りんご100円りんご100円りんご100円")]
    [InlineData("痛い！痛い！痛い！痛い！痛い！痛い！")]
    [InlineData("？！？！？！ＰＣとPC")]
    [InlineData("#ﾍﾟﾛﾍﾟﾛﾍﾟﾛ https://example.com/wwww???a")]
    public void Other_text_stays(string line)
    {
        var text = Load(line);
        Assert.True(text.IsUnchanged);
        Assert.Equal(line, text.Chars.ToString());
    }

    [Fact]
    public void Repeats_of_kana_can_be_left_to_the_lattice()
    {
        var text = new FoldedText { CutsKanaRepeats = false };
        text.Load("！！！たまたまたまご😀ﾍﾟﾛﾍﾟﾛﾍﾟﾛﾍﾟﾛwww #まてまてまて");
        Assert.Equal("！！たまたまたまご😀ペロペロペロペロww #まてまてまて", text.Chars.ToString());
        Assert.Equal([new Repeat(2, 2, 3), new Repeat(11, 2, 4)], text.UncutRepeats.ToArray());
        text.Apply([new(2, 4, "")]);
        Assert.Equal([new Repeat(9, 2, 4)], text.UncutRepeats.ToArray());
    }

    [Fact]
    public void A_long_unit_is_cut_wherever_it_starts()
    {
        const string Letters = "いろはにほへとちりぬるをわかよたれそつねならむうゐ";
        var text = new FoldedText { CutsKanaRepeats = false };
        for (int length = Repeat.LongestShortUnit + 1; length <= Letters.Length; length++)
        {
            for (int start = 0; start < 10; start++)
            {
                string before = new('あ', start), unit = Letters[..length];
                text.Load(before + unit + unit + unit);
                Assert.Equal(start + (length * (length <= Repeats.LongestUnit ? 2 : 3)), text.Length);
            }
        }
    }

    [Fact]
    public void Deleted_characters_belong_to_the_one_before() =>
        Assert.Equal([0, 2, 3, 6, 7], Offsets(Load("ｶﾞ!!!!あ")));

    [Fact]
    public void Edits_keep_the_map_and_the_spans()
    {
        var text = Load("見てるー😀ね");
        text.Apply([new(2, 2, "い"), new(3, 4, ""), new(7, 7, "え")]);
        Assert.Equal("見ている😀ねえ", text.Chars.ToString());
        Assert.Equal([0, 1, 2, 2, 4, 5, 6, 7, 7], Offsets(text));
        Assert.Equal([new ProtectedSpan(4, 6, SpanKind.Emoji)], text.Protected.ToArray());
        Assert.Equal([5], text.Joins.ToArray());
    }

    [Fact]
    public void An_edit_that_would_empty_the_line_or_touch_a_span_is_skipped()
    {
        var text = Load("ーー");
        text.Apply([new(0, 1, ""), new(1, 2, "")]);
        Assert.Equal("ー", text.Chars.ToString());
        text.Load("#たのしー");
        text.Apply([new(4, 5, "い")]);
        Assert.True(text.IsUnchanged);
    }

    [Fact]
    public void The_map_the_spans_and_the_joins_hold_on_arbitrary_text()
    {
        string[] pieces =
        [
            "あ", "ペロ", "ｶ", "ﾞ", "ﾟ", "\u3099", "\u0301", "\u200D", "\uFE0F", "\u0600", "\uD83D", "\uDE00",
            "👨", "🇯", "𠮷", "ᄀ", "ᅡ", "(", ")", "^", "_", "ω", "!", "w", "@", "#", ".", "com", "http://", "=",
            " ", "\0", "m", "ヽ", "ノ", "｡", ";", ":", ">", "<", "(^^)", "゛", "゜", "か", "は", "ゝ", "ゞ", "⽇", "\u200B",
        ];
        var random = new Random(1);
        var text = new FoldedText();
        for (int round = 0; round < 20_000; round++)
        {
            string line = string.Concat(random.GetItems(pieces, random.Next(1, 14)));
            text.Load(line);
            int at = random.Next(text.Length);
            text.Apply(round % 2 == 0 ? [] : [new(at, at + random.Next(2), "いう"[random.Next(3)..])]);

            int[] offsets = Offsets(text), boundaries = [.. StringInfo.ParseCombiningCharacters(line), line.Length];
            Assert.Equal((0, line.Length), (offsets[0], offsets[^1]));
            Assert.Equal(offsets.Order(), offsets);
            var joins = Enumerable.Range(0, text.Length).Where(i => !boundaries.Contains(offsets[i]));
            Assert.Equal(joins, text.Joins.ToArray());
            int floor = 0;
            foreach (var (start, end, _) in text.Protected)
            {
                Assert.True(floor <= start && start < end, line);
                Assert.Contains(text.Chars[start..end].ToString(), line, StringComparison.Ordinal);
                bool isOnBoundaries = boundaries.Contains(offsets[start]) && boundaries.Contains(offsets[end]);
                Assert.True(round % 2 == 1 || isOnBoundaries, line);
                floor = end;
            }
        }
    }

    [Fact]
    public void A_warm_buffer_allocates_nothing()
    {
        const string Line = "ｶﾞｯｺｳ！！！(^o^)/ https://example.com #タグ 👨‍👩‍👧 ペロペロペロ";
        var text = Load(Line);
        text.Load(Line);
        long before = GC.GetAllocatedBytesForCurrentThread();
        text.Load(Line);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static FoldedText Load(string line)
    {
        var text = new FoldedText();
        text.Load(line);
        return text;
    }

    private static int[] Offsets(FoldedText text) =>
        [.. Enumerable.Range(0, text.Length + 1).Select(text.SourceOffset)];
}
