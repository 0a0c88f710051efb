namespace Kuzure.Tests.Analysis;

/// <summary>The tables beside this file are model-labelled, and the model never trains on them.</summary>
public class NormalFormTests
{
    /// <summary>The text, its form at level spelling, and its form at level standard.</summary>
    public static TheoryData<string, string, string> Rows(string file)
    {
        TheoryData<string, string, string> rows = [];
        Table(file).ForEach(row => rows.Add(row[0], row[1], row[2]));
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

    [Fact]
    public void Nine_in_ten_lines_that_are_easily_misread_keep_their_meaning() =>
        AssertNineInTen("meaning.tsv", row => Analyzer.Default.Normalize(row[0]) == row[1]);

    // A row is a line, and the surface, tag and lemma of one of its tokens, with * for any.
    [Fact]
    public void Nine_in_ten_hard_words_are_found() =>
        AssertNineInTen("words.tsv", row => Analyzer.Default.Analyze(row[0]).Any(token =>
            token.Surface == row[1] && Fits(row[2], token.Pos.Tag) && Fits(row[3], token.Lemma)));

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

    private static bool Fits(string wanted, string found) => wanted == "*" || wanted == found;

    private static List<string[]> Table(string file) =>
        [.. File.ReadLines(Path.Join(AppContext.BaseDirectory, "Analysis", file)).Select(line => line.Split('\t'))];

    private static void AssertNineInTen(string file, Func<string[], bool> holds)
    {
        var rows = Table(file);
        var wrong = rows.Where(row => !holds(row)).Select(row => row[0]).ToList();
        Assert.NotEmpty(rows);
        Assert.True(wrong.Count <= rows.Count / 10, $"Wrong: {string.Join(" / ", wrong)}");
    }
}
