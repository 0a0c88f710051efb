using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Tests.Cli;

public class WordCacheTests
{
    [Theory]
    [InlineData(Level.None)]
    [InlineData(Level.Standard)]
    public void A_kept_word_prints_as_it_would_afresh(Level level)
    {
        string[] pieces =
        [
            "見てる", "すごーい", "すごい", "今日は", "一日", "3本", "ＡＢＣ", "ABC", "ﾃﾚﾋﾞ", "テレビ", "學校", "学校", "ペロ", "の方が", " ",
            "コミュニケーション", "時間の浪費時間の浪費時間の浪費", "。",
        ];
        var worker = Analyzer.Default.WithLevel(level).WithWords(UserDictionary.Parse(["ペロ,名詞,,犬"])).CreateWorker();
        var (cache, random) = (new WordCache(Print), new Random(1));
        Utf8Buffer cached = new(), afresh = new();
        for (int line = 0; line < 3000; line++)
        {
            // The made-up words are so many that the small store is outgrown, and some lines are several batches.
            string text = string.Concat(random.GetItems(pieces, line % 100 == 0 ? 100 : 5));
            worker.Analyze($"{text} x{line} ヌ{(char)('カ' + (line % 40))}{(char)('カ' + (line / 80))}ポ");
            cache.AppendAll(worker, cached);
            for (int i = 0; i < worker.Count; i++)
            {
                Print(worker[i], afresh);
            }
        }

        Assert.True(afresh.Written.SequenceEqual(cached.Written));
    }

    private static void Print(in TokenView token, Utf8Buffer output)
    {
        output.Append($"{token.Surface} {token.Normal} {token.NormalPos} ");
        token.WriteFields(output);
    }
}
