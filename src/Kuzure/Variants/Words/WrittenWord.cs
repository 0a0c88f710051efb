namespace Kuzure.Variants.Words;

/// <summary>A spelling, as it is counted.</summary>
/// <param name="Text">The spelling; the dictionary form, if it conjugates.</param>
/// <param name="Conjugation">Its conjugation type, or nothing. Only words of one type can swap their stems.</param>
/// <param name="Use">One of <see cref="Uses"/>, or nothing. The みる of 見てみる is not the verb 見る.</param>
internal readonly record struct WrittenWord(string Text, string Conjugation = "", string Use = "")
{
    /// <summary>Longer strings are not words, and would make comparing them slow.</summary>
    public const int Longest = 48;

    public static Comparer<WrittenWord> Order { get; } = Comparer<WrittenWord>.Create(Compare);

    public bool Conjugates => Conjugation.Length > 0;

    public static int Compare(WrittenWord a, WrittenWord b)
    {
        int order = string.CompareOrdinal(a.Text, b.Text);
        order = order != 0 ? order : string.CompareOrdinal(a.Conjugation, b.Conjugation);
        return order != 0 ? order : string.CompareOrdinal(a.Use, b.Use);
    }
}
