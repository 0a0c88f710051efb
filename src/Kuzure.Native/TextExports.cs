using System.Runtime.InteropServices;
using static Kuzure.Native.Arguments;

namespace Kuzure.Native;

/// <summary>The functions of kuzure.h that take a text. No exception leaves one.</summary>
internal static unsafe class TextExports
{
    private delegate T Operation<T>(Session session, ReadOnlySpan<byte> text);

    [UnmanagedCallersOnly(EntryPoint = "kuzure_analyze")]
    public static Status Analyze(nint worker, byte* text, nuint length, CTokens* tokens) =>
        Run(worker, text, length, tokens, static (session, utf8) => session.Analyze(utf8, many: false));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_analyze_many")]
    public static Status AnalyzeMany(nint worker, byte* texts, nuint length, CTokens* tokens) =>
        Run(worker, texts, length, tokens, static (session, utf8) => session.Analyze(utf8, many: true));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_normalize")]
    public static Status Normalize(nint worker, byte* text, nuint length, CString* result) =>
        Run(worker, text, length, result, static (session, utf8) => session.Rewrite(utf8, many: false, null));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_normalize_many")]
    public static Status NormalizeMany(nint worker, byte* texts, nuint length, CString* result) =>
        Run(worker, texts, length, result, static (session, utf8) => session.Rewrite(utf8, many: true, null));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_read")]
    public static Status Read(nint worker, byte* text, nuint length, byte* format, CString* result) =>
        Run(worker, text, length, result, (session, utf8) => session.Rewrite(utf8, many: false, Format(format)));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_read_many")]
    public static Status ReadMany(nint worker, byte* texts, nuint length, byte* format, CString* result) =>
        Run(worker, texts, length, result, (session, utf8) => session.Rewrite(utf8, many: true, Format(format)));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_sentences")]
    public static Status Sentences(nint worker, byte* text, nuint length, nuint** ends, nuint* count) =>
        Run(worker, text, length, count, (session, utf8) =>
        {
            ref nint first = ref Result((nint*)ends);
            var found = session.SentenceEnds(utf8);
            first = (nint)found.Address;
            return (nuint)found.Count;
        });

    [UnmanagedCallersOnly(EntryPoint = "kuzure_find_variants")]
    public static Status FindVariants(nint worker, byte* text, nuint length, CString* result) =>
        Run(worker, text, length, result, static (session, utf8) => session.FindVariants(utf8));

    [UnmanagedCallersOnly(EntryPoint = "kuzure_unify")]
    public static Status Unify(nint worker, byte* text, nuint length, int doubtful, CString* result) =>
        Run(worker, text, length, result, (session, utf8) => session.Unify(utf8, doubtful != 0));

    private static ReadingFormat Format(byte* name) => Choice<ReadingFormat>(Utf8String(name, "format"), "format");

    private static Status Run<T>(nint worker, byte* text, nuint length, T* result, Operation<T> operation)
        where T : unmanaged
    {
        try
        {
            Result(result) = operation(Target<Session>(worker, "worker"), Bytes(text, length));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Failure.Record(error);
        }
    }
}
