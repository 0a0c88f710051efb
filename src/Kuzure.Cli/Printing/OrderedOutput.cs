using Kuzure.Cli.Input;
using Kuzure.Text;

namespace Kuzure.Cli.Printing;

/// <summary>Writes the results of blocks in the order of the input, whichever thread finishes first.</summary>
internal sealed class OrderedOutput(Stream stream)
{
    // In its turn a thread writes in pieces that stay in the cache. Before its turn it holds a bounded amount, then waits.
    private const int PieceSize = 48 << 10, MostHeld = 2 << 20;
    private const long Abandoned = -1;

    private readonly object _gate = new();
    private long _turn;

    /// <summary>Makes the routine with which one thread prints its blocks.</summary>
    public Action<TextBlock> CreateLane(Printer printer)
    {
        long index = 0;
        var buffer = new Utf8Buffer { Drain = bytes => bytes.Length >= (Volatile.Read(ref _turn) == index ? PieceSize : MostHeld) && Write(index, bytes) };
        return block =>
        {
            try
            {
                index = block.Index;
                printer.Print(block, buffer);
                Write(index, buffer.Written);
                buffer.Clear();
                PassTurn(index + 1);
            }
            catch
            {
                PassTurn(Abandoned);
                throw;
            }
        };
    }

    // Once a thread has failed, the others' results are dropped, and its error is the one reported.
    private bool Write(long index, ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            while (_turn != index)
            {
                if (_turn == Abandoned)
                {
                    return true;
                }

                Monitor.Wait(_gate);
            }
        }

        stream.Write(bytes);
        return true;
    }

    private void PassTurn(long next)
    {
        lock (_gate)
        {
            _turn = _turn == Abandoned ? Abandoned : next;
            Monitor.PulseAll(_gate);
        }
    }
}
