using Kuzure.Models;

namespace Kuzure.Variants;

/// <summary>Reduces JUMAN's tags to what finding variants needs.</summary>
internal static class Roles
{
    /// <summary>The last kana of a consonant-stem verb's continuative, and in the same order, of its dictionary form.</summary>
    public const string ContinuativeEndings = "いきぎしちにびみり", VerbEndings = "うくぐすつぬぶむる";

    private static readonly (string[] Tag, Role Role)[] Table = [.. EmbeddedTable.Rows("variants/roles.tsv").Select(row => (row, Enum.Parse<Role>(row[4])))];

    public static Role Of(PartOfSpeech pos)
    {
        foreach (var (tag, role) in Table)
        {
            if (Fits(tag[0], pos.Tag) && Fits(tag[1], pos.SubTag) && Fits(tag[2], pos.ConjugationType) && Fits(tag[3], pos.ConjugationForm))
            {
                return role;
            }
        }

        return Role.Symbol;
    }

    /// <summary>The type that a word is counted under. The stem of 綺麗だ never changes, so it is counted as a noun is.</summary>
    public static string Conjugation(PartOfSpeech pos) => pos.ConjugationType == "*" || pos.ConjugationType.StartsWith('ナ') ? "" : pos.ConjugationType;

    /// <summary>Whether conjugating changes more than a word's last kana (来る, する), so that its stem cannot be swapped.</summary>
    public static bool IsIrregular(string conjugation) => conjugation.Contains('変');

    /// <summary>Whether a verb's continuative is its stem: 受け, of 受ける.</summary>
    public static bool IsVowelStem(string conjugation) => conjugation == "母音動詞";

    private static bool Fits(string pattern, string value) => pattern == "*" || value.StartsWith(pattern, StringComparison.Ordinal);
}
