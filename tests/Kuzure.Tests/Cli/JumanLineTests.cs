namespace Kuzure.Tests.Cli;

/// <summary>The rules that rhoknp and pyknp read a line of JUMAN's format by.</summary>
public class JumanLineTests
{
    [Theory]
    [InlineData("J( ^ ^)し  あ")]
    [InlineData("@example #タグ")]
    [InlineData("a\t\tb \"\"引用\" @ # @@a")]
    public void Each_line_is_a_word_and_the_words_spell_the_text(string text)
    {
        string[] lines = CliRun.WithInput(text, "analyze", "--format", "juman").Lines[..^1];
        string[] surfaces = Array.ConvertAll(lines, line => line.Split(' ')[0]);

        // A line that starts with # is a comment, and one that starts with @ and more fields is a homonym.
        Assert.DoesNotContain(lines, line => line is ['#', ..] or ['@', not ' ', ..]);
        Assert.All(lines.Where(line => line[0] == '@'), line => Assert.Matches("^@ @ @ [^@]", line));
        Assert.Equal(text, string.Concat(surfaces.Select(Unescaped)));
    }

    // An escape is known only as a whole field.
    private static string Unescaped(string field) => field switch
    {
        @"\␣" => " ",
        @"\t" => "\t",
        ['＃', .. var rest] => "#" + rest,
        _ => field,
    };
}
