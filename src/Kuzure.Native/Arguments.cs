using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Kuzure.IO;

namespace Kuzure.Native;

/// <summary>A mistake of the caller's.</summary>
internal sealed class BadArgumentException(string message) : Exception(message);

/// <summary>Checks what C passes, and turns it into what C# takes.</summary>
internal static unsafe class Arguments
{
    private const int MostMebibytes = 64;

    /// <summary>Zeroes a result, so that a failed call leaves nothing stale in it.</summary>
    public static ref T Result<T>(T* result)
        where T : unmanaged
    {
        if (result is null)
        {
            throw new BadArgumentException("the pointer for the result is null");
        }

        *result = default;
        return ref *result;
    }

    public static T Target<T>(nint handle, string name)
        where T : class =>
        handle == 0
            ? throw new BadArgumentException($"the {name} is null")
            : GCHandle.FromIntPtr(handle).Target as T ?? throw new BadArgumentException($"the handle is no {name}");

    public static ReadOnlySpan<byte> Bytes(byte* bytes, nuint length) => length switch
    {
        _ when bytes is null => throw new BadArgumentException("the text is null"),
        > MostMebibytes << 20 => throw new BadArgumentException($"the text is over {MostMebibytes} MiB; split it"),
        _ => new ReadOnlySpan<byte>(bytes, (int)length),
    };

    public static string Utf8String(byte* text, string name)
    {
        var utf8 = text is null
            ? throw new BadArgumentException($"the {name} is null")
            : MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
        return Utf8.IsValid(utf8)
            ? Encoding.UTF8.GetString(utf8)
            : throw new BadArgumentException($"the {name} is not UTF-8");
    }

    /// <summary>The member of an enum that is named, in lower case as on the command line.</summary>
    public static T Choice<T>(string value, string option)
        where T : struct, Enum =>
        EnumNames<T>.Find(value) ?? throw new BadArgumentException(
            $"'{value}' is no {option}; choose from {string.Join(", ", EnumNames<T>.All)}");
}
