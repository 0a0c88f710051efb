using Kuzure.IO;

namespace Kuzure.Training.Mecab;

/// <summary>What the readers of the files that mecab-dict-index writes have in common.</summary>
internal static class CompiledFile
{
    public static byte[] Read(string path)
    {
        using var file = TextFile.OpenRead(path);
        if (!file.CanSeek || file.Length > Array.MaxLength)
        {
            throw new KuzureException("a file of a compiled dictionary must be a plain file of under 2 GB", path);
        }

        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return bytes;
    }

    public static KuzureException Damaged(string path, string cause) =>
        new($"this is not a whole file of a compiled MeCab dictionary: {cause}", path);

    /// <summary>A string that ends at a zero byte, or where the bytes do.</summary>
    public static ReadOnlySpan<byte> UpToZero(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes;
}
