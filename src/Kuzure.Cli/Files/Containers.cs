using Kuzure.IO;

namespace Kuzure.Cli.Files;

/// <summary>The files that hold text without being text: compressed ones and workbooks.</summary>
internal static class Containers
{
    /// <summary>A <see cref="LineReader.Decoder"/> for them. The parameters are those of a workbook.</summary>
    public static Func<FileKind, Stream, Stream?> Decoder(string name, string? sheet, Action<string> say) =>
        (kind, stream) => kind switch
        {
            { IsCompressed: true } => Compression.Decompress(kind, stream),
            { MayBeWorkbook: true } => Workbook.Open(kind, stream, name, sheet, say),
            _ => null,
        };
}
