using System.Buffers;
using Kuzure.Cli.Input;
using Kuzure.IO;

namespace Kuzure.Cli.Printing;

/// <summary>Writes the results of blocks in the order of the input, whichever thread finishes first.</summary>
internal sealed class OrderedOutput(Stream stream)
{
    // In its turn a thread writes in pieces that stay in the cache. Before it, it holds a bounded amount, then waits.
    private const int PieceSize = 48 << 10, MostHeld = 2 << 20, MostParked = 4 << 20;
    private const int MostParkedBlocks = 256;
    private const long Abandoned = -1;

    private readonly object _gate = new();

    // Results that were ready before their turn. Their threads have gone on, so a slow core holds up no fast one.
    private readonly Dictionary<long, ArraySegment<byte>> _parked = [];
    private long _turn;
    private int _parkedBytes;

    /// <summary>Makes the routine with which one thread prints its blocks.</summary>
    public Action<TextBlock> CreateLane(Printer printer)
    {
        long index = 0;
        int DrainSize() => Volatile.Read(ref _turn) == index ? PieceSize : MostHeld;
        var buffer = new Utf8Buffer { Drain = bytes => bytes.Length >= DrainSize() && Write(index, bytes) };
        return block =>
        {
            try
            {
                index = block.Index;
                printer.Print(block, buffer);
                if (!TryPark(index, buffer.Written))
                {
                    Write(index, buffer.Written);
                    while (PassTurn(++index) is { Array: { } array } parked)
                    {
                        stream.Write(parked);
                        ArrayPool<byte>.Shared.Return(array);
                    }
                }

                buffer.Clear();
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

    private bool TryPark(long index, ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            if (_turn == index || _parkedBytes + bytes.Length > MostParked || _parked.Count >= MostParkedBlocks)
            {
                return false;
            }

            byte[] copy = ArrayPool<byte>.Shared.Rent(bytes.Length);
            bytes.CopyTo(copy);
            _parked[index] = new ArraySegment<byte>(copy, 0, bytes.Length);
            _parkedBytes += bytes.Length;
            return true;
        }
    }

    // If the next block's result is parked, the caller gets it, and with it the turn.
    private ArraySegment<byte> PassTurn(long next)
    {
        lock (_gate)
        {
            _turn = _turn == Abandoned ? Abandoned : next;
            Monitor.PulseAll(_gate);
            _parked.Remove(_turn, out var parked);
            _parkedBytes -= parked.Count;
            return parked;
        }
    }
}
