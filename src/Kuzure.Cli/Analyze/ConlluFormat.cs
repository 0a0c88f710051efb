using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Kuzure.Cli.Formats;
using Kuzure.IO;
using Kuzure.Output;

namespace Kuzure.Cli.Analyze;

/// <summary>
/// CoNLL-U, with no dependencies. White space is not a word there, and a sentence must have a word, so a blank line
/// gives nothing.
/// </summary>
internal sealed class ConlluFormat(Analyzer analyzer) : Format(analyzer)
{
    private const int MostDigits = 20;
    private const string OtherTag = "X";

    private static readonly List<string[]> UniversalTags = TagTable.Read("universal-tags.tsv");

    // UPOS and XPOS, and the four columns that stay empty.
    private readonly TagCache _tags = new(pos =>
        Encoding.UTF8.GetBytes($"\t{Universal(pos)}\t{pos.Join('-')}\t_\t_\t_\t_\t"));

    public override void Write(ReadOnlySpan<char> line, LinePlace origin, Utf8Buffer output)
    {
        for (int rank = 0; !line.IsWhiteSpace() && Analyze(line, rank); rank++)
        {
            output.Append("# sent_id = "u8);
            AppendId(origin, rank, output);
            output.Append("\n# text = "u8);
            AppendField(line, output);
            output.Append((byte)'\n');
            for (int i = 0, id = 0; i < Worker.Count; i++)
            {
                var token = Worker[i];
                if (!token.Surface.IsWhiteSpace())
                {
                    AppendWord(++id, token, line, output);
                }
            }

            output.Append((byte)'\n');
        }
    }

    private void AppendWord(int id, in TokenView token, ReadOnlySpan<char> line, Utf8Buffer output)
    {
        output.AppendNumber(id);
        output.Append((byte)'\t');
        AppendField(token.Surface, output);
        output.Append((byte)'\t');
        AppendField(token.Lemma, output);
        output.Append(_tags.Of(token));
        int end = token.Range.End.Value;
        bool spaceAfter = end == line.Length || char.IsWhiteSpace(line[end]) || char.IsWhiteSpace(line[end - 1]);
        AppendMisc(token, spaceAfter, output);
    }

    // f2-15.3-r4 is the fourth best analysis of the third line of the cell on line 15 of the second file.
    private static void AppendId(LinePlace origin, int rank, Utf8Buffer output)
    {
        output.Append(origin.File > 0 ? $"f{origin.File}-" : "");
        Utf8.TryWrite(output.GetSpan(MostDigits), CultureInfo.InvariantCulture, $"{origin.Line}", out int written);
        output.Advance(written);
        output.Append(origin.Part > 0 ? $".{origin.Part + 1}" : "");
        output.Append(origin.Sentence > 0 ? $"-s{origin.Sentence}" : "");
        output.Append(rank > 0 ? $"-r{rank + 1}" : "");
    }

    private static void AppendMisc(in TokenView token, bool spaceAfter, Utf8Buffer output)
    {
        bool any = false;
        if (!token.Normal.SequenceEqual(token.Surface))
        {
            AppendAttribute("CorrectForm="u8, token.Normal, ref any, output);
        }

        if (token.Reading is not ("*" or ""))
        {
            AppendAttribute("Reading="u8, token.Reading, ref any, output);
        }

        if (!spaceAfter)
        {
            AppendAttribute("SpaceAfter="u8, "No", ref any, output);
        }

        output.Append(any ? "\n"u8 : "_\n"u8);
    }

    private static void AppendAttribute(
        ReadOnlySpan<byte> name, ReadOnlySpan<char> value, ref bool any, Utf8Buffer output)
    {
        if (value.ContainsAny('|', '\\'))
        {
            value = value.ToString()
                .Replace(@"\", @"\\", StringComparison.Ordinal)
                .Replace("|", @"\p", StringComparison.Ordinal);
        }

        output.Append(any ? "|"u8 : default);
        output.Append(name);
        AppendField(value, output);
        any = true;
    }

    // A field is never empty, has no tab, and has no white space at its ends.
    private static void AppendField(ReadOnlySpan<char> text, Utf8Buffer output)
    {
        text = text.Trim();
        if (text.Contains('\t'))
        {
            text = text.ToString().Replace('\t', ' ');
        }

        output.Append(text.IsEmpty ? "_" : text);
    }

    private static string Universal(PartOfSpeech pos)
    {
        string? Find(string subTag) => UniversalTags.Find(row => row[0] == pos.Tag && row[1] == subTag)?[2];
        return Find(pos.SubTag) ?? Find("*") ?? OtherTag;
    }
}
