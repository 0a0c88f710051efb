using System.Text.RegularExpressions;
using Kuzure.Lexicon;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>Runs the variants backwards: finds those that a word of a clean line could have been typed as.</summary>
internal sealed class VariantChanges
{
    private readonly ILookup<Word, Word> _variants;

    public VariantChanges(IReadOnlyList<Word> words)
    {
        _variants = words.Where(word => word.Variation is not null).ToLookup(word => word.Plain);
        Phrases = [.. _variants.Select(variants => variants.Key).Except(words).SelectMany(phrase => _variants[phrase])];
    }

    /// <summary>The variants whose normal form no line has as one word: あざす for ありがとうございます.</summary>
    public List<Word> Phrases { get; }

    public IEnumerable<NoiseChange> At(CleanWord[] line, int at) => line[at].Text == line[at].Word.Key
        ? _variants[line[at].Word].Select(variant => ChangeTo(variant, line, at)).OfType<NoiseChange>()
        : [];

    private static bool Allows(Regex? condition, Word? neighbour)
    {
        if (condition is null)
        {
            return true;
        }

        var seen = neighbour is null
            ? ConnectionClass.Edge
            : ConnectionClass.Of(neighbour.Plain, neighbour.Plain.Lemma, neighbour.Variation?.Rule.Kind ?? "", null);
        return condition.IsMatch(seen.Description);
    }

    private NoiseChange? ChangeTo(Word variant, CleanWord[] line, int at)
    {
        var (word, rule) = (line[at].Word, variant.Variation!.Rule);
        CleanWord? before = at > 0 ? line[at - 1] : null;
        CleanWord? after = at + 1 < line.Length ? line[at + 1] : null;

        // ておく takes its て from the word before, and ては its は from the word after.
        int inside = variant.Normal.IndexOf(word.Key, StringComparison.Ordinal);
        string head = variant.Normal[..inside], tail = variant.Normal[(inside + word.Key.Length)..];
        bool hasHead = (before?.Text ?? "").EndsWith(head, StringComparison.Ordinal);
        if (rule.Samples == 0 || !hasHead || (tail.Length > 0 && after?.Text != tail))
        {
            return null;
        }

        var previous = head == before?.Text && at > 1 ? line[at - 2].Word : before?.Word;
        bool takesTe = head is "て" or "で" && before?.Word.Pos.Tag == JumanTag.Verb;
        string? next = tail.Length > 0 ? "" : NextAsTyped(rule, after);
        if (next is null || !(takesTe || Allows(rule.After, previous)))
        {
            return null;
        }

        return new NoiseChange(rule, rule.Samples, at, word, typed =>
        {
            typed[at] = variant.Key;
            if (before is not null)
            {
                typed[at - 1] = typed[at - 1][..^head.Length];
            }

            if (after is not null)
            {
                typed[at + 1] = next;
            }
        });
    }

    // ちゃ and its う come together; so do せ and its ん. Null if the next word cannot follow in any spelling.
    private string? NextAsTyped(VariantRule rule, CleanWord? after)
    {
        if (Allows(rule.Before, after?.Word))
        {
            return after?.Text ?? "";
        }

        return after is var (text, word) && text == word.Key
            ? _variants[word].FirstOrDefault(other => other.Normal == text && Allows(rule.Before, other))?.Key
            : null;
    }
}
