namespace Kuzure.Models;

/// <summary>The names of the analyser's sections in a model file. The CRF and discovery name their own.</summary>
internal static class Sections
{
    public const string Chars = "chars", Trie = "trie", Entries = "entries", Forms = "forms", Paradigms = "paradigms";
    public const string Records = "records", Tags = "tags", Utf8 = "utf8", Utf16 = "utf16";
    public const string Settings = "settings", Method = "method", Matrix = "matrix", Weights = "weights";
    public const string Rules = "noise.rules", Triggers = "noise.triggers";
    public const string UnknownTags = "unknown.tags", UnknownPredicates = "unknown.predicates";
    public const string FixedSpans = "unknown.spans";
    public const string Categories = "mecab.categories", CharCategories = "mecab.chars";
    public const string Unigrams = "segmenter.unigrams", Types = "segmenter.types", Ngrams = "segmenter.ngrams";
    public const string Displacements = "segmenter.displacements", BoundaryWeights = "segmenter.weights";
}
