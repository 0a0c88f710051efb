using Kuzure.Text;
using Kuzure.Training.Editing;

namespace Kuzure.Training.Scoring;

/// <summary>Finds the words of a normalised line that differ from its reference.</summary>
internal static class PairMistakes
{
    /// <summary>
    /// Adds each as missed (left as typed), damaged (right as typed) or wrong (changed, but not to the reference).
    /// </summary>
    public static void Find(IReadOnlyList<(string Surface, string Normal)> words, string reference, Mistakes mistakes)
    {
        string line = string.Concat(words.Select(word => word.Surface));
        string output = string.Concat(words.Select(word => word.Normal));
        var edits = new Queue<TextEdit>(
            Alignment.Edits(output, reference) ?? [new TextEdit(0, output.Length, reference)]);
        string typed = "", wanted = "";
        for (int i = 0, start = 0, end = 0, copied = 0; i < words.Count; i++)
        {
            typed += words[i].Surface;
            end += words[i].Normal.Length;

            // An insertion belongs to the word before it, unless the next word was dropped there.
            bool keepsInsertion = i + 1 == words.Count || words[i + 1].Normal.Length > 0;
            while (edits.TryPeek(out var edit) && (edit.Start < end || (edit.End == end && keepsInsertion)))
            {
                wanted += output[copied..edit.Start] + edit.Replacement;
                copied = edits.Dequeue().End;
            }

            // An edit may reach into the next word, and then they are one mistake.
            if (copied <= end)
            {
                Add(typed, output[start..end], wanted + output[copied..end], line, mistakes);
                typed = wanted = "";
                start = copied = end;
            }
        }
    }

    private static void Add(string typed, string given, string wanted, string line, Mistakes mistakes)
    {
        if (given == wanted)
        {
            return;
        }

        if (given == typed)
        {
            mistakes.Add("missed", typed, wanted, line);
        }
        else
        {
            mistakes.Add(wanted == typed ? "damaged" : "wrong", $"{typed} → {given}", wanted, line);
        }
    }
}
