using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Writing;

/// <summary>Numbers the characters: kana first, to keep the noise rules' table short, then by frequency.</summary>
internal sealed class CodeTable
{
    private const int CharCount = char.MaxValue + 1;

    // A character that the text has less often, and no key has, is unseen.
    private const int LeastUses = 2;

    private readonly bool _foldsWidth;
    private readonly Dictionary<char, ushort> _placeholders = [];
    private readonly ILookup<char, char> _earlyByFolded;

    /// <param name="words">Every character of their keys gets a code.</param>
    /// <param name="text">So does any that occurs more than once in this.</param>
    /// <param name="first">Characters that get low codes whatever their frequency.</param>
    /// <param name="foldsWidth">Whether the widths of a character share a code, and so does all white space.</param>
    public CodeTable(IEnumerable<Word> words, IEnumerable<string> text, IEnumerable<char> first, bool foldsWidth)
    {
        _foldsWidth = foldsWidth;
        long[] uses = CountUses(words, text);
        var wanted = first.ToHashSet();
        var early = AllChars.Where(c => wanted.Contains(CharInfo.Fold(c))).Select(Fold).ToHashSet();
        _earlyByFolded = early.ToLookup(CharInfo.Fold);
        var order = AllChars
            .Where(c => uses[c] >= LeastUses || early.Contains(c))
            .OrderByDescending(c => Kana.IsKana(c) || early.Contains(c))
            .ThenByDescending(c => uses[c]);

        // A placeholder's code stays out of the model's table, so that no input can have it.
        ushort[] codes = new ushort[CharCount];
        Count = CharInfo.Padding.Code + 1;
        foreach (char c in order)
        {
            ushort code = (ushort)Count++;
            if (Word.IsPlaceholder(c))
            {
                _placeholders[c] = code;
            }
            else
            {
                codes[c] = code;
            }
        }

        Chars = [.. AllChars.Select(c => new CharInfo(codes[Fold(c)], CharInfo.TypeOf(c), CharInfo.SoundOf(c)))];
    }

    public CharInfo[] Chars { get; }

    /// <summary>One more than the highest code.</summary>
    public int Count { get; }

    private static IEnumerable<char> AllChars => Enumerable.Range(0, CharCount).Select(c => (char)c);

    /// <summary>The code of a character in a key.</summary>
    public ushort this[char c] => Word.IsPlaceholder(c) ? _placeholders.GetValueOrDefault(c) : Chars[c].Code;

    /// <summary>The codes of all that fold to one of the characters that were to come first.</summary>
    public IEnumerable<ushort> Matching(char first) => _earlyByFolded[first].Select(c => this[c]);

    private long[] CountUses(IEnumerable<Word> words, IEnumerable<string> text)
    {
        long[] uses = new long[CharCount];
        foreach (char c in text.SelectMany(line => line))
        {
            uses[Fold(c)]++;
        }

        foreach (char c in words.SelectMany(word => word.Key))
        {
            uses[c] = Math.Max(uses[c], LeastUses);
        }

        return uses;
    }

    private char Fold(char c) => c switch
    {
        _ when !_foldsWidth => c,
        _ when char.IsWhiteSpace(c) => '　',
        _ => CharInfo.Fold(c),
    };
}
