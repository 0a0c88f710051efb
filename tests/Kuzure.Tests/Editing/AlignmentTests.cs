using Kuzure.Training.Editing;

namespace Kuzure.Tests.Editing;

public class AlignmentTests
{
    [Theory]
    [InlineData("おっはよお", "おはよう", "1:っ> 4:お>う")]
    [InlineData("ありがと", "ありがとう", "4:>う")]
    [InlineData("見てる", "見ている", "2:>い")]
    [InlineData("かわいいい", "かわいい", "4:い>")]
    [InlineData("じゃねぇーし", "じゃないし", "2:ね>ない 3:ぇ> 4:ー>")]
    [InlineData("しちゃう", "してしまう", "1:ちゃ>てしま")]
    [InlineData("デスょ", "ですよ", "0:デ>で 1:ス>す 2:ょ>よ")]
    [InlineData("そのまま", "そのまま", "")]
    public void A_pair_becomes_one_edit_for_each_label(string typed, string normal, string edits) =>
        Assert.Equal(edits, string.Join(' ', Alignment.Edits(typed, normal)!.Select(edit =>
            $"{edit.Start}:{typed[edit.Start..edit.End]}>{edit.Replacement}")));

    [Fact]
    public void The_edits_of_any_pair_spell_its_normal_form()
    {
        var random = new Random(1);
        for (int round = 0; round < 2000; round++)
        {
            string typed = random.GetString("あぁアーねい", random.Next(8));
            string normal = random.GetString("あぁアーねい", random.Next(8));
            string edited = Enumerable.Reverse(Alignment.Edits(typed, normal)!)
                .Aggregate(typed, (text, edit) => text[..edit.Start] + edit.Replacement + text[edit.End..]);
            Assert.Equal(normal, edited);
        }
    }

    [Theory]
    [InlineData('て', "", "い", Level.Standard)]
    [InlineData('ち', "ちゃ", "てしま", Level.Standard)]
    [InlineData('や', "や", "だ", Level.Standard)]
    [InlineData('ん', "ん", "ない", Level.Standard)]
    [InlineData('と', "", "う", Level.Spelling)]
    [InlineData('ー', "ー", "", Level.Spelling)]
    [InlineData('げ', "げ", "ごい", Level.Spelling)]
    [InlineData('ん', "ん", "ら", Level.Spelling)]
    [InlineData('デ', "デ", "で", Level.Spelling)]
    [InlineData('ぬ', "ぬ", "ね", null)]
    public void An_edit_has_the_level_of_its_kind(char anchor, string from, string to, Level? level) =>
        Assert.Equal(level, EditLevels.Of(anchor, from, to));
}
