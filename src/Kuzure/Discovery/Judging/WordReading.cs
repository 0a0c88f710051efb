using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Tells the reading of a found word where it is certain.</summary>
internal static class WordReading
{
    /// <summary>
    /// Kana are read as they stand, and the rest as a known word that has only one reading: 事故る. A lone kanji or a
    /// Latin letter may be read in many ways, so 飯テロ and disる get null.
    /// </summary>
    public static string? Of(string lemma, AnalyzerWords known)
    {
        if (OnlyReading(lemma, known) is { } listed)
        {
            return listed;
        }

        string? reading = "";
        for (int start = 0; start < lemma.Length && reading is not null;)
        {
            bool isKana = Kana.IsKana(lemma[start]);
            string run = string.Concat(lemma.Skip(start).TakeWhile(c => Kana.IsKana(c) == isKana));
            string? ofRun = isKana ? Kana.ToHiragana(run) : run.Length > 1 ? OnlyReading(run, known) : null;
            reading = ofRun is null ? null : reading + ofRun;
            start += run.Length;
        }

        return reading;
    }

    private static string? OnlyReading(string spelling, AnalyzerWords known) =>
        known.Lookup(spelling).Select(word => Kana.ToHiragana(word.Reading)).Distinct().ToList() is [var only]
        && only.All(Kana.IsKana)
            ? only
            : null;
}
