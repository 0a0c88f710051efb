using System.Buffers;
using System.Text;
using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Cli.Analyze;

/// <summary>The lines of JUMAN and Juman++: surface, reading, lemma, four numbered tags, and notes.</summary>
/// <remarks>
/// Its readers, rhoknp and pyknp, know a space, a tab, a quotation mark and a leading @ only as a whole field, so each
/// gets a line of its own. pyknp takes every line that starts with # for a comment, so that sign is written full-width.
/// </remarks>
internal sealed class JumanFormat(Analyzer analyzer) : Format(analyzer)
{
    private static readonly List<string[]> Ids = TagTable.Read("juman-ids.tsv");
    private static readonly SearchValues<char> Loners = SearchValues.Create(" \t\"");

    private readonly TagCache _tags = new(pos =>
    {
        string tag = Numbered("tag", pos.Tag, pos.SubTag);
        string conjugation = Numbered("type", pos.ConjugationType, pos.ConjugationForm);
        return Encoding.UTF8.GetBytes($" {tag} {conjugation} ");
    });

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        for (int rank = 0; Analyze(line, rank); rank++)
        {
            for (int i = 0; i < Worker.Count; i++)
            {
                AppendToken(Worker[i], output);
            }

            output.Append("EOS\n"u8);
        }
    }

    // The length of the start of a surface that one line can hold.
    private static int PieceLength(ReadOnlySpan<char> surface)
    {
        int loner = surface[0] == '@' ? 0 : surface.IndexOfAny(Loners);
        return loner < 0 ? surface.Length : Math.Max(loner, 1);
    }

    private void AppendToken(in TokenView token, Utf8Buffer output)
    {
        for (var rest = token.Surface; !rest.IsEmpty;)
        {
            var piece = rest[..PieceLength(rest)];
            bool isFirst = rest.Length == token.Surface.Length;
            bool isWhole = piece.Length == token.Surface.Length;
            rest = rest[piece.Length..];
            bool isWidened = piece[0] == '#';
            AppendField(isWidened ? $"＃{piece[1..]}" : piece, output);
            output.Append((byte)' ');
            AppendField(isWhole && token.Reading is not ("*" or "") ? token.Reading : piece, output);
            output.Append((byte)' ');
            AppendField(isWhole && token.Lemma is not ("*" or "") ? token.Lemma : piece, output);
            output.Append(_tags.Of(token));
            bool open = false;
            if (isFirst)
            {
                AppendNotes(token, ref open, output);
            }

            if (isWidened)
            {
                StartNote("元半角"u8, ref open, output);
            }

            output.Append(open ? "\"\n"u8 : "NIL\n"u8);
        }
    }

    private static void AppendNotes(in TokenView token, ref bool open, Utf8Buffer output)
    {
        if (!token.RepresentativeUtf8.IsEmpty)
        {
            StartNote("代表表記:"u8, ref open, output);
            output.Append(token.RepresentativeUtf8);
        }

        if (!token.Normal.SequenceEqual(token.Surface))
        {
            StartNote("正規形:"u8, ref open, output);
            AppendField(token.Normal.ToString().Replace("\"", "\\\"", StringComparison.Ordinal), output);
        }

        if (token.IsUnknown)
        {
            StartNote("未知語"u8, ref open, output);
        }
    }

    private static void StartNote(ReadOnlySpan<byte> name, ref bool open, Utf8Buffer output)
    {
        output.Append((byte)(open ? ' ' : '"'));
        output.Append(name);
        open = true;
    }

    // Readers split a line at its spaces, so a field must have none.
    private static void AppendField(ReadOnlySpan<char> text, Utf8Buffer output)
    {
        for (int at; (at = text.IndexOfAny(' ', '\t')) >= 0; text = text[(at + 1)..])
        {
            output.Append(text[..at]);
            output.Append(text[at] == ' ' ? @"\␣"u8 : @"\t"u8);
        }

        output.Append(text);
    }

    // A name that JUMAN lacks, and *, have the number 0.
    private static string Numbered(string kind, string name, string member)
    {
        var rows = Ids.FindAll(row => row[0] == kind);
        int index = rows.FindIndex(row => row[1] == name);
        string[] members = index >= 0 && rows[index] is [_, _, var listed] ? listed.Split(' ') : [];
        int memberIndex = Array.IndexOf(members, member);
        return $"{name.Replace(' ', '_')} {index + 1} {member.Replace(' ', '_')} {memberIndex + 1}";
    }
}
