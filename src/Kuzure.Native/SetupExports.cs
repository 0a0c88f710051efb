using System.Runtime.InteropServices;
using static Kuzure.Native.Arguments;

namespace Kuzure.Native;

/// <summary>The functions of kuzure.h that make and free handles. No exception leaves one.</summary>
internal static unsafe class SetupExports
{
    private static readonly nint VersionText =
        Marshal.StringToCoTaskMemUTF8(typeof(Analyzer).Assembly.GetName().Version!.ToString(fieldCount: 3));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_version")]
    private static nint Version() => VersionText;

    [UnmanagedCallersOnly(EntryPoint = "kuzure_error")]
    private static byte* Error() => Failure.Message;

    [UnmanagedCallersOnly(EntryPoint = "kuzure_open")]
    private static Status Open(byte* model, nint* analyzer)
    {
        try
        {
            Result(analyzer) = NewHandle(new Settings(
                model is null ? Analyzer.Default : Analyzer.Load(Text(model, "model's path"))));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_set")]
    private static Status Set(nint analyzer, byte* option, byte* value)
    {
        try
        {
            SettingsOf(analyzer).Set(Text(option, "option"), Text(value, "value"));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_add")]
    private static Status Add(nint analyzer, byte* list, byte* name, byte* bytes, nuint length)
    {
        try
        {
            SettingsOf(analyzer).Add(Text(list, "list"), Text(name, "name"), Bytes(bytes, length).ToArray());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "kuzure_new_worker")]
    private static Status NewWorker(nint analyzer, nint* worker)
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
    private static void Close(nint analyzer) => FreeHandle(analyzer);

    [UnmanagedCallersOnly(EntryPoint = "kuzure_free_worker")]
    private static void FreeWorker(nint worker) => FreeHandle(worker);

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
