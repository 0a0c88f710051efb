using Kuzure.IO;

namespace Kuzure.Cli.Files;

/// <summary>Writes to a file and leaves it open, with a plain error at the system's limit on its size.</summary>
internal sealed class FileOutput(Stream file) : OneWayStream(FileAccess.Write)
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            file.Write(buffer);
        }
        catch (ArgumentOutOfRangeException e)
        {
            // This is what .NET makes of EFBIG.
            throw new IOException("file too large", e);
        }
    }

    public override void Flush() => file.Flush();
}
