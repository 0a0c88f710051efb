using System.Runtime.ExceptionServices;

namespace Kuzure.Discovery.Sampling;

/// <summary>Divides work among threads.</summary>
internal static class Parts
{
    // Fewer items are not worth a thread.
    private const int FewestItems = 500;

    // Each part has tables of its own, so this bounds the memory.
    private const int MostParts = 16;

    /// <summary>Splits a number of items into ranges, and gives the result for each range in order.</summary>
    public static T[] Map<T>(int items, int threads, Func<int, int, T> work)
    {
        int parts = Math.Clamp(items / FewestItems, 1, Math.Min(threads, MostParts));
        var results = new T[parts];
        try
        {
            Parallel.For(0, parts, part => results[part] = work(Start(part), Start(part + 1)));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        return results;

        int Start(int part) => (int)((long)items * part / parts);
    }
}
