using System.Text;

namespace Kuzure.IO;

/// <summary>EUC-JP as iconv reads it, and the rows that Windows adds (①, 髙).</summary>
internal sealed class EucJpEncoding() : JisEncoding("EUC-JP")
{
    private const byte HalfWidthLead = 0x8E, SupplementLead = 0x8F;

    // A plane has 94 rows of 94 cells, and the bytes that number them run from First to Last.
    private const int Cells = 94;
    private const byte First = 0xA1, Last = 0xFE, LastSupplementRow = 0xED;

    private const int SupplementCodePage = 20932;

    // Six codes have one character in code page 932 and another in JIS.
    private const string InWindows = "～∥－￠￡￢", InJis = "〜‖−¢£¬";

    private Encoding Supplement => field ??= CodePage(SupplementCodePage);

    private Dictionary<char, byte[]> Codes =>
        field ??= AllCodes().DistinctBy(code => LookUp(code)).ToDictionary(code => LookUp(code));

    protected override int Length(byte lead) => lead switch
    {
        SupplementLead => 3,
        HalfWidthLead or (>= First and <= Last) => 2,
        _ => 1,
    };

    protected override char LookUp(ReadOnlySpan<byte> code) => code switch
    {
        [HalfWidthLead, var kana] => HalfWidth(kana),

        // The supplement's code page lacks these two.
        [SupplementLead, 0xA2, 0xB7] => '～',
        [SupplementLead, 0xA2, 0xF1] => '№',
        [SupplementLead, >= First and <= LastSupplementRow and var row, >= First and <= Last and var cell] =>
            CharOf(Supplement, row, (byte)(cell & 0x7F)),
        [>= First and <= Last and var row, >= First and <= Last and var cell] => MainPlane(row - First, cell - First),
        _ => None,
    };

    protected override byte[] CodeOf(char c) => c != None && Codes.TryGetValue(c, out byte[]? code) ? code : [];

    private static IEnumerable<byte[]> AllCodes() =>
        from byte[] prefix in new byte[][] { [], [SupplementLead] }
        from row in Enumerable.Range(First, Cells).Append(HalfWidthLead)
        from cell in Enumerable.Range(First, Cells)
        select (byte[])[.. prefix, (byte)row, (byte)cell];

    // Shift_JIS puts two rows under each lead byte. Its leads skip the half-width kana, and its trails skip 7F.
    private static char MainPlane(int row, int cell)
    {
        const int RowsBeforeKana = 62, TrailsBeforeGap = 63;
        int place = (row % 2 * Cells) + cell;
        int lead = (row / 2) + (row < RowsBeforeKana ? 0x81 : 0xC1);
        int trail = place + (place < TrailsBeforeGap ? 0x40 : 0x41);
        Span<char> decoded = [None];
        ShiftJis.Decode([(byte)lead, (byte)trail], decoded, out _, out _);
        int differing = InWindows.IndexOf(decoded[0], StringComparison.Ordinal);
        return differing >= 0 ? InJis[differing] : decoded[0];
    }
}
