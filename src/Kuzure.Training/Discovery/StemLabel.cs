using System.Globalization;
using Kuzure.Discovery.Katakana;
using Kuzure.Models;

namespace Kuzure.Training.Discovery;

/// <summary>What the words of a tag teach the classifiers.</summary>
/// <param name="Kind">Verb, adjective, or none for a negative example.</param>
/// <param name="EndingLength">How many characters at the end of the lemma are not the stem.</param>
internal sealed record StemLabel(StemKinds Kind, int EndingLength)
{
    private const string AnyType = "*";

    private static readonly Dictionary<(string Tag, string Type), StemLabel> Table = Load();

    /// <summary>The label of a tag, or null if its words teach nothing.</summary>
    public static StemLabel? Of(PartOfSpeech pos) =>
        Table.GetValueOrDefault((pos.Tag, pos.ConjugationType)) ?? Table.GetValueOrDefault((pos.Tag, AnyType));

    private static Dictionary<(string Tag, string Type), StemLabel> Load()
    {
        Dictionary<(string Tag, string Type), StemLabel> table = [];
        foreach (string[] row in EmbeddedTable.Rows("discovery/labels.tsv"))
        {
            var kind = Enum.Parse<StemKinds>(row[0], ignoreCase: true);
            var label = new StemLabel(kind, int.Parse(row[1], CultureInfo.InvariantCulture));
            foreach (string type in row[3].Split(' '))
            {
                table.Add((row[2], type), label);
            }
        }

        return table;
    }
}
