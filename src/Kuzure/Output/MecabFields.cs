using Kuzure.IO;

namespace Kuzure.Output;

/// <summary>The comma-separated fields that follow a surface in MeCab's format.</summary>
internal static class MecabFields
{
    /// <summary>Writes the fields that the dictionary came with, or else those of jumandic.</summary>
    public static void Write(in TokenView token, Utf8Buffer output)
    {
        var tag = token.Dictionary.TagUtf8(token.PosId);
        if (token.User is null && token.Dictionary.Kind.TryWriteOwnFields(tag, token.Record, output))
        {
            return;
        }

        output.Append(tag);
        output.Append((byte)',');
        WriteLemma(token, output);
        output.Append((byte)',');
        WriteReading(token, output);
        var representative = token.RepresentativeUtf8;
        output.Append(representative.IsEmpty ? ",*"u8 : ",代表表記:"u8);
        output.Append(representative);
    }

    private static void WriteLemma(in TokenView token, Utf8Buffer output)
    {
        var stored = token.LemmaUtf8;
        if (stored.IsEmpty)
        {
            CsvLine.Append(output, token.Lemma);
            return;
        }

        output.Append(stored);
    }

    private static void WriteReading(in TokenView token, Utf8Buffer output)
    {
        var stem = token.ReadingStem;
        if (stem.IsEmpty)
        {
            CsvLine.Append(output, token.Reading);
            return;
        }

        output.Append(stem);
        output.Append(token.ReadingEnding);
    }
}
