using Kuzure.Readings.Listing;
using Kuzure.Readings.Numbers;
using Kuzure.Text;

namespace Kuzure.Readings;

/// <summary>Reads a word that has no listed reading, a run of one script at a time: PS5, #東京タワー.</summary>
internal sealed class WordPieces(ReadingLexicon lexicon)
{
    private readonly KanjiPieces _kanji = new(lexicon);
    private readonly LatinReadings _latin = new(lexicon);
    private readonly SpokenNumber _number = new();

    /// <summary>Appends the reading. What cannot be read stays as it is.</summary>
    public void Read(ReadOnlySpan<char> word, bool isName, KanaBuffer output)
    {
        for (int letters = 0; !word.IsEmpty;)
        {
            var script = ReadScripts.Of(word[0]);
            var run = word[..RunLength(word, script)];
            word = word[run.Length..];
            if (script == ReadScript.Letter)
            {
                _latin.Read(run, output);
            }
            else if (script == ReadScript.Digit && letters > 1 && run is [var digit] && word.IsEmpty)
            {
                output.Append(LatinReadings.NameOf(digit));
            }
            else if (script == ReadScript.Digit)
            {
                word = word[ReadNumber(run, word, output)..];
            }
            else if (ReadScripts.Has(run, ReadScript.Kanji))
            {
                _kanji.Read(run, isName, output);
            }
            else
            {
                output.AppendAsHiragana(run);
            }

            letters = script == ReadScript.Letter ? run.Length : 0;
        }
    }

    /// <returns>The length of the counter that was read with the number.</returns>
    private int ReadNumber(ReadOnlySpan<char> number, ReadOnlySpan<char> after, KanaBuffer output)
    {
        // Letters are a unit only if there are no more of them: 5km, but not 5mAx.
        Counter? counter = null;
        int length = Math.Min(after.Length, Counter.LongestSpelling);
        while (length > 0 && (IsInsideLetters(after, length)
            || (counter = Counter.Find(after[..length], default, after[length..])) is null))
        {
            length--;
        }

        _number.Clear();
        NumberGrammar.Say(number, isCounted: counter is not null, _number);
        if (counter is not null)
        {
            _number.Count(counter);
        }

        output.Append(_number.Kana);
        return length;
    }

    private static bool IsInsideLetters(ReadOnlySpan<char> text, int at) =>
        char.IsAsciiLetter(text.AsciiAt(at - 1)) && char.IsAsciiLetter(text.AsciiAt(at));

    // Kanji, kana and signs make one run, as a listed word may have all three.
    private static int RunLength(ReadOnlySpan<char> word, ReadScript script)
    {
        if (script == ReadScript.Digit)
        {
            return Numeral.Run(word);
        }

        int length = 1;
        while (length < word.Length && ReadScripts.Of(word[length]) is var next
            && (script == ReadScript.Letter ? next == script : next is not (ReadScript.Letter or ReadScript.Digit)))
        {
            length++;
        }

        return length;
    }
}
