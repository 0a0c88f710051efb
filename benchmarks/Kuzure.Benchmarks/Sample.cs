using System.IO.Compression;
using System.Text;

namespace Kuzure.Benchmarks;

/// <summary>The lines that every benchmark reads.</summary>
internal static class Sample
{
    /// <summary>The environment variable that names a text file in UTF-8, packed as .gz or not.</summary>
    public const string Variable = "KUZURE_BENCHMARK_TEXT";

    /// <summary>The number of lines. It is fixed, so that BenchmarkDotNet can divide by it.</summary>
    public const int Size = 10_000;

    // So few words all stay in the processor's cache, which flatters both analysers.
    private static readonly string[] BuiltIn =
    [
        "きょーがっこーはないよっ。",
        "駅前のラーメン屋、すげーうまかったっす",
        "明日の会議は午後三時から第二会議室で行います。",
        "まじで寝坊したｗｗ電車間に合わないかもー(>_<)",
        "ぁりがとぅ😀また今度ゆっくり話そうね～",
        "この地域では江戸時代から綿の栽培が盛んだった。",
        "アプリ入れ直したのにまだバグってるんだけど、どしたらいい？",
    ];

    public static string[] Lines { get; private set; } = [];

    public static double MeanBytes => Lines.Average(Encoding.UTF8.GetByteCount);

    /// <summary>
    /// Takes lines evenly from all of a file, or from the built-in ones if the path is null or empty.
    /// </summary>
    public static void Load(string? path)
    {
        string[] all = string.IsNullOrEmpty(path) ? BuiltIn : Read(path);
        if (all.Length == 0)
        {
            throw new InvalidDataException($"{path} has no text");
        }

        // Too few lines are repeated in turn, not each in a run, which the branch predictor would learn.
        string LineAt(int i) => all[all.Length < Size ? i % all.Length : (long)i * all.Length / Size];
        Lines = [.. Enumerable.Range(0, Size).Select(LineAt)];
    }

    private static string[] Read(string path)
    {
        using var file = File.OpenRead(path);
        using var reader = new StreamReader(
            path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
                ? new GZipStream(file, CompressionMode.Decompress)
                : file);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
