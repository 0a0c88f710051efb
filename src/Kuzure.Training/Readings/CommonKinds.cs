using Kuzure.Readings;
using Kuzure.Readings.Choosing;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Readings;

/// <summary>
/// Stores the kinds of the commonest entries of one model, so that a run need not work them out. A word that nearly
/// always turns out to have its stored reading is given no choice.
/// </summary>
internal static class CommonKinds
{
    // A model's entries are ordered by use.
    private const int MostEntries = 1 << 17;

    // A word is settled if it was met so often, and had another reading at most once in so many times.
    private const int LeastMeetings = 20, MeetingsPerException = 200;

    /// <param name="file">The readings' file.</param>
    /// <param name="lines">Text to count in. A word that one of our examples reads otherwise is not settled.</param>
    /// <param name="analyzer">The model.</param>
    public static void Add(ModelWriter file, IEnumerable<ReadLine> lines, Analyzer analyzer)
    {
        var worker = analyzer.WithLevel(Level.None).CreateWorker();
        var readings = ReadingTraining.ReadWith(file, worker);
        int entries = Math.Min(MostEntries, worker.Model.Words.Entries.Length);
        var counts = new (int Met, int Exceptions, bool HasExample)[entries];
        foreach (var line in lines)
        {
            worker.Analyze(line.Text);
            for (int i = 0; i < worker.Count; i++)
            {
                var place = readings[i].Place;
                if (worker[i].EntryId < entries && !IsSaidWithOthers(readings, i))
                {
                    ref var count = ref counts[worker[i].EntryId];
                    count.Met++;
                    count.Exceptions += place == ReadingPlace.Stored ? 0 : 1;
                    count.HasExample |= place != ReadingPlace.Stored && line.Source == ReadLine.Examples;
                }
            }
        }

        byte[] kinds = new byte[counts.Length];
        foreach (var (entry, (met, exceptions, hasExample)) in counts.Index())
        {
            bool isSettled = met >= LeastMeetings && exceptions * MeetingsPerException <= met && !hasExample;
            kinds[entry] = (byte)(readings.Kinds.OfEntry(entry) & ~(isSettled ? WordKind.Chosen : default));
        }

        file.Set<byte>(ReadingModel.KindSection, kinds);
        file.Set<uint>(ReadingModel.ChecksumSection, [worker.Model.File.StatedChecksum]);
    }

    // A token of a number or of a compound tells nothing of its own choice.
    private static bool IsSaidWithOthers(TokenReadings readings, int token) =>
        readings[token].IsNumeric || readings[token].IsJoined || readings.LastJoinedTo(token) > token;
}
