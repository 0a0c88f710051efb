using System.Runtime.CompilerServices;
using Kuzure.Models;
using Kuzure.Tests.Cli;

namespace Kuzure.Tests.Models;

/// <summary>Each test keeps one thing alone, and forces collections before it reads it.</summary>
public sealed class ModelLifetimeTests : IDisposable
{
    private static readonly byte[] Bytes = ModelFileTests.Fixture("format-1-trained");

    private readonly ScratchFolder _folder = new();
    private readonly string _path;

    public ModelLifetimeTests() => _path = _folder.Write("model.kzm", Bytes);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_token_view_outlives_its_analyzer_and_its_worker()
    {
        var token = FirstToken("作ろう");
        Collect();
        Assert.Equal(("作る", "動詞"), (token.Lemma.ToString(), token.Pos.Tag));
    }

    [Fact]
    public void A_table_keeps_its_memory()
    {
        var table = Strings();
        byte[] before = table.Span.ToArray();
        Collect();
        Assert.Equal(before, table.Span.ToArray());
    }

    [Fact]
    public void A_bare_span_keeps_its_memory()
    {
        var span = SpanOfStrings();
        byte[] before = span.ToArray();
        Collect();
        Assert.Equal(before, span.ToArray());
    }

    [Fact]
    public void A_model_in_use_may_be_overwritten()
    {
        var analyzer = Analyzer.Load(_path);
        File.WriteAllBytes(_path, []);
        Assert.Equal("作る", analyzer.Analyze("作ろう")[0].Lemma);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenView FirstToken(string text)
    {
        var worker = Analyzer.Load(_path).CreateWorker();
        worker.Analyze(text);
        return worker[0];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Table<byte> Strings() => ModelFile.Open(_path).Section<byte>(Sections.Utf8);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<byte> SpanOfStrings() => Strings().Span;

    // Freed memory often still holds its bytes, so it is written over.
    private static void Collect()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        List<byte[]> litter = [];
        for (int i = 0; i < 64; i++)
        {
            litter.Add(GC.AllocateUninitializedArray<byte>(Bytes.Length, pinned: true));
            litter[i].AsSpan().Fill(0xFF);
        }
    }
}
