namespace Kuzure.Tests.Discovery;

/// <summary>Small texts that use a stem in each way.</summary>
internal static class Sentences
{
    public const string Ra = "る。 ったわ ってるから りました られた";
    public const string Vowel = "る。 てる ました ちゃった たら困る";
    public const string Adjective = "い。 いですね かったです くない くて困る";
    public const string Noun = "が好き を買う の話 って何？ っていう いらない いいね ちゃうか です";

    /// <summary>A line for each of the endings, which spaces separate.</summary>
    public static string[] Of(string stem, string endings) =>
        [.. endings.Split(' ').Select(ending => $"それは{stem}{ending}")];
}
