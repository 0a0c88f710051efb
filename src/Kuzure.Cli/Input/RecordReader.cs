using Kuzure.IO;

namespace Kuzure.Cli.Input;

/// <summary>Reads the records of a file. In plain text each line is one.</summary>
internal class RecordReader(LineReader lines)
{
    public LineReader Lines => lines;

    /// <summary>Whether the next record may have to be waited for.</summary>
    public virtual bool MayWait => lines.MayWait;

    /// <summary>Whether the text has been found where the options say that it is.</summary>
    public virtual bool HasText => true;

    /// <summary>At the end of the file, the error that it has records and none with a text; otherwise null.</summary>
    public virtual KuzureException? Lack => null;

    /// <summary>Adds the next record to a block, if there is one.</summary>
    public virtual bool ReadInto(TextBlock block)
    {
        if (!lines.Read())
        {
            return false;
        }

        block.AddLine(lines.Number, lines.Line);
        return true;
    }
}
