using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>Watches a trained model at work, and takes out what it keeps trying and never chooses.</summary>
internal static class Pruning
{
    // An entry goes if it is chosen less than once in this many tries: the か that is 蚊, the き that is 着る's.
    private const int TriesForOneUse = 1000;

    // A kind of edit is not tried in contexts that score this far below the worst of every hundred in which it was chosen.
    private const int Slack = 240;

    /// <summary>Gives the words to keep, and sets their <see cref="Word.Uses"/> and the rules' floors.</summary>
    public static List<Word> Apply(Analyzer analyzer, LexiconLayout layout, Inventory inventory, IEnumerable<string> texts)
    {
        var worker = analyzer.CreateWorker();
        var (lattice, lookup) = (worker.Builder.Lattice, worker.Builder.Lookup);
        int[] tries = new int[layout.Words.Count], uses = new int[tries.Length];
        var contexts = inventory.Kinds.ConvertAll(_ => new List<int>());
        foreach (string text in texts)
        {
            worker.Analyze(text);
            for (int edge = 1; edge < lattice.Count; edge++)
            {
                tries[lattice[edge].Entry] += lattice[edge].Edits == 0 ? 1 : 0;
            }

            for (int edge = lattice.Finish(); edge > 0; edge = lattice[edge].Previous)
            {
                uses[lattice[edge].Entry]++;
                for (int link = lattice[edge].Edits; link != 0; link = lookup[link].Previous)
                {
                    var site = lookup.Sites[lookup[link].Site];
                    contexts[site.Kind].Add(site.Score);
                }
            }
        }

        contexts.ForEach(scores => scores.Sort());

        // Only rules that match much clean text (a vowel, っ, ー in katakana) cost enough time to be worth the risk.
        foreach (var rule in inventory.Rules.Where(rule => rule.Options == Noise.RuleOptions.None && !rule.LooksNoisy))
        {
            rule.Floor = contexts[inventory.Kinds.IndexOf(rule.Kind)] is { Count: > 20 } scores ? (short)(scores[scores.Count / 100] - Slack) : short.MinValue;
        }

        inventory.Words.ForEach(word => word.Uses = uses[layout.IndexOf(word)]);
        return inventory.Words.FindAll(word => word.Source == WordSource.Placeholder || tries[layout.IndexOf(word)] < TriesForOneUse * (word.Uses + 0.2));
    }
}
