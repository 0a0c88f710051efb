using Kuzure.Readings.Listing;
using Kuzure.Readings.Numbers;

namespace Kuzure.Readings;

/// <summary>Reads a word that has no listed reading, a run of one script at a time: PS5, #東京タワー.</summary>
internal sealed class WordPieces(ReadingLexicon lexicon)
{
    private readonly KanjiPieces _kanji = new(lexicon);
    private readonly LatinWords _latin = new(lexicon);
    private readonly SpokenNumber _number = new();

    /// <summary>Appends the reading. What cannot be read stays as it is.</summary>
    public void Read(ReadOnlySpan<char> word, bool isName, KanaBuffer output)
    {
        while (!word.IsEmpty)
        {
            var script = ReadScripts.Of(word[0]);
            var run = word[..RunLength(word, script)];
            word = word[run.Length..];
            if (script == ReadScript.Letter)
            {
                _latin.Read(run, output);
            }
            else if (script == ReadScript.Digit)
            {
                _number.Clear();
                NumberGrammar.Say(run, isCounted: false, _number);
                output.Append(_number.Kana);
            }
            else if (ReadScripts.Has(run, ReadScript.Kanji))
            {
                _kanji.Read(run, isName, output);
            }
            else
            {
                output.AppendAsHiragana(run);
            }
        }
    }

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
