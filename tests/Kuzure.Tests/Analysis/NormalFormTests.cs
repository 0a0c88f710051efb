namespace Kuzure.Tests.Analysis;

/// <summary>The tables beside this file are model-labelled: the text, its form at level spelling, and at level standard.</summary>
public class NormalFormTests
{
    public static TheoryData<string, string, string> Rows(string file)
    {
        TheoryData<string, string, string> rows = [];
        foreach (string[] row in File.ReadLines(Path.Join(AppContext.BaseDirectory, "Analysis", file)).Select(line => line.Split('\t')))
        {
            rows.Add(row[0], row[1], row[2]);
        }

        return rows;
    }

    [Theory]
    [MemberData(nameof(Rows), "normalize.tsv")]
    [MemberData(nameof(Rows), "kinds.tsv")]
    public void Each_level_gives_its_normal_form(string text, string spelling, string standard)
    {
        Assert.Equal(text, Analyzer.Default.WithLevel(Level.None).Normalize(text));
        Assert.Equal(spelling, Analyzer.Default.WithLevel(Level.Spelling).Normalize(text));
        Assert.Equal(standard, Analyzer.Default.Normalize(text));
    }

    [Theory]
    [InlineData(Method.Joint)]
    [InlineData(Method.Crf)]
    [InlineData(Method.Both)]
    public void Every_method_mends_the_commonest_noise_at_its_level(Method method)
    {
        var analyzer = Analyzer.Default.WithMethod(method);
        Assert.Equal("テレビを見ていますね #ですねー", analyzer.Normalize("テレビを見てますねー #ですねー"));
        Assert.Equal("テレビを見てますね", analyzer.WithLevel(Level.Spelling).Normalize("テレビを見てますねー"));
    }
}
