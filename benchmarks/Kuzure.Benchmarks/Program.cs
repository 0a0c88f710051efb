// The library under the JIT, beside MeCab. --dry runs everything once; other arguments go to BenchmarkDotNet: --filter
// '*Worker*', --help.
//
//   KUZURE_BENCHMARK_TEXT=chat.txt.gz dotnet run -c Release --project benchmarks/Kuzure.Benchmarks
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Kuzure.Benchmarks;
using Perfolizer.Horology;

try
{
    Sample.Load(Environment.GetEnvironmentVariable(Sample.Variable));
}
catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"{Sample.Variable}: {e.Message}");
    return 1;
}

var config = DefaultConfig.Instance.AddDiagnoser(MemoryDiagnoser.Default).HideColumns(Column.AllocRatio);

// The warm-up is long enough for tiered compilation to reach its last tier.
var job = args.Contains("--dry")
    ? Job.Dry
    : Job.Default.WithWarmupCount(6).WithIterationCount(10).WithIterationTime(TimeInterval.FromMilliseconds(250));
config = config.AddJob(job.WithToolchain(InProcessEmitToolchain.Instance));

bool hasMecab = Mecab.IsInstalled();
if (!hasMecab)
{
    config = config.AddFilter(new NameFilter(name => name != nameof(LineBenchmarks.MecabParse)));
}

// Without a filter, BenchmarkDotNet asks which benchmarks to run.
string[] all = args.Contains("--filter") || args.Contains("-f") ? [] : ["--filter", "*"];
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Sample).Assembly)
    .Run([.. all, .. args.Where(arg => arg != "--dry")], config)
    .ToList();
Console.WriteLine(
    $"{nameof(LineBenchmarks)} are per line, over {Sample.Size} lines "
    + $"of {Sample.MeanBytes:F1} bytes of UTF-8 on average.");
if (!hasMecab)
{
    Console.WriteLine(
        "MeCab was skipped, so there are no ratios; on Debian, install libmecab2 and mecab-jumandic-utf8.");
}

return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success))
    ? 1
    : 0;
