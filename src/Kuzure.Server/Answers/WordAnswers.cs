using Kuzure.Counting;

namespace Kuzure.Server.Answers;

/// <summary>The endpoints that list words. They take each line of a text, or each text of a batch, as a post.</summary>
internal static class WordAnswers
{
    public static void Count(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        var posts = request.Posts;
        string[] tags = request.Options.Strings("tags"), groups = request.Options.Strings("by");
        if (groups.Length > 0 && groups.Length != posts.Count)
        {
            throw RequestOptions.MustBe("by", $"an array of {posts.Count} strings, one for each text or line");
        }

        int? top = request.Options.Count("top");
        var choice = tags.Length == 0
            ? WordChoice.ContentWords
            : RequestOptions.Within("tags", () => WordChoice.Parse(string.Join(',', tags), analyzer));
        var counter = new KeyCounter(analyzer, choice, keepsExamples: true);
        for (int i = 0; i < posts.Count; i++)
        {
            counter.Add(posts[i], i, groups.ElementAtOrDefault(i));
        }

        var report = new CountReport([counter], compares: groups.Length > 0);
        scratch.Output.Append($$"""{"lines":{{report.Lines}},"distinct":{{report.Rows.Count}},"words":[""");
        foreach (var (index, (row, group)) in report.Listed(top).Index())
        {
            scratch.Output.Append(index == 0 ? ""u8 : ","u8);
            CountJson.Write(row, group, scratch.Output);
        }

        scratch.Output.Append("]}"u8);
    }

    public static void Discover(ApiRequest request, Analyzer analyzer, Scratch scratch)
    {
        const int ScoreDecimals = 2;
        var kinds = request.Options.Choice<DiscoveryKinds>("kinds") ?? DiscoveryKinds.All;
        var words = new WordFinder(analyzer) { Threads = 1 }.Find(request.Posts, kinds);
        using var json = JsonResponse.CreateWriter(scratch.Output);
        json.WriteStartObject();
        json.WriteStartArray("words"u8);
        foreach (var word in words)
        {
            json.WriteStartObject();
            json.WriteString("lemma"u8, word.Lemma);
            JsonResponse.WritePos(json, word.Pos);
            json.WriteNumber("score"u8, Math.Round(word.Score, ScoreDecimals));
            json.WriteNumber("count"u8, word.Count);
            json.WriteString("example"u8, word.Example);
            json.WriteString("entry"u8, word.ToUserDictionaryLine());
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
