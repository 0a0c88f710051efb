using Kuzure.Lattice;
using Kuzure.Lexicon;
using Kuzure.Noise;

namespace Kuzure.Candidates;

/// <summary>
/// Finds the stretches of a best path that deserve a second look. Wide edits and unpruned gaps cost time, and do harm
/// on good text, so they are tried only there.
/// </summary>
internal sealed class Doubts(SystemDictionary words, CodedLine line, WordLattice lattice)
{
    // A word gone wrong takes its neighbours with it, so this many characters on either side are doubted too.
    private const int Reach = 3;

    // A word that is this rare in chat, on a scale of 0 to 7, may be there by chance.
    private const int Rare = 1;

    private const int Hiragana = 1 << (int)CharType.Hiragana;
    private const int Katakana = 1 << (int)CharType.Katakana;
    private const int Kanji = 1 << (int)CharType.Kanji;
    private const int Symbol = 1 << (int)CharType.Symbol;
    private const int LongMark = 1 << (int)CharType.LongMark;

    private readonly NativeSound _nativeSound = new(words.File);

    // The start of the last run of katakana that was judged, so that each is judged once.
    private int _judgedFrom;

    /// <summary>Marks the doubtful stretches of the path that ends with an edge.</summary>
    /// <returns>Whether there are any.</returns>
    public bool Mark(int last)
    {
        _judgedFrom = int.MaxValue;
        for (int index = last; index > 0; index = lattice[index].Previous)
        {
            ref readonly var edge = ref lattice[index];
            if (edge.Origin.IsUnknown || words.Entries[edge.Entry].Frequency <= Rare)
            {
                Judge(edge);
            }
        }

        return line.HasDoubts;
    }

    private void Judge(in Edge edge)
    {
        if (edge.Origin.IsUser || line.Gaps[edge.Start] == Gap.Wall && line.Gaps[edge.Start + 1] == Gap.Sealed
            && line.Gaps[edge.End] == Gap.Wall && !edge.Origin.IsUnknown)
        {
            return;
        }

        int types = line.Types(edge.Start, edge.End);
        if ((types & Katakana) != 0 && edge.Start < _judgedFrom && line[edge.Start].Type == CharType.Katakana)
        {
            JudgeKatakana(edge.Start);
        }

        bool isDoubtful = edge.Origin.IsUnknown
            ? (types & Hiragana) != 0 || types == LongMark || IsMixed(types) || StartsWithSign(edge, types)
            : (types & Hiragana) != 0 && (types & (Kanji | Katakana)) == 0;
        if (isDoubtful)
        {
            line.Doubt(edge.Start - Reach, edge.End + Reach);
        }
    }

    // Japanese script run together with any other.
    private static bool IsMixed(int types) =>
        (types & (Kanji | Katakana)) != 0 && types != Kanji && (types & ~LongMark) != Katakana
        && (types & (1 << (int)CharType.Digit)) == 0;

    private bool StartsWithSign(in Edge edge, int types) =>
        line[edge.Start].Type == CharType.Symbol && (types & ~(Symbol | LongMark)) != 0;

    private void JudgeKatakana(int at)
    {
        var (start, end) = NativeSound.RunAt(line, at);
        _judgedFrom = start;
        if (_nativeSound.Odds(line.Text.Chars[start..end]) >= NativeSound.LeastOdds)
        {
            line.Doubt(start, end);
        }
    }
}
