using Kuzure.IO;
using Kuzure.Output;
using Microsoft.Extensions.ObjectPool;

namespace Kuzure.Server;

/// <summary>The memory that answering one request takes, kept for the next.</summary>
internal sealed class Scratch(Worker worker)
{
    // Buffers only grow. One that a long text has grown is let go, so that the server's memory comes back down.
    private const int MaxKeptBytes = 256 * 1024;

    private readonly JsonlWriter _jsonl = new();

    public Utf8Buffer Output { get; } = new();

    public Worker Analyze(Analyzer analyzer, string text)
    {
        worker.Use(analyzer);
        worker.Analyze(text);
        return worker;
    }

    public void WriteAnalysis(Analyzer analyzer, string text) => _jsonl.Write(text, Analyze(analyzer, text), Output);

    internal sealed class PoolPolicy(Analyzer analyzer) : IPooledObjectPolicy<Scratch>
    {
        public Scratch Create() => new(analyzer.CreateWorker());

        public bool Return(Scratch obj)
        {
            bool isSmall = obj.Output.Written.Length <= MaxKeptBytes;
            obj.Output.Clear();
            return isSmall;
        }
    }
}
