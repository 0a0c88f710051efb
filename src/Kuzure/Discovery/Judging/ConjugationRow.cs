using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>A way in which a new verb or adjective may conjugate: a row of <c>rows.tsv</c>.</summary>
/// <param name="Index">Its place in the table.</param>
/// <param name="Tag">The part of speech.</param>
/// <param name="Types">Its conjugation types.</param>
/// <param name="Ending">What follows the stem in the dictionary form.</param>
/// <param name="Forms">The kana that may follow the stem.</param>
internal sealed record ConjugationRow(int Index, string Tag, string[] Types, char Ending, string Forms)
{
    public static IReadOnlyList<ConjugationRow> All { get; } =
    [
        .. EmbeddedTable.Rows("discovery/rows.tsv")
            .Select((row, index) => new ConjugationRow(index, row[0], row[1].Split(' '), row[2][0], row[3])),
    ];

    public bool IsVowelStem => Types[0] == JumanType.VowelVerb;

    public static ConjugationRow? Of(PartOfSpeech pos) =>
        All.FirstOrDefault(row => row.Tag == pos.Tag && row.Types.Contains(pos.ConjugationType));

    public bool CanPrecede(RightContext context) => Forms.Contains(context[0]);

    /// <summary>A vowel stem ends in -i or -e, as far as its spelling shows. One in し is a noun with する.</summary>
    public bool Fits(string stem) =>
        !IsVowelStem || !Kana.IsKana(stem[^1]) || (Kana.Vowel(stem[^1]) is 'い' or 'え' && stem[^1] != 'し');

    /// <summary>The tag of the dictionary form of a word with this stem.</summary>
    public PartOfSpeech Pos(string stem)
    {
        bool isIAdjective = Tag == JumanTag.Adjective && Kana.Vowel(stem[^1]) == 'い';
        return new PartOfSpeech(Tag, "*", isIAdjective ? JumanType.IAdjective : Types[0], JumanForm.Basic);
    }
}
