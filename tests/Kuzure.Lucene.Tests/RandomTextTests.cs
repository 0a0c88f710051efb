using System.Text;
using Lucene.Net.Analysis;

namespace Kuzure.Lucene.Tests;

/// <summary>The contract of a <see cref="TokenStream"/>, on seeded random text.</summary>
public class RandomTextTests
{
    private static readonly string[] Pieces =
    [
        "すげぇ～", "走ってたー", "ちゃう", "どっか", "図書館", "ｶﾞｯｺｳ", "か\u3099", "ー", "っ", "。", "！",
        " ", "\u3000", "\r\n", "\0", "*", "w", "１２", "𠮷", "👨‍👩‍👧", "https://example.com/a", "(^_^)",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 2)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Terms_depend_on_the_text_alone(int seed)
    {
        var random = new Random(seed);
        using var reused = new KuzureAnalyzer();
        for (int i = 0; i < 90; i++)
        {
            string text = RandomText(random, i % 30 == 0 ? 12_000 : 60);
            using var fresh = new KuzureAnalyzer();
            var expected = Term.Read(fresh.GetTokenStream("text", text), out int finalOffset);
            Assert.Equal(text.Length, finalOffset);
            Assert.Equal(expected, Term.Read(reused.GetTokenStream("text", new Trickle(text, random))));

            var shifted = Term.Read(reused.GetTokenStream("text", new Shift(new StringReader(text))), out finalOffset);
            Assert.Equal(expected.Select(term => term with { Start = 2 * term.Start, End = 2 * term.End }), shifted);
            Assert.Equal(2 * text.Length, finalOffset);

            // The next round shows that a reader's failure leaves nothing behind.
            var failing = new Trickle(text, random, failsAtEnd: true);
            Assert.Throws<IOException>(() => Term.Read(reused.GetTokenStream("text", failing)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Nothing_but_white_space_is_lost_and_no_character_is_split(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 10; i++)
        {
            string text = RandomText(random, 12_000).ReplaceLineEndings(i % 2 == 0 ? "" : "\n");
            int end = 0;
            var tokenizer = new KuzureTokenizer(new StringReader(text), Analyzer.Default.WithLevel(Level.None));
            foreach (var term in Term.Read(tokenizer))
            {
                Assert.True(text.AsSpan(end..term.Start).IsWhiteSpace());
                Assert.False(char.IsSurrogatePair(text, term.End - 1));
                end = term.End;
            }

            Assert.True(text.AsSpan(end).IsWhiteSpace());
        }
    }

    [Fact]
    public void Threads_can_share_an_analyzer()
    {
        var random = new Random(0);
        using var analyzer = new KuzureAnalyzer();
        string[] texts = [.. Enumerable.Range(0, 400).Select(_ => RandomText(random, 200))];
        List<Term> Terms(string text) => Term.Read(analyzer.GetTokenStream("text", text));
        var inParallel = texts.AsParallel().AsOrdered().WithDegreeOfParallelism(4).Select(Terms).ToList();
        Assert.Equal(texts.Select(Terms), inParallel);
    }

    private static string RandomText(Random random, int longest)
    {
        var text = new StringBuilder();
        for (int length = random.Next(longest); text.Length < length;)
        {
            string piece = random.Next(4) switch
            {
                0 => ((char)random.Next(0x10000)).ToString(),
                1 => ((char)random.Next('ぁ', 'ヿ')).ToString(),
                _ => Pieces[random.Next(Pieces.Length)],
            };
            text.Insert(text.Length, piece, random.Next(200) == 0 ? random.Next(longest / 2) : 1);
        }

        return text.ToString();
    }

    /// <summary>Hands out a few characters at a time.</summary>
    private sealed class Trickle(string text, Random random, bool failsAtEnd = false) : StringReader(text)
    {
        public override int Read(char[] buffer, int index, int count) => failsAtEnd && Peek() < 0
            ? throw new IOException()
            : base.Read(buffer, index, Math.Min(count, random.Next(1, 9)));
    }

    /// <summary>Leaves the text alone and doubles every offset.</summary>
    private sealed class Shift(TextReader input) : CharFilter(input)
    {
        public override int Read(char[] buffer, int index, int count) => m_input.Read(buffer, index, count);

        protected override int Correct(int currentOff) => 2 * currentOff;
    }
}
