using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Kuzure.Lucene.Tests;

internal sealed record Term(string Text, int Start, int End, string Type, int Increment)
{
    public static List<Term> Read(TokenStream stream) => Read(stream, out _);

    /// <summary>Consumes a stream as an indexer does, and checks what every stream owes its consumer.</summary>
    public static List<Term> Read(TokenStream stream, out int finalOffset)
    {
        using (stream)
        {
            var text = stream.GetAttribute<ICharTermAttribute>();
            var offset = stream.GetAttribute<IOffsetAttribute>();
            var type = stream.GetAttribute<ITypeAttribute>();
            var increment = stream.GetAttribute<IPositionIncrementAttribute>();
            var terms = new List<Term>();
            int end = 0;
            stream.Reset();
            while (stream.IncrementToken())
            {
                Assert.NotEqual(0, text.Length);
                Assert.InRange(offset.StartOffset, end, offset.EndOffset);
                Assert.InRange(increment.PositionIncrement, 1, 100_000);
                end = offset.EndOffset;
                terms.Add(new Term(text.ToString(), offset.StartOffset, end, type.Type, increment.PositionIncrement));

                // A later filter may leave anything in the attributes.
                text.Append("残り");
                increment.PositionIncrement = 1_000_000;
            }

            Assert.False(stream.IncrementToken());
            stream.End();
            finalOffset = offset.EndOffset;
            Assert.Equal(offset.StartOffset, finalOffset);
            Assert.True(finalOffset >= end);
            return terms;
        }
    }
}
