using Kuzure.Noise;
using Kuzure.Training.Vocabulary;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Joint;

/// <summary>Watches a trained model at work, and takes out what it keeps trying and never chooses.</summary>
internal sealed class Pruning(Analyzer analyzer, LexiconLayout layout, Inventory inventory)
{
    // An entry goes if it is chosen less than once in this many tries: the か that is 蚊, the き that is 着る's.
    private const int TriesForOneUse = 300;

    // What an entry that was never chosen is credited with, so that a few tries do not condemn it.
    private const double BenefitOfDoubt = 0.7;

    // A kind of edit is not tried in contexts that score this far below the worst hundredth of those where it won.
    private const int Slack = JointTrainer.PerNat;
    private const int LeastWins = 20;

    private readonly Worker _worker = analyzer.CreateWorker();
    private readonly int[] _tries = new int[layout.Words.Count];
    private readonly int[] _uses = new int[layout.Words.Count];
    private readonly List<List<int>> _winningContexts = inventory.Kinds.ConvertAll(_ => new List<int>());

    /// <summary>Gives the words to keep, and sets their <see cref="Word.Uses"/> and the rules' floors.</summary>
    public List<Word> Apply(IEnumerable<string> texts)
    {
        foreach (string text in texts)
        {
            Watch(text);
        }

        SetFloors();
        inventory.Words.ForEach(word => word.Uses = _uses[layout.IndexOf(word)]);
        return inventory.Words.FindAll(word => word.Source == WordSource.Placeholder
            || _tries[layout.IndexOf(word)] < TriesForOneUse * (word.Uses + BenefitOfDoubt));
    }

    private void Watch(string text)
    {
        _worker.Analyze(text);
        var (lattice, lookup) = (_worker.Builder.Lattice, _worker.Builder.Lookup);
        for (int edge = 1; edge < lattice.Count; edge++)
        {
            _tries[lattice[edge].Entry] += lattice[edge].Edits == 0 ? 1 : 0;
        }

        for (int edge = lattice.Finish(); edge > 0; edge = lattice[edge].Previous)
        {
            _uses[lattice[edge].Entry]++;
            for (int link = lattice[edge].Edits; link != 0; link = lookup[link].Previous)
            {
                var site = lookup.Sites[lookup[link].Site];
                _winningContexts[site.Kind].Add(site.Score);
            }
        }
    }

    private void SetFloors()
    {
        _winningContexts.ForEach(scores => scores.Sort());

        // Only rules that match much clean text (a vowel, っ, ー in katakana) cost enough time to be worth the risk.
        foreach (var rule in inventory.Rules.Where(rule => rule.Options == RuleOptions.None && !rule.LooksNoisy))
        {
            var scores = _winningContexts[inventory.Kinds.IndexOf(rule.Kind)];
            rule.Floor = scores.Count > LeastWins ? (short)(scores[scores.Count / 100] - Slack) : short.MinValue;
        }
    }
}
