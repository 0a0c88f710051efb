using System.Runtime.InteropServices;

namespace Kuzure.Native;

/// <summary>Turns an exception into a status, and keeps its message for the thread that met it.</summary>
internal static unsafe class Failure
{
    [ThreadStatic]
    private static PinnedText? _text;

    [ThreadStatic]
    private static byte* _message;

    public static byte* Message => _message is null ? Literal(""u8) : _message;

    /// <summary>The address of a UTF-8 literal, which lies in the library's image with a NUL after it.</summary>
    public static byte* Literal(ReadOnlySpan<byte> utf8)
    {
        fixed (byte* address = &MemoryMarshal.GetReference(utf8))
        {
            return address;
        }
    }

    public static Status Record(Exception error)
    {
        try
        {
            var (status, message) = error switch
            {
                BadArgumentException => (Status.BadArgument, error.Message),
                KuzureException => (Status.BadFile, error.Message),
                OutOfMemoryException => (Status.NoMemory, "out of memory"),
                _ => (Status.Fault, $"a fault in Kuzure: {error.GetType()}: {error.Message}"),
            };
            _message = (_text ??= new PinnedText()).Set(message).Data;
            return status;
        }
        catch (OutOfMemoryException)
        {
            _message = Literal("out of memory"u8);
            return Status.NoMemory;
        }
    }
}
