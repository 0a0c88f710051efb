using System.Text;

namespace Kuzure.IO;

/// <summary>A kind of file that is not plain text, as its first bytes show.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Advice">What to do with one that cannot be read.</param>
internal sealed record FileKind(string Name, string Advice)
{
    /// <summary>How many bytes are enough to tell.</summary>
    public const int SignatureLength = 512;

    private const int TarMarkOffset = 257;
    private const string Extract = "extract it, and name its files or their folder";
    private const string SaveAsText = "save it as CSV or text";

    public static FileKind Gzip { get; } = new("gzip data", "give it a name that ends in .gz, or use gzip -dc");

    public static FileKind Zstandard { get; } = new("Zstandard data", "decompress it with zstd -dc");

    public static FileKind Bzip2 { get; } = new("bzip2 data", "decompress it with bzip2 -dc");

    /// <summary>A zip archive, which is also what .xlsx and .docx files are.</summary>
    public static FileKind Zip { get; } = new("an Office document or a zip archive", $"{SaveAsText}, or {Extract}");

    /// <summary>What .xls and .doc files are, and any Office document that has a password.</summary>
    public static FileKind Compound { get; } = new("an Office document", SaveAsText);

    public bool IsCompressed => this == Gzip || this == Zstandard || this == Bzip2;

    public bool MayBeWorkbook => this == Zip || this == Compound;

    public string Refusal => $"this is {Name}, not text; {Advice}";

    /// <summary>The kind of file that starts so; null if it may be text.</summary>
    public static FileKind? Of(ReadOnlySpan<byte> start) => start switch
    {
        [0x1F, 0x8B, 8, ..] => Gzip,

        // pzstd starts with a frame that readers skip.
        [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..] => Zstandard,
        _ when IsBzip2(start) => Bzip2,
        [(byte)'P', (byte)'K', 3, 4, ..] => Zip,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Compound,
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => new("xz data", "decompress it with xz -dc"),
        [4, 0x22, 0x4D, 0x18, ..] => new("LZ4 data", "decompress it with lz4 -dc"),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, 0x27, 0x1C, ..] => new("a 7z archive", Extract),
        _ when start.StartsWith("Rar!\u001A\a"u8) => new("a RAR archive", Extract),
        _ when IsTar(start) => new("a tar archive", Extract),
        _ when IsPdf(start) => new("a PDF document", "take its text out first, as with pdftotext"),
        _ when start.StartsWith(@"{\rtf1"u8) => new("an RTF document", "save it as plain text"),
        _ when start.StartsWith("PAR1\u0015"u8) => new("a Parquet file", "export it as CSV or JSON Lines"),
        _ when start.StartsWith("SQLite format 3\0"u8) => new("an SQLite database", "export a table as CSV"),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] => new("an image", "name a text file"),
        _ => null,
    };

    /// <summary>Whether a file that starts so is of no known kind, and yet has bytes that text does not have.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> start) =>
        start.Contains((byte)0) && EncodingDetector.FromStart(start) is null;

    // BZh, the size of a block, and then the mark of a block or of the end.
    private static bool IsBzip2(ReadOnlySpan<byte> start) =>
        start is [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', .. var rest]
        && (rest.StartsWith("1AY&SY"u8) || rest is [0x17, 0x72, 0x45, ..]);

    private static bool IsTar(ReadOnlySpan<byte> start) =>
        start.Length > TarMarkOffset && start[(TarMarkOffset - 1)..].StartsWith("\0ustar"u8);

    // A text about PDF may start with the same words, but goes on with its line.
    private static bool IsPdf(ReadOnlySpan<byte> start)
    {
        int lineEnd = start.IndexOfAny("\r\n"u8);
        return start.StartsWith("%PDF-"u8) && Ascii.IsValid(lineEnd >= 0 ? start[..lineEnd] : start);
    }
}
