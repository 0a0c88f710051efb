using Kuzure.Editing;
using Kuzure.Text;
using Kuzure.Text.Folding;
using Kuzure.Training.Writing;

namespace Kuzure.Training.Editing;

/// <summary>The labels of a CRF, and where each is worth trying.</summary>
internal static class LabelInventory
{
    // A label seen this often is tried beside any neighbours, unless it was passed over beside one of them too often.
    private const int CommonCount = 5, BanCount = 40;

    /// <summary>Writes the labels of the examples, with an empty table of bans.</summary>
    public static void WriteLabels(ModelWriter model, IEnumerable<CrfExample> examples, Level unlisted)
    {
        var labels = examples
            .SelectMany(example => example.Edits.Select(edit => Sighting.Of(example.Typed, edit)))
            .GroupBy(sighting => (sighting.Anchor, sighting.From, sighting.To));
        LabelRow.Write(model, CharacterCrf.LabelsPrefix, labels.SelectMany(label =>
        {
            var (anchor, from, to) = label.Key;
            var row = LabelRow.Of(anchor, from, to, (EditLevels.Of(anchor, from, to) ?? unlisted) == Level.Standard);
            bool needsNeighbour = label.Count() < CommonCount && from.Length <= 1;
            return needsNeighbour ? label.Select(seen => row.Between(seen.Before, seen.After)).Distinct() : [row];
        }));
        model.Set<uint>(CharacterCrf.BansSection, WeightPacking.Pack([]));
    }

    /// <summary>Bans each common label beside the neighbours where it was often possible and never right.</summary>
    public static void WriteBans(ModelWriter model, IEnumerable<CrfExample> examples)
    {
        var crf = new CharacterCrf(model.ToModelFile(), null);
        var chain = new LabelChain(crf);
        var text = new FoldedText();
        var misses = new Dictionary<uint, int>();
        foreach (var example in examples)
        {
            text.Load(example.Typed);
            chain.Load(text);
            for (int slot = 0; slot < chain.SlotCount; slot++)
            {
                foreach (var node in chain[slot])
                {
                    if (node.Row >= 0 && crf.Labels[node.Row] is { IsRare: false } label)
                    {
                        var edit = new TextEdit(slot, slot + label.FromLength, crf.Labels.Replacement(node.Row));
                        bool right = example.Edits.Contains(edit);
                        Count(CrfFeatures.BanKey(label, true, CrfFeatures.At(text.Chars, AnchorOf(edit) - 1)), right);
                        Count(CrfFeatures.BanKey(label, false, CrfFeatures.At(text.Chars, edit.End)), right);
                    }
                }
            }
        }

        var bans = misses.Where(miss => miss.Value >= BanCount).Select(miss => (miss.Key, 1f));
        model.Set<uint>(CharacterCrf.BansSection, WeightPacking.Pack([.. bans]));

        void Count(uint key, bool right) => misses[key] = right ? int.MinValue : misses.GetValueOrDefault(key) + 1;
    }

    private static int AnchorOf(TextEdit edit) => edit.Start == edit.End ? edit.Start - 1 : edit.Start;

    private sealed record Sighting(char Anchor, string From, string To, char Before, char After)
    {
        public static Sighting Of(string typed, TextEdit edit)
        {
            int anchor = AnchorOf(edit);
            return new Sighting(
                Anchor: anchor < 0 ? CrfFeatures.Edge : typed[anchor],
                From: typed[edit.Start..edit.End],
                To: edit.Replacement,
                Before: CrfFeatures.At(typed, anchor - 1),
                After: CrfFeatures.At(typed, edit.End));
        }
    }
}
