using System.Globalization;
using Kuzure.Training.Discovery;

namespace Kuzure.Tests.Discovery;

public class DiscoveryTablesTests
{
    [Fact]
    public void Trigrams_are_centred_on_hiragana_with_a_symbol_for_each_other_script() => Assert.Equal(
        ["がすき", "すき_", "アがす", "字がす"],
        DiscoveryTables.OrdinaryTrigrams(["猫がすき", "ﾈｺがすき！"])
            .Where(row => row[0] != '#')
            .Select(row => row.Replace("\t", "", StringComparison.Ordinal)));

    [Fact]
    public void A_row_learns_its_endings_from_known_verbs()
    {
        string[] lines =
        [
            .. "探消押貸隠壊".SelectMany(stem => Sentences.Of($"{stem}", "す。 さない した")),
            .. "勉強 運転 旅行".Split(' ').SelectMany(noun => Sentences.Of(noun, "する。 しない した")),
        ];
        var weights = DiscoveryTables.RowWeights(Analyzer.Default, lines)
            .Select(row => row.Split('\t'))
            .Where(row => row[0] == "子音動詞サ行")
            .SelectMany(row => row[2].Split(' '), (row, ngram) => (Ngram: ngram, Weight: row[1]))
            .ToDictionary(cell => cell.Ngram, cell => double.Parse(cell.Weight, CultureInfo.InvariantCulture));
        Assert.True(weights["さない"] > 0 && weights.GetValueOrDefault("した") < weights["す$"]);
    }
}
