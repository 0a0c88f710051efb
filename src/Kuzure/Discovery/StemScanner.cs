using System.Buffers;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Discovery;

/// <summary>Finds the katakana strings of a text and counts what follows them. It needs no analysis, and so no dictionary.</summary>
internal sealed class StemScanner(Dictionary<string, StemTally> tallies)
{
    // A single letter is a native verb cut short (ノる, キた), and very long strings are phrases.
    public const int ShortestStem = 2, LongestStem = 24;

    private static readonly SearchValues<char> Katakana = SearchValues.Create([.. Letters('ァ', 'ヺ'), .. Letters('ｦ', 'ﾝ')]);

    private readonly Dictionary<string, StemTally>.AlternateLookup<ReadOnlySpan<char>> _tallies = tallies.GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly FoldedText _folded = new();

    public void Scan(ReadOnlySpan<char> text)
    {
        foreach (var line in text.SplitAny('\n', '\r'))
        {
            if (text[line].ContainsAny(Katakana))
            {
                ScanLine(text[line]);
            }
        }
    }

    private static IEnumerable<char> Letters(char first, char last) => Enumerable.Range(first, last - first + 1).Select(code => (char)code);

    // The end of a run may belong to the ending: the ッ of ハマッた, and the lengthening of エモーい and ヤバァい,
    // which comes only where the phrase ends, unlike the ー of スーパーいった.
    private static int StemLength(ReadOnlySpan<char> run, ReadOnlySpan<char> rest)
    {
        run = run.TrimEnd('ッ');
        bool endsPhrase = rest is ['い' or 'ぃ', .. var after] && (after.IsEmpty || !Kana.IsHiragana(after[0]) || after[0] is 'ね' or 'よ' or 'な' or 'わ' or 'っ');
        while (endsPhrase && run is [.., var before, var last] && (last == 'ー' || (IsSmallVowel(last) && (last == before || Kana.Vowel(last) == Kana.Vowel(before)))))
        {
            run = run[..^1];
        }

        return run.Length;
    }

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

            int end = start + StemLength(chars[start..from], chars[from..]);
            if (end - start is < ShortestStem or > LongestStem)
            {
                continue;
            }

            if (!_tallies.TryGetValue(chars[start..end], out var tally))
            {
                _tallies[chars[start..end]] = tally = new StemTally();
            }

            var context = Context.Read(chars[end..]);
            if (tally.Count(context))
            {
                tally.Keep(context, 1, Excerpt.Around(line, _folded.SourceOffset(start), _folded.SourceOffset(end)));
            }
        }
    }
}
