using System.Text;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Readings.Listing;

/// <summary>Reads kanji and kana that are no listed word, as the fewest listed words and single kanji.</summary>
internal sealed class KanjiPieces(ReadingLexicon lexicon)
{
    private const int LongestPiece = 6;

    // Two kanji alone cost more than any listed word, and a word of the wrong sort more than one of the right.
    private const int KanaCost = 4, KanjiCost = 20, WordCost = 24, WrongSortCost = 13;

    private static readonly Dictionary<int, char> StandardForms = EmbeddedTable.Rows("readings/kanji-forms.tsv")
        .SelectMany(row => row[0].Split(' '))
        .ToDictionary(pair => Rune.GetRuneAt(pair, 0).Value, pair => pair[^1]);

    private readonly KanaBuffer _text = new();
    private (int Cost, int Length)[] _best = new (int, int)[32];

    /// <summary>Appends the reading. A kanji of which nothing is known stays as it is.</summary>
    public void Read(ReadOnlySpan<char> word, bool isName, KanaBuffer output)
    {
        var text = InStandardForms(word);
        Split(text, isName);
        for (int at = 0, previous = output.Length; at < text.Length; at += _best[at].Length)
        {
            int start = output.Length;
            if (_best[at].Length > 1)
            {
                BestWord(text.Slice(at, _best[at].Length), isName, out var reading);
                reading.AppendTo(output);
            }
            else if (text[at] == '々' && start > previous)
            {
                output.Append(output.Written[previous..]);
            }
            else if (ReadScripts.IsPlainKana(text, at) || !AppendKanji(text, at, isName, output))
            {
                output.AppendAsHiragana(text.Slice(at, 1));
            }
            else if (at > 0 && Kanji.Is(text[at - 1]) && _best[at - 1].Length == 1 && start - previous > 1)
            {
                Assimilate(output.Written[(start - 1)..]);
            }

            previous = start;
        }
    }

    // がく and こう make がっこう, and はつ and ひょう make はっぴょう.
    private static void Assimilate(Span<char> joint)
    {
        bool isVoiceless = Voicing.Voiced(joint[1]) != joint[1] && joint[1] != 'う';
        if ((joint[0] == 'つ' && isVoiceless) || (joint[0] == 'く' && joint[1] is 'か' or 'き' or 'く' or 'け' or 'こ'))
        {
            joint[0] = 'っ';
            joint[1] = Voicing.WithRing(joint[1]);
        }
    }

    private static ReadingUse UseAt(ReadOnlySpan<char> text, int at, bool isName)
    {
        bool isFirst = at == 0 || !Kanji.Is(text[at - 1]);
        var next = at + 1 < text.Length ? ReadScripts.Of(text[at + 1]) : ReadScript.Sign;
        return (isFirst, next) switch
        {
            (true, _) when isName => ReadingUse.FirstOfName,
            (false, _) when isName => ReadingUse.LaterOfName,
            (true, ReadScript.Hiragana) => text[at + 1] is 'の' or 'が' ? ReadingUse.Noun : ReadingUse.BeforeKana,
            (true, ReadScript.Kanji) => ReadingUse.FirstPart,
            (true, _) when at == 0 => ReadingUse.Noun,
            _ => ReadingUse.LaterPart,
        };
    }

    // 髙 is read as 高. What picks a glyph for a kanji is dropped.
    private ReadOnlySpan<char> InStandardForms(ReadOnlySpan<char> word)
    {
        _text.Length = 0;
        Span<char> units = stackalloc char[2];
        foreach (var rune in word.EnumerateRunes())
        {
            if (StandardForms.TryGetValue(rune.Value, out char standard))
            {
                _text.Append(standard);
            }
            else if (rune.Value is not ((>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF)))
            {
                _text.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return _text.Written;
    }

    // Finds the cheapest pieces from each position to the end.
    private void Split(ReadOnlySpan<char> text, bool isName)
    {
        if (_best.Length <= text.Length)
        {
            _best = new (int, int)[2 * text.Length];
        }

        _best[text.Length] = default;
        for (int at = text.Length - 1; at >= 0; at--)
        {
            bool isKanji = Kanji.Is(text[at]);
            _best[at] = (_best[at + 1].Cost + (isKanji ? KanjiCost : KanaCost), 1);
            for (int length = 2; isKanji && length <= Math.Min(LongestPiece, text.Length - at); length++)
            {
                int cost = BestWord(text.Slice(at, length), isName, out _);
                if (cost < int.MaxValue && cost + _best[at + length].Cost <= _best[at].Cost)
                {
                    _best[at] = (cost + _best[at + length].Cost, length);
                }
            }
        }
    }

    private int BestWord(scoped ReadOnlySpan<char> spelling, bool isName, out ListedReading best)
    {
        int least = int.MaxValue;
        best = default;
        foreach (var reading in lexicon.Find(spelling))
        {
            int cost = WordCost - reading.Frequency + (reading.IsName == isName ? 0 : WrongSortCost);
            if (cost < least)
            {
                least = cost;
                best = reading;
            }
        }

        return least;
    }

    private bool AppendKanji(ReadOnlySpan<char> text, int at, bool isName, KanaBuffer output)
    {
        var use = UseAt(text, at, isName);
        ListedReading best = default;
        int bestFit = 0;
        foreach (var reading in lexicon.Find(text.Slice(at, 1)))
        {
            int fit = reading.Use switch
            {
                _ when reading.Use == use => 4,
                ReadingUse.FirstPart => 3,
                ReadingUse.LaterPart => 2,
                _ => 1,
            };
            if (fit > bestFit)
            {
                bestFit = fit;
                best = reading;
            }
        }

        if (bestFit > 0)
        {
            best.AppendTo(output);
        }

        return bestFit > 0;
    }
}
