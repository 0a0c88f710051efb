using System.Runtime.CompilerServices;
using Kuzure.Models;

namespace Kuzure.Lattice;

/// <summary>
/// The score of a word of one right class followed by a word of one left class. It is stored in strips of 32 right
/// classes, a cache line for each left class, so that the frequent classes, which come first, share a few pages.
/// </summary>
internal readonly struct ConnectionMatrix(Table<short> cells, int leftClasses)
{
    /// <summary>The value for two classes that never meet.</summary>
    public const short Forbidden = short.MinValue;

    private const int Strip = 32;

    /// <summary>The cells, in the order in which they are stored.</summary>
    public static short[] LayOut(int rightClasses, int leftClasses, Func<int, int, short> score)
    {
        var layout = new ConnectionMatrix(default, leftClasses);
        short[] cells = new short[(rightClasses + Strip - 1) / Strip * Strip * leftClasses];
        for (int left = 0; left < leftClasses; left++)
        {
            for (int right = 0; right < rightClasses; right++)
            {
                cells[layout.Place(right) + (left * Strip)] = score(right, left);
            }
        }

        return cells;
    }

    /// <summary>What <see cref="this[int, int]"/> needs of a right class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(int right) => ((right & -Strip) * leftClasses) + (right & (Strip - 1));

    public short this[int place, int left]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cells[place + (left * Strip)];
    }
}
