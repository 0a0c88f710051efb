using System.Text;
using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Output;
using Kuzure.Text;
using Wcwidth;

namespace Kuzure.Cli.Analyze;

/// <summary>A table for people: a row for each word, lined up for a terminal, with an arrow at each change.</summary>
internal sealed class TableFormat(Analyzer analyzer, bool color) : Format(analyzer)
{
    // One long URL would otherwise push every row of its line off the screen.
    private const int WidestColumn = 24;
    private const int Gap = 2;
    private const int SurfaceColumn = 0, NormalColumn = 1, LemmaColumn = 2;
    private const string Arrow = "-> ", NoArrow = "   ";

    private static readonly string[] Headings = ["surface", "normal", "lemma", "reading"];

    private readonly TagCache _tags = new(pos => Encoding.UTF8.GetBytes(pos.Join(' ')));
    private readonly int[] _widths = new int[Headings.Length];

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            if (Worker.Count > 0)
            {
                Measure();
                WriteHeadings(rank, output);
            }

            for (int i = 0; i < Worker.Count; i++)
            {
                WriteRow(Worker[i], output);
            }

            output.Append((byte)'\n');
        }
    }

    private void Measure()
    {
        for (int column = 0; column < _widths.Length; column++)
        {
            _widths[column] = Headings[column].Length;
        }

        for (int i = 0; i < Worker.Count; i++)
        {
            var token = Worker[i];
            for (int column = 0; column < _widths.Length; column++)
            {
                _widths[column] = Math.Max(_widths[column], Math.Min(Width(Cell(token, column)), WidestColumn));
            }
        }
    }

    private void WriteHeadings(int rank, Utf8Buffer output)
    {
        output.Append(color ? Colors.Dim : default);
        for (int column = 0; column < _widths.Length; column++)
        {
            output.Append(column == NormalColumn ? NoArrow : "");
            WriteCell(Headings[column], column, output);
        }

        output.Append(NBest > 1 ? $"tag  (analysis {rank + 1})" : "tag");
        output.Append(color ? Colors.Reset : default);
        output.Append((byte)'\n');
    }

    private void WriteRow(in TokenView token, Utf8Buffer output)
    {
        bool changed = !token.Normal.SequenceEqual(token.Surface);
        output.Append(color && changed ? Colors.Red : default);
        WriteCell(Cell(token, SurfaceColumn), SurfaceColumn, output);
        output.Append(color && changed ? Colors.BoldGreen : default);
        output.Append(changed ? Arrow : NoArrow);
        WriteCell(Cell(token, NormalColumn), NormalColumn, output);
        output.Append(color && changed ? Colors.Reset : default);
        for (int column = NormalColumn + 1; column < _widths.Length; column++)
        {
            WriteCell(Cell(token, column), column, output);
        }

        output.Append(_tags.Of(token));
        output.Append(token.IsUnknown ? " (unknown)\n"u8 : "\n"u8);
    }

    private void WriteCell(ReadOnlySpan<char> text, int column, Utf8Buffer output)
    {
        output.Append(text);
        int padding = Math.Max(0, _widths[column] - Width(text)) + Gap;
        output.GetSpan(padding)[..padding].Fill((byte)' ');
        output.Advance(padding);
    }

    private static ReadOnlySpan<char> Cell(in TokenView token, int column) => Visible(column switch
    {
        SurfaceColumn => token.Surface,
        NormalColumn => token.Normal,
        LemmaColumn => token.Lemma,
        _ => token.Reading,
    });

    // A space would not be seen, and a control character would act on the terminal.
    private static ReadOnlySpan<char> Visible(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (c == ' ' || char.IsControl(c))
            {
                return string.Concat(text.ToArray().Select(Symbol));
            }
        }

        return text;
    }

    private static char Symbol(char c) => c switch
    {
        ' ' => '␣',
        < ' ' => (char)('␀' + c),
        _ => char.IsControl(c) ? '␦' : c,
    };

    // The commonest characters need no look-up in Unicode's table of widths.
    private static bool IsPlainlyWide(char c) =>
        Kana.IsKana(c) || Kanji.IsIdeograph(c) || c is '、' or '。' or (>= '！' and <= '～');

    private static int Width(ReadOnlySpan<char> text)
    {
        int width = 0;
        foreach (char c in text)
        {
            if (!char.IsAscii(c) && !IsPlainlyWide(c))
            {
                return Math.Max(0, UnicodeCalculator.GetWidth(text));
            }

            width += char.IsAscii(c) ? 1 : 2;
        }

        return width;
    }
}
