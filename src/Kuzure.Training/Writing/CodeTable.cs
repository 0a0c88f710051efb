using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>Numbers the characters: kana first, so that the noise rules' table is short, and then by frequency.</summary>
internal sealed class CodeTable
{
    private readonly Dictionary<char, ushort> _placeholders = [];
    private readonly ILookup<char, char> _early;

    /// <param name="words">Every character of their keys gets a code.</param>
    /// <param name="text">So does any that occurs more than once in this.</param>
    /// <param name="first">Characters that get low codes whatever their frequency.</param>
    /// <param name="foldsWidth">Whether characters that differ only in width share a code, and so does all white space.</param>
    public CodeTable(IEnumerable<Word> words, IEnumerable<string> text, IEnumerable<char> first, bool foldsWidth)
    {
        char Fold(char c) => !foldsWidth ? c : char.IsWhiteSpace(c) ? '　' : CharInfo.Fold(c);
        long[] counts = new long[1 << 16];
        foreach (char c in text.SelectMany(line => line))
        {
            counts[Fold(c)]++;
        }

        foreach (char c in words.SelectMany(word => word.Key))
        {
            counts[c] = Math.Max(counts[c], 2);
        }

        var wanted = first.ToHashSet();
        var early = Enumerable.Range(0, counts.Length).Select(c => (char)c).Where(c => wanted.Contains(CharInfo.Fold(c))).Select(Fold).ToHashSet();
        _early = early.ToLookup(CharInfo.Fold);
        var order = Enumerable.Range(0, counts.Length).Select(c => (char)c).Where(c => counts[c] > 1 || early.Contains(c))
            .OrderBy(c => !Kana.IsKana(c) && !early.Contains(c)).ThenByDescending(c => counts[c]);
        ushort[] codes = new ushort[counts.Length];
        Count = CharInfo.Padding.Code + 1;
        foreach (char c in order)
        {
            codes[c] = (ushort)Count++;
            if (Word.IsPlaceholder(c))
            {
                (_placeholders[c], codes[c]) = (codes[c], CharInfo.Unseen);
            }
        }

        Chars = [.. Enumerable.Range(0, codes.Length).Select(c => (char)c)
            .Select(c => new CharInfo(codes[Fold(c)], CharInfo.TypeOf(c), CharInfo.SoundOf(c)))];
    }

    public CharInfo[] Chars { get; }

    /// <summary>One more than the highest code.</summary>
    public int Count { get; }

    /// <summary>The code of a character in a key.</summary>
    public ushort this[char c] => Word.IsPlaceholder(c) ? _placeholders.GetValueOrDefault(c) : Chars[c].Code;

    /// <summary>The codes of all that fold to one of the characters that were to come first.</summary>
    public IEnumerable<ushort> Matching(char first) => _early[first].Select(c => this[c]);
}
