using System.Text;
using BenchmarkDotNet.Attributes;

namespace Kuzure.Benchmarks;

/// <summary>Time and allocation for one line. The ratio is of times, so below 1 is faster than MeCab.</summary>
/// <remarks>
/// Each level and method has a benchmark of its own, because one with arguments gets no ratio to a baseline that has
/// none.
/// </remarks>
public class LineBenchmarks : IDisposable
{
    private const int UserWordCount = 10_000;

    private readonly string[] _lines = Sample.Lines;
    private Dictionary<(Level, Method), Worker> _workers = [];
    private Worker _withUsers = null!;
    private byte[][] _utf8 = [];
    private Mecab? _mecab;

    [GlobalSetup(Target = nameof(MecabParse))]
    public void OpenMecab() => (_mecab, _utf8) = (new Mecab(), [.. _lines.Select(Encoding.UTF8.GetBytes)]);

    [GlobalSetup]
    public void CreateWorkers() => _workers = Enum.GetValues<Level>()
        .SelectMany(_ => Enum.GetValues<Method>(), (level, method) => (level, method))
        .ToDictionary(
            setting => setting,
            setting => Analyzer.Default.WithLevel(setting.level).WithMethod(setting.method).CreateWorker());

    [GlobalSetup(Target = nameof(WorkerWithNames))]
    public void AddNames() => _withUsers = Analyzer.Default.WithNames(UserWords.Names(UserWordCount)).CreateWorker();

    [GlobalSetup(Target = nameof(WorkerWithWords))]
    public void AddWords() =>
        _withUsers = Analyzer.Default.WithWords(UserDictionary.Parse(UserWords.Entries(UserWordCount))).CreateWorker();

    [Benchmark(Baseline = true, OperationsPerInvoke = Sample.Size)]
    public void MecabParse()
    {
        foreach (byte[] line in _utf8)
        {
            _mecab!.Parse(line);
        }
    }

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerNone() => CountTokens(_workers[(Level.None, Method.Joint)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerSpellingJoint() => CountTokens(_workers[(Level.Spelling, Method.Joint)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerSpellingCrf() => CountTokens(_workers[(Level.Spelling, Method.Crf)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerSpellingBoth() => CountTokens(_workers[(Level.Spelling, Method.Both)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerStandardJoint() => CountTokens(_workers[(Level.Standard, Method.Joint)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerStandardCrf() => CountTokens(_workers[(Level.Standard, Method.Crf)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerStandardBoth() => CountTokens(_workers[(Level.Standard, Method.Both)]);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerWithNames() => CountTokens(_withUsers);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int WorkerWithWords() => CountTokens(_withUsers);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int AnalyzerAnalyze() => _lines.Sum(static line => Analyzer.Default.Analyze(line).Count);

    [Benchmark(OperationsPerInvoke = Sample.Size)]
    public int AnalyzerNormalize() => _lines.Sum(static line => Analyzer.Default.Normalize(line).Length);

    [GlobalCleanup]
    public void Dispose()
    {
        _mecab?.Dispose();
        _mecab = null;
        GC.SuppressFinalize(this);
    }

    private int CountTokens(Worker worker)
    {
        int tokens = 0;
        foreach (string line in _lines)
        {
            worker.Analyze(line);
            tokens += worker.Count;
        }

        return tokens;
    }
}
