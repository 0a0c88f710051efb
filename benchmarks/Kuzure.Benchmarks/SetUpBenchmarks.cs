using BenchmarkDotNet.Attributes;

namespace Kuzure.Benchmarks;

/// <summary>
/// The time from a user's list to the first line's result, as for a request that brings its own words.
/// </summary>
public class SetUpBenchmarks
{
    private const string Line = "きょーがっこーはないよっ。";

    private string[] _names = [], _entries = [];
    private UserDictionary _parsed = null!;

    [Params(10, 10_000)]
    public int Words { get; set; }

    [GlobalSetup]
    public void MakeWords()
    {
        (_names, _entries) = (UserWords.Names(Words), UserWords.Entries(Words));
        _parsed = UserDictionary.Parse(_entries);
    }

    [Benchmark]
    public string WithNames() => Analyzer.Default.WithNames(_names).Normalize(Line);

    [Benchmark]
    public string WithWords() => Analyzer.Default.WithWords(UserDictionary.Parse(_entries)).Normalize(Line);

    [Benchmark]
    public string WithWordsAlreadyParsed() => Analyzer.Default.WithWords(_parsed).Normalize(Line);
}
