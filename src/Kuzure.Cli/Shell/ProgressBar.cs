using System.Diagnostics;

namespace Kuzure.Cli.Shell;

/// <summary>A bar on standard error, shown on a screen once a job has run for a second. Disposing erases it.</summary>
/// <param name="terminal">Where to draw.</param>
/// <param name="total">The size of the job in any unit, or 0 if it is not known.</param>
internal sealed class ProgressBar(Terminal terminal, long total) : IDisposable
{
    private const int Width = 30;
    private const string EraseRest = "\e[K";

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.2);

    private readonly long _start = Stopwatch.GetTimestamp();
    private TimeSpan _nextDraw = TimeSpan.FromSeconds(1);
    private bool _drawn;

    /// <summary>Whether <see cref="Report"/> would draw now; for callers whose label is costly to make.</summary>
    public bool IsDue => terminal.ErrorIsScreen && Stopwatch.GetElapsedTime(_start) >= _nextDraw;

    /// <summary>Shows how much of the total is done. One thread at a time may call it.</summary>
    public void Report(long done, string label)
    {
        if (IsDue)
        {
            var elapsed = Stopwatch.GetElapsedTime(_start);
            _nextDraw = elapsed + Interval;
            _drawn = true;
            double share = total > 0 ? Math.Min(1, (double)done / total) : 0;
            terminal.Error.Write($"\r{Describe(share, elapsed)}  {label}{EraseRest}");
        }
    }

    public void Dispose()
    {
        if (_drawn)
        {
            _drawn = false;
            terminal.Error.Write($"\r{EraseRest}");
        }
    }

    private static string Describe(double share, TimeSpan elapsed)
    {
        if (share == 0)
        {
            return Clock(elapsed.TotalSeconds);
        }

        string bar = new('#', (int)(share * Width));
        double secondsLeft = elapsed.TotalSeconds * (1 - share) / share;
        return $"[{bar,-Width}] {(int)(100 * share),3}%  {Clock(secondsLeft)} left";
    }

    private static string Clock(double seconds) => $"{(long)seconds / 60}:{(long)seconds % 60:00}";
}
