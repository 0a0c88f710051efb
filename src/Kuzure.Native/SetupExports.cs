using System.Runtime.InteropServices;
using static Kuzure.Native.Arguments;

namespace Kuzure.Native;

/// <summary>The functions of kuzure.h that make and free handles. No exception leaves one.</summary>
internal static unsafe class SetupExports
{
    private static readonly nint VersionText =
        Marshal.StringToCoTaskMemUTF8(typeof(Analyzer).Assembly.GetName().Version!.ToString(fieldCount: 3));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_version")]
    public static nint Version() => VersionText;

    [UnmanagedCallersOnly(EntryPoint = "kuzure_error")]
    public static byte* Error() => Failure.Message;

    [UnmanagedCallersOnly(EntryPoint = "kuzure_open")]
    public static Status Open(byte* model, nint* analyzer)
    {
        try
        {
            Result(analyzer) = NewHandle(new Settings(
                model is null ? Analyzer.Default : Analyzer.Load(Utf8String(model, "model's path"))));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_set")]
    public static Status Set(nint analyzer, byte* option, byte* value)
    {
        try
        {
            SettingsOf(analyzer).Set(Utf8String(option, "option"), Utf8String(value, "value"));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_add")]
    public static Status Add(nint analyzer, byte* list, byte* name, byte* bytes, nuint length)
    {
        try
        {
            byte[] contents = Bytes(bytes, length).ToArray();
            SettingsOf(analyzer).Add(Utf8String(list, "list"), Utf8String(name, "name"), contents);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_new_worker")]
    public static Status NewWorker(nint analyzer, nint* worker)
    {
        try
        {
            Result(worker) = NewHandle(SettingsOf(analyzer).CreateSession());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_close")]
    public static void Close(nint analyzer) => FreeHandle(analyzer);

    [UnmanagedCallersOnly(EntryPoint = "kuzure_free_worker")]
    public static void FreeWorker(nint worker) => FreeHandle(worker);

    private static Settings SettingsOf(nint analyzer) => Target<Settings>(analyzer, "analyzer");

    private static nint NewHandle(object target) => GCHandle.ToIntPtr(GCHandle.Alloc(target));

    private static void FreeHandle(nint handle)
    {
        if (handle != 0)
        {
            GCHandle.FromIntPtr(handle).Free();
        }
    }
}
