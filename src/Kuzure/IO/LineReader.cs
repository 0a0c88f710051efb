using System.Buffers.Binary;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace Kuzure.IO;

/// <summary>
/// The one reader of text: any of the encodings, any line end, gzip or not, with no allocation per line.
/// The byte-order mark and each line's <see cref="Bytes"/> and <see cref="End"/>, joined, are the file.
/// It never waits for more input than the line it is asked for.
/// </summary>
internal sealed class LineReader : IDisposable
{
    public const int MaxLineBytes = 16 << 20;
    private const int BufferSize = 64 << 10;
    private const int MostContainers = 2;

    private readonly Stream _file;
    private readonly bool _ownsFile;
    private readonly Stack<Stream> _decoders = [];
    private Stream _stream;
    private TextEncoding? _encoding;
    private byte[] _bytes = new byte[BufferSize];
    private char[] _chars = new char[1024];

    // The bytes from _start to _filled have been read from the stream, but not yet given out.
    private int _start, _filled;
    private int _lineStart, _lineBytes, _lineChars;
    private bool _started, _ended;

    // The last line ended in a CR that was the last byte to have come, so an LF may yet follow.
    private bool _skipLineFeed;

    /// <summary>Reads a stream, and leaves it open.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What messages call it. If it ends in .gz, the stream is decompressed.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <param name="replaceInvalid">Whether bad bytes become U+FFFD instead of an error.</param>
    public LineReader(Stream stream, string name, TextEncoding? encoding = null, bool replaceInvalid = false)
    {
        _stream = _file = stream;
        Name = name;
        _encoding = encoding;
        ReplacesInvalid = replaceInvalid;
    }

    private LineReader(string path, TextEncoding? encoding, bool replaceInvalid)
        : this(TextFile.OpenRead(path), path, encoding, replaceInvalid) => _ownsFile = true;

    public string Name { get; }

    public bool ReplacesInvalid { get; }

    /// <summary>
    /// Is offered a file that is not text, from its first byte. It gives the text that the file holds, or null to have
    /// the file refused. The text of a workbook is UTF-8.
    /// </summary>
    public Func<FileKind, Stream, Stream?>? Decoder { get; set; }

    /// <summary>What the text was taken out of, if anything; known after <see cref="Start"/>.</summary>
    public FileKind? Container { get; private set; }

    /// <summary>Whether a line past the limit comes in pieces that end at commas, instead of being refused.</summary>
    public bool CutsLongLines { get; set; }

    /// <summary>Whether the current line goes on in the next piece, which has the same number.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The encoding. It is UTF-8 until a line that is not ASCII shows otherwise.</summary>
    public TextEncoding Encoding => _encoding ?? TextEncoding.Utf8;

    /// <summary>Whether the file starts with a byte-order mark; known after the first <see cref="Read"/>.</summary>
    public bool HasBom { get; private set; }

    /// <summary>The number of the current line, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The current line, without its end.</summary>
    public ReadOnlySpan<char> Line => _chars.AsSpan(0, _lineChars);

    /// <summary>The current line as the file has it, without its end.</summary>
    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(_lineStart, _lineBytes);

    /// <summary>What ended the current line: LF, CRLF, CR, or nothing at the end of the file.</summary>
    public string End { get; private set; } = "";

    /// <summary>The number of bad byte sequences replaced so far.</summary>
    public long Replaced { get; private set; }

    /// <summary>The first line in which one was.</summary>
    public long FirstReplacedLine { get; private set; }

    /// <summary>How far into the file the reader is, in bytes as stored; 0 for a pipe.</summary>
    public long Position => _file.CanSeek ? _file.Position : 0;

    /// <summary>Whether the next <see cref="Read"/> may have to wait for a person or another program.</summary>
    public bool MayWait => !_file.CanSeek && !_ended && FindEnd(_start + (_skipLineFeed ? Encoding.UnitSize : 0)) < 0;

    public static LineReader Open(string path, TextEncoding? encoding = null, bool replaceInvalid = false) =>
        new(path, encoding, replaceInvalid);

    /// <summary>Moves to the next line, if there is one.</summary>
    public bool Read()
    {
        Start();
        int unit = Encoding.UnitSize;
        if (_skipLineFeed && Has(unit) && UnitAt(_start) == '\n')
        {
            _start += unit;
        }

        _skipLineFeed = false;
        long number = IsCut ? Number : Number + 1;
        IsCut = false;
        int length = MeasureLine(number);
        if (length == 0 && _start == _filled)
        {
            return false;
        }

        End = IsCut ? "" : ReadEnd(length, unit);
        if (_encoding is null && !Ascii.IsValid(_bytes.AsSpan(_start, length)))
        {
            _encoding = Detect(length);
        }

        Number = number;
        _lineStart = _start;
        _lineBytes = length;
        _start += length + (End.Length * unit);
        Decode();
        return true;
    }

    /// <summary>Counts bad sequences that were replaced on a line.</summary>
    public void CountReplaced(int count, long line)
    {
        FirstReplacedLine = Replaced == 0 ? line : FirstReplacedLine;
        Replaced += count;
    }

    public void Dispose()
    {
        while (_decoders.TryPop(out var decoder))
        {
            decoder.Dispose();
        }

        if (_ownsFile)
        {
            _file.Dispose();
        }
    }

    /// <summary>Finds out what kind of file it is, unless that is known. The first <see cref="Read"/> does.</summary>
    public void Start()
    {
        if (_started)
        {
            return;
        }

        _started = true;
        var start = OpenText();
        if (_encoding is null && EncodingDetector.Refusal(start) is { } refusal)
        {
            throw new KuzureException(refusal, Name);
        }

        // "UTF-16" names either byte order, so the mark decides.
        if (_encoding is null || (_encoding == TextEncoding.Utf16LE && start.StartsWith(TextEncoding.Utf16BE.Bom)))
        {
            _encoding = EncodingDetector.FromStart(start);
        }

        HasBom = !Encoding.Bom.IsEmpty && start.StartsWith(Encoding.Bom);
        _start = HasBom ? Encoding.Bom.Length : 0;
    }

    // Goes through whatever holds the text, and gives the start of the text.
    private ReadOnlySpan<byte> OpenText()
    {
        if (Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            Enter(FileKind.Gzip, new GZipStream(_file, CompressionMode.Decompress, leaveOpen: true));
        }

        while (FileKind.Of(ReadStart()) is { } kind)
        {
            // An archive can be made to hold itself.
            var decoded = _decoders.Count < MostContainers ? Decoder?.Invoke(kind, Rewound()) : null;
            Enter(kind, decoded ?? throw new KuzureException(kind.Refusal, Name));
            if (kind.MayBeWorkbook)
            {
                _encoding = TextEncoding.Utf8;
                return ReadStart();
            }
        }

        return _bytes.AsSpan(0, _filled);
    }

    private void Enter(FileKind kind, Stream decoded)
    {
        _decoders.Push(_stream = decoded);
        Container = kind;
        _filled = 0;
        _ended = false;
    }

    private Stream Rewound()
    {
        if (!_stream.CanSeek)
        {
            return new ReplayedStream(_bytes.AsSpan(0, _filled).ToArray(), _stream);
        }

        _stream.Position -= _filled;
        return _stream;
    }

    // As much as a buffer holds; from a pipe, no more than has come with the first line.
    private ReadOnlySpan<byte> ReadStart()
    {
        bool HasLine() => _bytes.AsSpan(0, _filled).ContainsAny("\r\n"u8);
        while (_filled < BufferSize && (_file.CanSeek || !HasLine()) && Fill())
        {
        }

        return _bytes.AsSpan(0, _filled);
    }

    // Brings the whole of the next line into the buffer, and gives its length in bytes.
    private int MeasureLine(long number)
    {
        for (int searched = 0; ;)
        {
            int end = FindEnd(_start + searched);
            int length = (end < 0 ? _filled : end) - _start;
            if (length > MaxLineBytes)
            {
                return Cut(number);
            }

            if (end >= 0 || !Fill())
            {
                return length;
            }

            searched = length - (length % Encoding.UnitSize);
        }
    }

    // No encoding has a comma's byte inside another character.
    private int Cut(long number)
    {
        int unit = Encoding.UnitSize;
        for (int length = MaxLineBytes; CutsLongLines && length > 0; length -= unit)
        {
            if (UnitAt(_start + length - unit) == ',')
            {
                IsCut = true;
                return length;
            }
        }

        string cause = $"the line is longer than the limit of {MaxLineBytes >> 20} MiB";
        throw new KuzureException($"{cause}; split it into shorter lines", Name, number);
    }

    private int FindEnd(int from)
    {
        var rest = _bytes.AsSpan(0, _filled)[Math.Min(from, _filled)..];
        int at = Encoding.UnitSize == 1
            ? rest.IndexOfAny((byte)'\n', (byte)'\r')
            : 2 * MemoryMarshal.Cast<byte, char>(rest).IndexOfAny(InFileOrder('\n'), InFileOrder('\r'));
        return at < 0 ? -1 : from + at;
    }

    private string ReadEnd(int length, int unit)
    {
        if (_start + length == _filled)
        {
            return "";
        }

        if (UnitAt(_start + length) == '\n')
        {
            return "\n";
        }

        // A program that ends its lines with CR alone may be waiting for the answer.
        int lengthWithCrLf = length + (2 * unit);
        _skipLineFeed = !_file.CanSeek && End != "\r\n" && _filled - _start < lengthWithCrLf;
        return !_skipLineFeed && Has(lengthWithCrLf) && UnitAt(_start + length + unit) == '\n' ? "\r\n" : "\r";
    }

    private char UnitAt(int at) =>
        Encoding.UnitSize == 1 ? (char)_bytes[at] : InFileOrder(MemoryMarshal.Read<char>(_bytes.AsSpan(at)));

    private char InFileOrder(char c)
    {
        bool isSwapped = (_encoding == TextEncoding.Utf16BE) == BitConverter.IsLittleEndian;
        return isSwapped ? (char)BinaryPrimitives.ReverseEndianness(c) : c;
    }

    private TextEncoding Detect(int lineLength)
    {
        if (_file.CanSeek)
        {
            Has(BufferSize);
        }

        var sample = _bytes.AsSpan(_start.._filled);
        int wholeLines = _ended ? sample.Length : Math.Max(lineLength, sample.LastIndexOfAny("\r\n"u8));
        return EncodingDetector.FromLines(sample[..wholeLines]);
    }

    private void Decode()
    {
        if (_chars.Length < _lineBytes)
        {
            _chars = GC.AllocateUninitializedArray<char>(Math.Max(_lineBytes, 2 * _chars.Length));
        }

        _lineChars = Encoding.DecodeReplacing(Bytes, _chars, out int bad);
        if (bad > 0)
        {
            CountReplaced(ReplacesInvalid ? bad : throw BadBytes(), Number);
        }
    }

    private KuzureException BadBytes()
    {
        Encoding.Decode(Bytes, _chars, out int read, out _);
        string cause = $"byte {read + 1} of the line (0x{Bytes[read]:X2}) is not valid {Encoding.Name}";
        return new KuzureException(cause, Name, Number, new DecoderFallbackException());
    }

    // Whether so many bytes lie ahead, reading them if need be.
    private bool Has(int count)
    {
        while (_filled - _start < count && Fill())
        {
        }

        return _filled - _start >= count;
    }

    private bool Fill()
    {
        if (_ended)
        {
            return false;
        }

        if (_start > 0)
        {
            _bytes.AsSpan(_start.._filled).CopyTo(_bytes);
            _filled -= _start;
            _start = 0;
        }

        if (_filled == _bytes.Length)
        {
            Array.Resize(ref _bytes, Math.Min(2 * _bytes.Length, MaxLineBytes + BufferSize));
        }

        try
        {
            int count = _stream.Read(_bytes, _filled, Math.Min(_bytes.Length - _filled, BufferSize));
            _filled += count;
            _ended = count == 0;
            return !_ended;
        }
        catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            string cause = e is InvalidDataException
                ? $"the {Container?.Name} is damaged or cut short, or the file is of another kind"
                : $"cannot read: {e.Message}";
            throw new KuzureException(cause, Name, inner: e);
        }
    }
}
