using Kuzure.Text;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Spotting;

/// <summary>Finds the words of <see cref="ListedUse"/> where their neighbours show that use: 保存する時, not 3時.</summary>
internal static class UseSpotter
{
    // The dictionary has some of the words with a particle as one: 次の, 時に.
    private const string JoinedParticles = "のにはもで";

    private const int LongestHost = 16;

    private static readonly Dictionary<char, (string Spelling, ListedUse Row)[]> ByFirstLetter = ListedUse.All
        .SelectMany(row => row.Spellings.Select(spelling => (Spelling: spelling, Row: row)))
        .OrderByDescending(entry => entry.Spelling.Length)
        .GroupBy(entry => entry.Spelling[0])
        .ToDictionary(entries => entries.Key, entries => entries.ToArray());

    public static void Spot(Spots spots)
    {
        var text = spots.Passage.Text;
        for (int at = 0; at < text.Length; at++)
        {
            foreach (var (spelling, row) in ByFirstLetter.GetValueOrDefault(text[at], []))
            {
                int end = at + spelling.Length;
                if (text[at..].StartsWith(spelling) && FitsBefore(spots, row, at) && FitsAfter(spots, row, end))
                {
                    Add(spots, row, at, end);
                    break;
                }
            }
        }
    }

    private static void Add(Spots spots, ListedUse row, int start, int end)
    {
        if (row.Spellings.Length == 1)
        {
            spots.Reserve(start, end);
        }
        else if (row.HasHost)
        {
            int host = spots.Words[spots.TokenAt(start - 1)].Start;
            spots.Add(host, end, Uses.Listed(row.Name, spots.Passage.Text[host..start]));
        }
        else
        {
            spots.Add(start, end, row.Use);
        }
    }

    private static bool FitsBefore(Spots spots, ListedUse row, int start)
    {
        var before = spots.Passage.Text[..start];
        foreach (string condition in row.Before)
        {
            bool isRefusal = condition[0] == '!';
            if (isRefusal ? before.EndsWith(condition.AsSpan(1)) : HoldsBefore(spots, condition, start))
            {
                return !isRefusal;
            }
        }

        return false;
    }

    private static bool HoldsBefore(Spots spots, string condition, int start)
    {
        char last = spots.Passage[start - 1];
        bool isBoundary = spots.IsBoundary(start);
        var token = spots.Words[start == 0 ? -1 : spots.TokenAt(start - 1)];
        bool isAfterPredicate = isBoundary && Kana.IsHiragana(last) && token.IsPredicate;

        // The 冪 of 冪等 is no noun, but the start of a word that the dictionary lacks.
        bool isLoneKanji = Kanji.Is(last) && token is { Length: 1, IsUnknown: true };
        return condition switch
        {
            "*" => isBoundary,
            "free" => isBoundary && !IsNounLetter(last) && token.Role != Role.Prefix,
            "opening" => !char.IsLetterOrDigit(last) && last is not (Passage.Blank or ' '),
            "predicate" => isAfterPredicate && last is not ('て' or 'で' or 'り' or 'し' or 'き' or 'み' or 'え' or 'け'),
            "te" => isAfterPredicate && last is 'て' or 'で',
            "noun" => isBoundary && (IsNounLetter(last) || last == Passage.Blank) && !isLoneKanji,
            "host" => IsNounLetter(last) && start - token.Start <= LongestHost && !Script.IsDigit(last),
            "number" => Script.IsDigit(last) || Numerals.IsKanjiDigit(last) || last is '数' or '何' or ' ',
            _ => spots.Passage.Text[..start].EndsWith(condition) && (isBoundary || token.Role != Role.Noun),
        };
    }

    private static bool FitsAfter(Spots spots, ListedUse row, int end)
    {
        var after = spots.Passage.Text[end..];
        char next = spots.Passage[end];
        bool endsWord = spots.IsBoundary(end) || (JoinedParticles.Contains(next) && spots.IsBoundary(end + 1));
        foreach (string condition in row.After)
        {
            bool holds = condition switch
            {
                "*" => endsWord,
                "free" => endsWord && !IsNounLetter(next),
                ['!', ..] => after.StartsWith(condition.AsSpan(1)),
                ['-', ..] => after.StartsWith(condition.AsSpan(1)),
                _ => endsWord && after.StartsWith(condition),
            };
            if (holds)
            {
                return condition[0] != '!';
            }
        }

        return false;
    }

    private static bool IsNounLetter(char c) =>
        Kanji.Is(c) || Script.ContinuesKatakana(c) || CharacterWidth.IsAlphanumeric(c);
}
