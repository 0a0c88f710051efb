using System.Buffers;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Discovery.Katakana;

/// <summary>
/// Finds the katakana strings of a text and counts what follows them. It needs no analysis, and so no dictionary.
/// </summary>
internal sealed class StemScanner(Dictionary<string, StemTally> tallies)
{
    /// <summary>A single letter is a native verb cut short: ノる, キた.</summary>
    public const int ShortestStem = 2;

    // Longer strings are phrases.
    private const int LongestStem = 24;

    private static readonly SearchValues<char> KatakanaLetters =
        SearchValues.Create([.. Letters('ァ', 'ヺ'), .. Letters('ｦ', 'ﾝ')]);

    private readonly Dictionary<string, StemTally>.AlternateLookup<ReadOnlySpan<char>> _tallies =
        tallies.GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly FoldedText _folded = new();

    public static bool IsStemLength(int length) => length is >= ShortestStem and <= LongestStem;

    public void Scan(ReadOnlySpan<char> text)
    {
        foreach (var line in text.SplitAny('\n', '\r'))
        {
            if (text[line].ContainsAny(KatakanaLetters))
            {
                ScanLine(text[line]);
            }
        }
    }

    private static IEnumerable<char> Letters(char first, char last) =>
        Enumerable.Range(first, last - first + 1).Select(code => (char)code);

    // The end of a run may belong to the ending: the ッ of ハマッた, and the lengthening of エモーい and ヤバァい.
    private static int StemLength(ReadOnlySpan<char> run, ReadOnlySpan<char> rest)
    {
        run = run.TrimEnd('ッ');
        while (IsLastEndingOfPhrase(rest) && run is [.., var before, var last] && Lengthens(last, before))
        {
            run = run[..^1];
        }

        return run.Length;
    }

    // An adjective is lengthened only where the phrase ends, unlike the ー of スーパーいった.
    private static bool IsLastEndingOfPhrase(ReadOnlySpan<char> rest) => rest switch
    {
        ['い' or 'ぃ'] => true,
        ['い' or 'ぃ', var next, ..] => !Kana.IsHiragana(next) || next is 'ね' or 'よ' or 'な' or 'わ' or 'っ',
        _ => false,
    };

    private static bool Lengthens(char c, char before) =>
        c == 'ー' || (IsSmallVowel(c) && Kana.Vowel(c) == Kana.Vowel(before));

    private static bool IsSmallVowel(char c) => c is 'ァ' or 'ィ' or 'ゥ' or 'ェ' or 'ォ';

    private void ScanLine(ReadOnlySpan<char> line)
    {
        _folded.Load(line);
        int from = 0;
        foreach (var span in _folded.Protected)
        {
            ScanBetween(line, from, span.Start);
            from = span.End;
        }

        ScanBetween(line, from, _folded.Length);
    }

    private void ScanBetween(ReadOnlySpan<char> line, int from, int to)
    {
        var chars = _folded.Chars[..to];
        while (chars[from..].IndexOfAnyInRange('ァ', 'ヺ') is >= 0 and var skipped)
        {
            int start = from + skipped;
            from = start + 1;
            if (chars[start] is 'ッ' or 'ン' || IsSmallVowel(chars[start]))
            {
                continue;
            }

            while (from < to && (Kana.IsKatakana(chars[from]) || chars[from] == 'ー'))
            {
                from++;
            }

            int length = StemLength(chars[start..from], chars[from..]);
            if (IsStemLength(length))
            {
                CountStem(line, chars, start, start + length);
            }
        }
    }

    private void CountStem(ReadOnlySpan<char> line, ReadOnlySpan<char> chars, int start, int end)
    {
        if (!_tallies.TryGetValue(chars[start..end], out var tally))
        {
            tally = new StemTally();
            _tallies[chars[start..end]] = tally;
        }

        var context = RightContext.Read(chars[end..]);
        if (tally.Count(context))
        {
            tally.Keep(context, 1, Excerpt.Around(line, _folded.SourceOffset(start), _folded.SourceOffset(end)));
        }
    }
}
