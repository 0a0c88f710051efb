using System.Runtime.InteropServices;

namespace Kuzure.Benchmarks;

/// <summary>Debian's MeCab with jumandic, whose words and tags are those of Kuzure's default model.</summary>
internal sealed partial class Mecab : IDisposable
{
    private const string Library = "libmecab.so.2";
    private const string Dictionary = "/var/lib/mecab/dic/juman-utf8";

    private readonly nint _tagger = New($"-r /dev/null -d {Dictionary}") is not 0 and var tagger
        ? tagger
        : throw new InvalidOperationException($"MeCab cannot open {Dictionary}");

    public static bool IsInstalled() => File.Exists($"{Dictionary}/sys.dic") && NativeLibrary.TryLoad(Library, out _);

    /// <summary>Finds the best path and prints nothing, which is the least work that MeCab can do for a line.</summary>
    public void Parse(ReadOnlySpan<byte> utf8)
    {
        if (ParseToNode(_tagger, utf8, (nuint)utf8.Length) == 0)
        {
            throw new InvalidOperationException("MeCab could not parse a line");
        }
    }

    public void Dispose() => Destroy(_tagger);

    [LibraryImport(Library, EntryPoint = "mecab_new2", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint New(string arguments);

    [LibraryImport(Library, EntryPoint = "mecab_sparse_tonode2")]
    private static partial nint ParseToNode(nint tagger, ReadOnlySpan<byte> text, nuint length);

    [LibraryImport(Library, EntryPoint = "mecab_destroy")]
    private static partial void Destroy(nint tagger);
}
