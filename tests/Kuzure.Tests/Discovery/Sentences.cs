namespace Kuzure.Tests.Discovery;

/// <summary>Small texts that use a stem in each way.</summary>
internal static class Sentences
{
    public const string Ra = "る。 ったわ ってるから りました られた";
    public const string Vowel = "る。 てる ました ちゃった たら困る";
    public const string Adjective = "い。 いですね かったです くない くて困る";
    public const string Noun = "が好き を買う の話 って何？ っていう いらない いいね ちゃうか です";

    private static readonly string[] Openings = ["", "昨日は", "でも、", "友達が", "それを"];

    /// <summary>Five lines that use a string as a noun.</summary>
    public static string[] OfNoun(string noun) => OfStem(noun, "が好きです を買った の話をしよう は高いよね に行きたい");

    /// <summary>A line for each of the endings, each with another opening.</summary>
    public static string[] OfStem(string stem, string endings) =>
        [.. endings.Split(' ').Select((ending, i) => Openings[i % Openings.Length] + stem + ending)];

    /// <summary>A line for each of the endings, which spaces separate.</summary>
    public static string[] Of(string stem, string endings) =>
        [.. endings.Split(' ').Select(ending => $"それは{stem}{ending}")];
}
