using Kuzure.Models;

namespace Kuzure.Text.Folding;

/// <summary>Marks that take a place of their own after a kana: ゛ and ゜, and the iteration marks ゝゞヽヾ.</summary>
internal static class KanaMarks
{
    private const string Brackets = "(（";

    // In the lattice's scores. Stress falls on the end of a phrase, or on each kana in turn.
    private const int StressAtEnd = 1100, StressInside = -600, StressOnParticle = -1500;

    public static bool Is(char c) => c is '゛' or '゜' or 'ゝ' or 'ゞ' or 'ヽ' or 'ヾ';

    /// <summary>The kana that an iteration mark stands for, or U+0000 if it is part of a name or a face.</summary>
    /// <param name="text">The line.</param>
    /// <param name="at">Where the mark is.</param>
    /// <param name="before">The character before it, or what that stands for.</param>
    public static char Iterated(ReadOnlySpan<char> text, int at, char before)
    {
        bool followsItsScript = text[at] is 'ゝ' or 'ゞ' ? Kana.IsHiragana(before) : Kana.IsKatakana(before);
        bool isArm = text[at] is 'ヽ' or 'ヾ' && text[(at + 1)..] is [var next, ..]
            && (next == 'ノ' || Brackets.Contains(next));
        if (text[at] is not ('ゝ' or 'ゞ' or 'ヽ' or 'ヾ') || !followsItsScript || isArm || IsInName(text, at))
        {
            return '\0';
        }

        bool voices = text[at] is 'ゞ' or 'ヾ' && !CharacterWidth.IsVoiced(before);
        return voices ? CharacterWidth.Compose(before, '\u3099') : before;
    }

    /// <summary>The letter that a spacing ゛ or ゜ makes of the kana before it, or U+0000.</summary>
    public static char Voiced(char kana, char mark) => CharacterWidth.Compose(kana, mark == '゛' ? '\u3099' : '\u309A');

    /// <summary>Whether there is a ゛ that can only be for stress: あ゛, or the first of 疲゛れ゛た゛.</summary>
    public static bool IsStress(ReadOnlySpan<char> text, int at)
    {
        if (at == 0 || !IsStressMark(text[at]))
        {
            return false;
        }

        char before = text[at - 1];
        bool isInChain = (at >= 2 && IsStressMark(text[at - 2]))
            || (at + 2 < text.Length && IsStressMark(text[at + 2]));
        return Kanji.Is(before) ? isInChain : Kana.IsKana(before) && Voiced(before, '゛') == '\0';
    }

    /// <summary>Whether a line has two ゛ that stand for quotation marks: ゛天才゛.</summary>
    public static bool HasQuotation(ReadOnlySpan<char> text)
    {
        int open = text.IndexOf('゛'), close = text.LastIndexOf('゛');
        return text.Count('゛') == 2 && (IsApart(text, open) || IsApart(text, close));
    }

    /// <summary>What speaks for reading a ゛ as stress, where it could also voice its kana.</summary>
    public static int StressScore(ReadOnlySpan<char> text, int at) => text[(at + 1)..] switch
    {
        [_, '゛', ..] => 0,
        [var next, ..] when next != 'ー' && (Kana.IsKana(next) || Kanji.Is(next)) => StressInside,

        // Phrases often end in が and ば, and without the mark they would mean something else: ですが, あれば.
        _ when text[at - 1] is 'か' or 'は' => StressOnParticle,
        _ => StressAtEnd,
    };

    /// <summary>
    /// Whether a line comes from a system that has no voiced kana: it has none, and has several ゛ that stand apart.
    /// </summary>
    public static bool IsDecomposed(ReadOnlySpan<char> text)
    {
        int marks = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (CharacterWidth.IsVoiced(text[at]))
            {
                return false;
            }

            marks += text[at] == '゛' && text[(at + 1)..] is not [_, '゛', ..] ? 1 : 0;
        }

        return marks > 1;
    }

    public static bool HasStress(ReadOnlySpan<char> text)
    {
        for (int at = 1; at < text.Length; at++)
        {
            if (IsStress(text, at))
            {
                return true;
            }
        }

        return false;
    }

    // The half-width and combining marks that are left once kana are composed have no other use.
    private static bool IsStressMark(char c) => c is '゛' or 'ﾞ' or '\u3099';

    private static bool IsApart(ReadOnlySpan<char> text, int at) =>
        at == 0 || !(Kana.IsKana(text[at - 1]) || IsStress(text, at));

    private static bool IsInName(ReadOnlySpan<char> text, int at)
    {
        foreach (string name in Names.All)
        {
            int start = at - name.IndexOf(text[at], StringComparison.Ordinal);
            if (start >= 0 && start <= at && text[start..].StartsWith(name))
            {
                return true;
            }
        }

        return false;
    }

    // Read when the first iteration mark is met.
    private static class Names
    {
        public static readonly string[] All = [.. EmbeddedTable.Rows("text/marked-names.txt").Select(row => row[0])];
    }
}
