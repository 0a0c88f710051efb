using System.Text;

namespace Kuzure.IO;

/// <summary>Shift_JIS as Windows writes it: code page 932.</summary>
internal sealed class ShiftJisEncoding() : JisEncoding("Shift_JIS")
{
    private const int WindowsCodePage = 932;

    // What the best fit gives for a code that has no character.
    private const char NoFit = '・';

    private Encoding Windows => field ??= CodePage(WindowsCodePage);

    // The code page leaves out the second code of a character that has two, unless it may choose a best fit.
    private Encoding BestFit => field ??= CodePagesEncodingProvider.Instance.GetEncoding(WindowsCodePage)!;

    protected override int Length(byte lead) => lead is (>= 0x81 and <= 0x9F) or (>= 0xE0 and <= 0xFC) ? 2 : 1;

    protected override char LookUp(ReadOnlySpan<byte> code)
    {
        if (code.Length == 1)
        {
            return HalfWidth(code[0]);
        }

        char exact = CharOf(Windows, code);
        if (exact != None)
        {
            return exact;
        }

        char twin = CharOf(BestFit, code);
        return twin == NoFit ? None : twin;
    }

    protected override byte[] CodeOf(char c) => Windows.GetBytes([c]);
}
