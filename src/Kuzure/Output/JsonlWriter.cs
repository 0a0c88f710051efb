using Kuzure.IO;

namespace Kuzure.Output;

/// <summary>
/// Writes a worker's result as the object of the <c>jsonl</c> format. It has caches, so it serves one thread and one
/// model.
/// </summary>
internal sealed class JsonlWriter
{
    // Each tag with the fixed text on both sides of it, so that a token takes few copies.
    private readonly TagCache _tags = new(pos => Encode(""","pos":""", pos, ",\"lemma\":\""));
    private readonly TagCache _knownEnds = new(pos => Encode("\",\"normalPos\":", pos, ""","unknown":false"""));
    private readonly TagCache _unknownEnds = new(pos => Encode("\",\"normalPos\":", pos, ""","unknown":true"""));
    private readonly WordCache _words;

    public JsonlWriter() => _words = new WordCache(WriteWord);

    /// <summary>Writes one object, with no line end.</summary>
    /// <param name="text">The text that the worker last analysed.</param>
    /// <param name="worker">The worker.</param>
    /// <param name="output">Where to write.</param>
    public void Write(ReadOnlySpan<char> text, Worker worker, Utf8Buffer output)
    {
        output.Append("""{"text":"""u8);
        output.AppendQuoted(text);
        output.Append((byte)',');
        WriteResult(text, worker, output);
        output.Append((byte)'}');
    }

    /// <summary>
    /// Writes the members <c>normalized</c> and <c>tokens</c>, for an object that the caller opens and closes.
    /// </summary>
    public void WriteResult(ReadOnlySpan<char> text, Worker worker, Utf8Buffer output)
    {
        output.Append("\"normalized\":"u8);
        output.AppendQuoted(worker.Normalized);
        output.Append(""","tokens":["""u8);
        bool hasSurrogates = text.ContainsAnyInRange('\uD800', '\uDFFF');
        for (int i = 0, offset = 0; i < worker.Count; i++)
        {
            var token = worker[i];
            var surface = token.Surface;
            output.Append(i > 0 ? ",{\"surface\":\""u8 : "{\"surface\":\""u8);
            output.AppendEscaped(surface);
            output.Append("\",\"start\":"u8);
            output.AppendNumber(offset);
            output.Append(""","end":"""u8);
            offset += hasSurrogates ? CodePoints(surface) : surface.Length;
            output.AppendNumber(offset);
            _words.Append(worker, i, output);

            // A key may depend on the token's neighbours, so it is not cached with the word.
            output.Append(",\"key\":\""u8);
            output.AppendEscaped(token.Key);
            output.Append("\"}"u8);
        }

        output.Append((byte)']');
    }

    // The members after the offsets.
    private void WriteWord(in TokenView token, Utf8Buffer output)
    {
        output.Append(_tags.Of(token));
        if (!TryAppend(token.LemmaUtf8, output))
        {
            output.AppendEscaped(token.Lemma);
        }

        output.Append("\",\"reading\":\""u8);
        if (!TryAppend(token.ReadingUtf8, output))
        {
            output.AppendEscaped(token.Reading);
        }

        output.Append("\",\"normal\":\""u8);
        output.AppendEscaped(token.Normal);
        output.Append((token.IsUnknown ? _unknownEnds : _knownEnds).OfNormal(token));
    }

    // Copies a string of the model's, unless it is missing or needs escapes.
    private static bool TryAppend(ReadOnlySpan<byte> utf8, Utf8Buffer output)
    {
        var free = output.GetSpan(utf8.Length);
        for (int i = 0; i < utf8.Length; i++)
        {
            free[i] = utf8[i];
            if (NeedsEscape(utf8[i]))
            {
                return false;
            }
        }

        output.Advance(utf8.Length);
        return !utf8.IsEmpty;
    }

    // The first test settles nearly every byte of Japanese.
    private static bool NeedsEscape(byte b) => b is < 0x80 and (< (byte)' ' or (byte)'"' or (byte)'\\');

    private static int CodePoints(ReadOnlySpan<char> text)
    {
        int count = 0;
        foreach (var _ in text.EnumerateRunes())
        {
            count++;
        }

        return count;
    }

    private static byte[] Encode(string before, PartOfSpeech pos, string after)
    {
        var bytes = new Utf8Buffer();
        bytes.Append(before);
        char opening = '[';
        foreach (string part in (ReadOnlySpan<string>)[pos.Tag, pos.SubTag, pos.ConjugationType, pos.ConjugationForm])
        {
            bytes.Append((byte)opening);
            bytes.AppendQuoted(part.Length == 0 ? "*" : part);
            opening = ',';
        }

        bytes.Append("]" + after);
        return bytes.Written.ToArray();
    }
}
