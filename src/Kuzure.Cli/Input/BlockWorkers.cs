using System.Runtime.ExceptionServices;

namespace Kuzure.Cli.Input;

/// <summary>
/// Threads that take turns to read a block, and then work on it side by side. The calling thread is the first; each
/// of the others starts only when a full block shows that there is work for it.
/// </summary>
internal sealed class BlockWorkers<TState>(
    BlockReader blocks,
    int threads,
    Func<TState> createState,
    Action<TState, TextBlock> work)
{
    private readonly Lock _reading = new();
    private readonly List<TState> _states = [];
    private readonly List<Thread> _others = [];
    private ExceptionDispatchInfo? _failure;

    public IReadOnlyList<TState> Run()
    {
        Work();
        Thread[] others;
        lock (_reading)
        {
            // The input has ended or the job has failed, so no more threads start.
            others = [.. _others];
        }

        Array.ForEach(others, thread => thread.Join());
        _failure?.Throw();
        return _states;
    }

    private void Work()
    {
        try
        {
            var state = createState();
            lock (_states)
            {
                _states.Add(state);
            }

            for (var block = new TextBlock(); Take(block);)
            {
                work(state, block);
            }
        }
        catch (Exception e)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(e), null);
        }
    }

    private bool Take(TextBlock block)
    {
        lock (_reading)
        {
            if (_failure is not null || !blocks.Fill(block))
            {
                return false;
            }

            if (block.IsFull && _others.Count + 1 < threads)
            {
                _others.Add(new Thread(Work) { IsBackground = true });
                _others[^1].Start();
            }

            return true;
        }
    }
}
