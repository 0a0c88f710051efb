using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Lexicon.User;

/// <summary>A way in which a user's word or its normal form conjugates. See model/user/conjugations.tsv.</summary>
internal sealed class ConjugationType : UserTag
{
    private const string NaEnding = "だ";
    private const int FirstFormColumn = 6;

    private static readonly ConjugationType[] All =
        [.. EmbeddedTable.Rows("user/conjugations.tsv").Select(row => new ConjugationType(row))];

    private readonly string _use, _vowels;
    private readonly string[] _suffixes;

    private ConjugationType(string[] row)
        : base(row[0], Items(row, 1), like: [])
    {
        Ending = row[2];
        _use = row[3];
        _suffixes = Items(row, 4);
        _vowels = row[5];
        Forms = Array.ConvertAll(row[FirstFormColumn..^1], FormEnding.Parse);
        PotentialStem = row[^1] == "*" ? null : row[^1];
    }

    /// <summary>The type of 静かだ, whose words are listed with or without their ending.</summary>
    public static ConjugationType NaAdjective { get; } = Array.Find(All, type => type.Ending == NaEnding)!;

    /// <summary>The type of every potential verb.</summary>
    public static ConjugationType VowelVerb { get; } = Array.Find(All, type => type.IsAskedFor([JumanType.VowelVerb]))!;

    public override string Ending { get; }

    /// <summary>What follows the stem in each <see cref="VerbForm"/>; null for a form that it lacks.</summary>
    public FormEnding?[] Forms { get; }

    /// <summary>What follows the stem in the stem of the potential verb: the れ of 切れる.</summary>
    public string? PotentialStem { get; }

    /// <summary>Whether it has a potential verb of its own, and not one with a suffix or another stem.</summary>
    public bool IsConsonantVerb => PotentialStem is { Length: 1 };

    /// <summary>Whether so few verbs have it that a model may lack its paradigm: 感ずる, やってくる.</summary>
    public bool IsRare => Ending.Length > 1 && !IsAskedFor([JumanType.SuruVerb]);

    /// <summary>The types that a user's word may have: the one that is named, or else those of its spelling.</summary>
    public static List<ConjugationType> OfWord(string word, string[] names, out bool isNamed)
    {
        var types = All.Where(type => type._use != "normal" && type.Fits(word) && word != type.Ending);
        return Choose(word, names, [.. types], out isNamed);
    }

    /// <summary>The same for a normal form, which may be irregular or have no stem: ある, する.</summary>
    public static List<ConjugationType> OfNormalForm(string word, string[] names) =>
        Choose(word, names, [.. All.Where(type => type.Fits(word))], out _);

    public bool IsContinuative(ReadOnlySpan<char> ending) =>
        Forms[VerbForm.Continuative] is { } form && ending.SequenceEqual(form.Own);

    private static List<ConjugationType> Choose(
        string word, string[] names, List<ConjugationType> types, out bool isNamed)
    {
        types.Remove(NaAdjective);
        var named = types.FindAll(type => type.IsAskedFor(names));
        isNamed = named.Count > 0;
        types = isNamed ? named : types.FindAll(type => type.MayBeGuessed(word));
        int longest = types.Select(type => type.SuffixLength(word)).DefaultIfEmpty().Max();
        return types.FindAll(type => type.SuffixLength(word) == longest);
    }

    private bool Fits(string word) => word.EndsWith(Ending, StringComparison.Ordinal);

    private bool MayBeGuessed(string word)
    {
        char vowel = word.Length > Ending.Length ? Kana.Vowel(word[^(Ending.Length + 1)]) : '\0';
        bool allowsVowel = _vowels == "*" || _vowels.Contains(vowel == '\0' ? '-' : vowel, StringComparison.Ordinal);
        return _use != "named" && allowsVowel && SuffixLength(word) > 0;
    }

    private int SuffixLength(string word) =>
        _suffixes.Max(suffix => $"^{word}".EndsWith(suffix, StringComparison.Ordinal) ? suffix.Length : 0);
}
