using System.Text;
using System.Text.Json;
using Kuzure.Readings;

namespace Kuzure.Server.Answers;

/// <summary>The JSON of a text with its readings.</summary>
internal sealed class ReadingJson(Utf8JsonWriter json) : IRubySink
{
    // Text that needs no furigana, gathered so that it makes one piece.
    private readonly StringBuilder _plain = new();

    /// <summary>Writes one object, for the text that the worker last analysed.</summary>
    public void Write(string text, Worker worker, ReadingFormat format)
    {
        json.WriteStartObject();
        json.WriteString("text"u8, text);
        json.WriteString("reading"u8, worker.Read(format));
        json.WriteStartArray("pieces"u8);
        worker.Details.Ruby.Write(this);
        EndPlain();
        json.WriteEndArray();
        json.WriteEndObject();
    }

    public void Plain(ReadOnlySpan<char> text) => _plain.Append(text);

    public void Ruby(ReadOnlySpan<char> text, ReadOnlySpan<char> kana)
    {
        if (ReadingWriter.HasFurigana(text, kana))
        {
            EndPlain();
            WritePiece(text, kana);
        }
        else
        {
            Plain(text);
        }
    }

    private void EndPlain()
    {
        if (_plain.Length > 0)
        {
            WritePiece(_plain.ToString(), "");
            _plain.Clear();
        }
    }

    private void WritePiece(ReadOnlySpan<char> text, ReadOnlySpan<char> furigana)
    {
        json.WriteStartObject();
        json.WriteString("text"u8, text);
        json.WriteString("furigana"u8, furigana);
        json.WriteEndObject();
    }
}
