using System.Text;
using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Cli.Analyze;

/// <summary>The lines of JUMAN and Juman++: surface, reading, lemma, four numbered tags, and notes.</summary>
internal sealed class JumanFormat(Analyzer analyzer) : Format(analyzer)
{
    private static readonly List<string[]> Ids = TagTable.Read("juman-ids.tsv");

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
                var token = Worker[i];
                AppendField(token.Surface, output);
                output.Append((byte)' ');
                AppendField(token.Reading is "*" or "" ? token.Surface : token.Reading, output);
                output.Append((byte)' ');
                AppendField(token.Lemma is "*" or "" ? token.Surface : token.Lemma, output);
                output.Append(_tags.Of(token));
                AppendNotes(token, output);
            }

            output.Append("EOS\n"u8);
        }
    }

    private static void AppendNotes(in TokenView token, Utf8Buffer output)
    {
        bool open = false;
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

        output.Append(open ? "\"\n"u8 : "NIL\n"u8);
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
