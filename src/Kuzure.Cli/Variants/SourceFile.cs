using Kuzure.Cli.Input;
using Kuzure.IO;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Rewriting;

namespace Kuzure.Cli.Variants;

/// <summary>
/// A file that is being unified, with its bytes, so that all but the rewritten words can be written back as they were.
/// </summary>
internal sealed class SourceFile
{
    private const int LongestCharacter = 4;

    private readonly List<(byte[] Bytes, string End)> _lines = [];
    private readonly TextEncoding _encoding;

    private SourceFile(LineReader reader, Syntax syntax)
    {
        List<string> texts = [];
        while (reader.Read())
        {
            texts.Add(reader.Line.ToString());
            _lines.Add((reader.Bytes.ToArray(), reader.End));
        }

        (Name, _encoding, HasBom) = (reader.Name, reader.Encoding, reader.HasBom);
        IsCompressed = reader.Container is not null;
        Manuscript = new Manuscript(Name, texts, syntax);
    }

    public string Name { get; }

    public bool HasBom { get; }

    public bool IsCompressed { get; }

    public Manuscript Manuscript { get; }

    public IEnumerable<int> ChangedLines => Enumerable.Range(0, _lines.Count).Where(Manuscript.IsChanged);

    public static SourceFile Read(TextInput input, string file, Syntax syntax)
    {
        // From a pipe the reader answers early, and may report the CR of a CRLF as the whole line end.
        using var whole = new MemoryStream();
        using (var named = file == TextInput.StandardInput ? null : TextFile.OpenRead(file))
        {
            (named ?? input.Terminal.In).CopyTo(whole);
        }

        whole.Position = 0;
        string name = file == TextInput.StandardInput ? "<stdin>" : file;
        using var reader = new LineReader(whole, name, input.Encoding, input.ReplaceInvalid);
        return new SourceFile(reader, syntax);
    }

    /// <summary>What ends a line: LF, CRLF, CR or nothing.</summary>
    public string End(int line) => _lines[line].End;

    /// <summary>The file as it now is, in its own encoding.</summary>
    public byte[] ToBytes()
    {
        using var file = new MemoryStream();
        file.Write(HasBom ? _encoding.Bom : default);
        for (int i = 0; i < _lines.Count; i++)
        {
            file.Write(Manuscript.IsChanged(i) ? Splice(i) : _lines[i].Bytes);
            file.Write(_encoding.Encode(End(i)));
        }

        return file.ToArray();
    }

    // Encoding the line afresh would not do: Shift_JIS has two codes for 髙, and a bad byte has no character.
    private byte[] Splice(int line)
    {
        int[] offsets = ByteOffsets(Manuscript.Original[line], _lines[line].Bytes);
        List<byte> bytes = [];
        string text = Manuscript.Lines[line];
        var origins = Manuscript.Origins(line);
        for (int i = 0, length; i < text.Length; i += length)
        {
            length = char.IsSurrogatePair(text, i) ? 2 : 1;
            bytes.AddRange(origins[i] == Manuscript.Written
                ? Encode(text.Substring(i, length), line)
                : _lines[line].Bytes[offsets[origins[i]]..offsets[origins[i] + 1]]);
        }

        return [.. bytes];
    }

    private byte[] Encode(string letter, int line) => _encoding.Encode(letter) ?? throw new KuzureException(
        $"{_encoding.Name} has no {letter}; save the file as UTF-8, or prefer another spelling", Name, line + 1);

    // Where each UTF-16 unit starts, and then the end. The first unit of a surrogate pair has all its bytes.
    private int[] ByteOffsets(string text, byte[] bytes)
    {
        int[] offsets = new int[text.Length + 1];
        Span<char> decoded = stackalloc char[LongestCharacter];
        for (int i = 0, at = 0; i < text.Length;)
        {
            int units = char.IsSurrogatePair(text, i) ? 2 : 1;
            int length = Math.Min(LongestCharacter, bytes.Length - at);
            while (length > 1 && _encoding.DecodeReplacing(bytes.AsSpan(at, length), decoded, out _) > units)
            {
                length--;
            }

            offsets.AsSpan(i + 1, units).Fill(at += length);
            i += units;
        }

        return offsets;
    }
}
