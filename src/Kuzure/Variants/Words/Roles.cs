using Kuzure.Models;

namespace Kuzure.Variants.Words;

/// <summary>Reduces JUMAN's tags to what finding variants needs.</summary>
internal static class Roles
{
    /// <summary>The last kana of a consonant-stem verb's continuative.</summary>
    public const string ContinuativeEndings = "いきぎしちにびみり";

    /// <summary>In the same order, the last kana of its dictionary form.</summary>
    public const string VerbEndings = "うくぐすつぬぶむる";

    private static readonly (PartOfSpeech Pattern, Role Role)[] Table =
    [
        .. from row in EmbeddedTable.Rows("variants/roles.tsv")
           select (new PartOfSpeech(row[0], row[1], row[2], row[3]), Enum.Parse<Role>(row[4])),
    ];

    private static readonly (string Type, StemKind Kind)[] Stems =
        [.. EmbeddedTable.Rows("variants/stems.tsv").Select(row => (row[0], Enum.Parse<StemKind>(row[1])))];

    private enum StemKind { Consonant, Vowel, Nominal, Irregular }

    public static Role Of(PartOfSpeech pos)
    {
        foreach (var (pattern, role) in Table)
        {
            if (Fits(pattern.Tag, pos.Tag)
                && Fits(pattern.SubTag, pos.SubTag)
                && Fits(pattern.ConjugationType, pos.ConjugationType)
                && Fits(pattern.ConjugationForm, pos.ConjugationForm))
            {
                return role;
            }
        }

        return Role.Symbol;
    }

    /// <summary>The type that a word is counted under; none if its stem stands like a noun.</summary>
    public static string Conjugation(PartOfSpeech pos) =>
        pos.ConjugationType == "*" || IsNominal(pos.ConjugationType) ? "" : pos.ConjugationType;

    /// <summary>Whether a word's stem never changes: 綺麗, of 綺麗だ.</summary>
    public static bool IsNominal(string conjugation) => StemOf(conjugation) == StemKind.Nominal;

    /// <summary>Whether conjugating changes more than a word's last kana: 来る, する.</summary>
    public static bool IsIrregular(string conjugation) => StemOf(conjugation) == StemKind.Irregular;

    /// <summary>Whether a verb's continuative is its stem: 受け, of 受ける.</summary>
    public static bool IsVowelStem(string conjugation) => StemOf(conjugation) == StemKind.Vowel;

    private static StemKind StemOf(string conjugation)
    {
        foreach (var (type, kind) in Stems)
        {
            if (conjugation.StartsWith(type, StringComparison.Ordinal))
            {
                return kind;
            }
        }

        return StemKind.Consonant;
    }

    private static bool Fits(string pattern, string value) =>
        pattern == "*" || value.StartsWith(pattern, StringComparison.Ordinal);
}
