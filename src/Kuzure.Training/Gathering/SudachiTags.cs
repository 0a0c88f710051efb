using System.Text.RegularExpressions;
using Kuzure.Training.Corpora;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>A JUMAN tag, and how many channels must use a word for it to be taken with that tag.</summary>
internal sealed record TagMapping(PartOfSpeech Pos, int LeastChannels);

/// <summary>Puts UniDic's tags into JUMAN's. See sudachi-tags.tsv.</summary>
internal sealed class SudachiTags(Tables tables)
{
    // How the tags of adjectives in だ start, and how those of nouns that can be one end.
    private const string AdjectivalNoun = "形状詞", CanBeAdjectivalNoun = "形状詞可能";

    // The types of verb whose potential form ends in える.
    private const string ConsonantVerb = "五段";

    private readonly List<(Regex Pattern, TagMapping Mapping)> _rows = [.. tables.ReadOrBuiltIn("sudachi-tags.tsv", 3)
        .Select(row => (row.Pattern(row[0]), new TagMapping(Tags.Parse(row[1]), row.Number(2))))];

    private readonly Dictionary<string, TagMapping?> _known = [];

    /// <summary>Whether a word is listed by its stem, to which JUMAN's lemma adds だ or たる.</summary>
    public static bool IsStem(SudachiRow row) => row.Tag.StartsWith(AdjectivalNoun, StringComparison.Ordinal);

    public static bool MayBeAdjective(SudachiRow row) =>
        IsStem(row) || row.Tag.EndsWith(CanBeAdjectivalNoun, StringComparison.Ordinal);

    public static bool IsConsonantVerb(SudachiRow row) =>
        row.ConjugationType.StartsWith(ConsonantVerb, StringComparison.Ordinal);

    /// <summary>Null for a kind of word that is not taken.</summary>
    public TagMapping? Of(SudachiRow row)
    {
        // Only the type of a word that conjugates can depend on its reading.
        string description = row.ConjugationType == Tags.None
            ? row.Tag
            : $"{row.Tag},{row.ConjugationType},{row.Reading}";
        if (!_known.TryGetValue(description, out var mapping))
        {
            _known[description] = mapping = _rows.Find(rule => rule.Pattern.IsMatch(description)).Mapping;
        }

        return mapping;
    }
}
