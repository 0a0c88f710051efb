namespace Kuzure.Training.Corpora;

/// <summary>A word as it was typed, and its normal form.</summary>
internal readonly record struct ChatWord(string Typed, string Normal);

/// <summary>Messages as their words, with no tags: <c>あいつ うぜぇ>うざい</c>. What follows a tab is passed over.</summary>
internal static class ChatLines
{
    public static ChatWord[] Parse(string line, string file, long number) =>
    [
        .. line.Split('\t')[0].Split(' ').Select(word => word.Split('>') switch
        {
            [{ Length: > 0 } typed] => new ChatWord(typed, typed),
            [{ Length: > 0 } typed, var normal] => new ChatWord(typed, normal),
            _ => throw new KuzureException($"'{word}' is neither a word nor typed>normal", file, number),
        }),
    ];
}
