using Kuzure.Text;

namespace Kuzure.Editing;

/// <summary>
/// Finds the spellings that a user has taught. A word seen once or twice is too little for a CRF to learn from, and a
/// few pairs hold no counter-example, so it is matched exactly and the dictionary says where it is not that word: ぬこ
/// in 死ぬこと.
/// </summary>
internal static class TaughtSpellings
{
    /// <summary>
    /// Adds the matches from left to right. At one place the first row wins, and rows are sorted longest first.
    /// </summary>
    public static void Find(LabelTable taught, EditableLine line, Level level, List<TextEdit> edits)
    {
        for (int at = 0; at < line.Chars.Length; at++)
        {
            var (row, end) = taught.RowsOf(line.Chars[at]);
            while (row < end && !Fits(taught, row, line, at))
            {
                row++;
            }

            if (row < end && (level == Level.Standard || !taught[row].IsStandard))
            {
                edits.Add(new TextEdit(at, at + taught[row].FromLength, taught.Replacement(row)));
                at += Math.Max(taught[row].FromLength - 1, 0);
            }
        }
    }

    public static bool Fits(
        EditableLine line, int start, in EditLabel spelling, ReadOnlySpan<char> from, ReadOnlySpan<char> to)
    {
        var chars = line.Chars;
        int end = start + from.Length;
        bool namesBefore = spelling.Before != '\0', namesAfter = spelling.After != '\0';
        if (!line.Offers(start, from)
            || (namesBefore && spelling.Before != CrfFeatures.At(chars, start - 1))
            || (namesAfter && spelling.After != CrfFeatures.At(chars, end))
            || line.Paths?.IsSharedByNeighbours(chars, start, end) == true)
        {
            return false;
        }

        if (spelling.IsPartOfWord)
        {
            return line.Paths?.Try(chars, start, end, to).Gain is null or > 0;
        }

        if ((!namesBefore && SplitsRun(chars, start)) || (!namesAfter && SplitsRun(chars, end)))
        {
            return false;
        }

        return line.Paths is not { } paths
            || (paths.CostOfCutting(start, end) <= spelling.Slack && !paths.IsInsideWord(start, end));
    }

    private static bool Fits(LabelTable taught, int row, EditableLine line, int start) =>
        Fits(line, start, taught[row], taught.Removed(taught[row]), taught.Inserted(taught[row]));

    // The dictionary lacks many katakana and Latin words, so ワイ is never taken out of a longer run such as ワイモバ.
    private static bool SplitsRun(ReadOnlySpan<char> chars, int gap)
    {
        char left = CrfFeatures.At(chars, gap - 1), right = CrfFeatures.At(chars, gap);
        char lastLetter = left == 'ー' ? CrfFeatures.At(chars, gap - 2) : left;
        bool splitsKatakana = Kana.IsKatakana(lastLetter) && Kana.IsKatakana(right);
        bool splitsLatin = char.IsAsciiLetterOrDigit(left) && char.IsAsciiLetterOrDigit(right);
        bool splitsMora = right is 'ゃ' or 'ゅ' or 'ょ';
        return splitsKatakana || splitsLatin || splitsMora;
    }
}
