using Kuzure.Editing;
using Kuzure.Text;
using Kuzure.Text.Folding;
using Kuzure.Training.Corpora;

namespace Kuzure.Training.Editing;

/// <summary>A folded line and the edits that make it <paramref name="Normal"/>.</summary>
internal sealed record CrfExample(string Typed, string Normal, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>The pairs as the CRF sees them, less those that cannot be aligned.</summary>
    public static List<CrfExample> From(IEnumerable<TextPair> pairs)
    {
        var text = new FoldedText();
        string Fold(string line)
        {
            text.Load(line);
            return text.IsUnchanged ? line : text.Chars.ToString();
        }

        var examples = new List<CrfExample>();
        foreach (var pair in pairs)
        {
            string typed = Fold(pair.Typed), normal = Fold(pair.Normal);
            if (Alignment.Edits(typed, normal) is { } edits && edits.All(FitsLabel))
            {
                examples.Add(new CrfExample(typed, normal, edits));
            }
        }

        return examples;
    }

    /// <summary>Lines that must stay as they are.</summary>
    public static List<CrfExample> Clean(IEnumerable<string> lines) =>
        From(lines.Select(line => new TextPair(line, line)));

    private static bool FitsLabel(TextEdit edit) =>
        edit.End - edit.Start <= EditLabel.LongestFrom && edit.Replacement.Length <= EditLabel.LongestTo;
}
