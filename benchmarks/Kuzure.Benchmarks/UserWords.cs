namespace Kuzure.Benchmarks;

/// <summary>Made-up names and words, the same in every run.</summary>
internal static class UserWords
{
    public static string[] Names(int count) => Make(count, "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわ");

    /// <summary>Lines of a user dictionary.</summary>
    public static string[] Entries(int count) =>
        [.. Make(count, "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワ").Select(word => $"{word},名詞")];

    private static string[] Make(int count, string letters)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => random.GetString(letters, random.Next(3, 8)))];
    }
}
