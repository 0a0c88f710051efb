using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Kuzure.IO;
using Kuzure.Variants;

namespace Kuzure.Native;

/// <summary>What a <c>kuzure_worker</c> stands for: a worker, with the memory of its input and its results.</summary>
internal sealed class Session(Analyzer analyzer, VariantFinder finder)
{
    private readonly Worker _worker = analyzer.CreateWorker();
    private readonly TokenTable _tokens = new();
    private readonly Utf8Buffer _output = new();
    private readonly PinnedText _result = new();
    private readonly PinnedList<nuint> _sentenceEnds = new();
    private char[] _chars = [];

    public CTokens Analyze(ReadOnlySpan<byte> utf8, bool many)
    {
        var texts = Decode(utf8);
        _tokens.Clear();
        foreach (var text in Split(texts, many))
        {
            _worker.Analyze(texts[text]);
            _tokens.Add(_worker);
        }

        return _tokens.Finish();
    }

    /// <summary>The reading of each text in a format, or with none its normal form.</summary>
    public CString Rewrite(ReadOnlySpan<byte> utf8, bool many, ReadingFormat? format)
    {
        var texts = Decode(utf8);
        _output.Clear();
        foreach (var text in Split(texts, many))
        {
            _worker.Analyze(texts[text]);
            _output.Append(format is null ? _worker.Normalized : _worker.Read(format.Value));
            _output.Append(0);
        }

        return _result.Set(_output.Written[..^1]);
    }

    public PinnedList<nuint> SentenceEnds(ReadOnlySpan<byte> utf8)
    {
        _sentenceEnds.Clear();
        nuint end = 0;
        foreach (string sentence in analyzer.SplitSentences(Decode(utf8).ToString()))
        {
            end += (nuint)Encoding.UTF8.GetByteCount(sentence);
            _sentenceEnds.Add(end);
        }

        return _sentenceEnds;
    }

    public CString FindVariants(ReadOnlySpan<byte> utf8)
    {
        _output.Clear();
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        foreach (var group in finder.Find(Decode(utf8).ToString()))
        {
            using (var json = new Utf8JsonWriter(_output, options))
            {
                VariantJson.Write(json, group);
            }

            _output.Append((byte)'\n');
        }

        return _result.Set(_output.Written);
    }

    public CString Unify(ReadOnlySpan<byte> utf8, bool includeDoubtful) =>
        _result.Set(finder.Unify(Decode(utf8).ToString(), includeDoubtful));

    // An empty separator is found nowhere, which leaves one text.
    private static MemoryExtensions.SpanSplitEnumerator<char> Split(ReadOnlySpan<char> texts, bool many) =>
        texts.Split(many ? "\0" : "");

    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> utf8)
    {
        if (_chars.Length < utf8.Length)
        {
            _chars = new char[Math.Max(utf8.Length, 2 * _chars.Length)];
        }

        var status = Utf8.ToUtf16(utf8, _chars, out int read, out int written, replaceInvalidSequences: false);
        return status == OperationStatus.Done
            ? _chars.AsSpan(0, written)
            : throw new BadArgumentException($"the text is not UTF-8: see the byte at offset {read}");
    }
}
