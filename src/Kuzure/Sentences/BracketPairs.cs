using Kuzure.Text;

namespace Kuzure.Sentences;

/// <summary>Pairs the brackets of a line, in linear time. Reusable.</summary>
internal sealed class BracketPairs
{
    // Two that lie further apart than this are more likely to be two slips than a pair.
    private const int LongestInside = 400;

    private const string Openers = "「『([{【〈《〔“〝\"", Closers = "」』)]}】〉》〕”〟\"";

    // For each kind, where those lie that are still open.
    private readonly Stack<int>[] _open = [.. Openers.Select(_ => new Stack<int>())];
    private int[] _closers = [];

    public static bool IsOpener(char c) => Openers.Contains(Fold(c));

    public static bool IsCloser(char c) => Closers.Contains(Fold(c)) && !IsOpener(c);

    /// <summary>Where the bracket at a position is closed; 0 if it never is, or is no bracket.</summary>
    public int CloserOf(int at) => _closers[at];

    /// <summary>Pairs those that are text, and so no part of an emoticon or an address.</summary>
    public void Find(ReadOnlySpan<char> line, ReadOnlySpan<SentenceRole> roles)
    {
        if (_closers.Length < line.Length)
        {
            _closers = new int[2 * line.Length];
        }

        _closers.AsSpan(0, line.Length).Clear();
        Array.ForEach(_open, open => open.Clear());
        for (int at = 0; at < line.Length; at++)
        {
            char c = roles[at] == SentenceRole.Text ? Fold(line[at]) : '\0';
            if (Closers.IndexOf(c) is >= 0 and int closed && _open[closed].TryPop(out int opener))
            {
                _closers[opener] = at - opener <= LongestInside ? at : 0;
            }
            else if (Openers.IndexOf(c) is >= 0 and int opened)
            {
                _open[opened].Push(at);
            }
        }
    }

    private static char Fold(char c) => CharacterWidth.ToAscii(CharacterWidth.WidenKana(c));
}
