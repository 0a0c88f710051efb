using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Kuzure.IO;

namespace Kuzure.Cli.Files;

/// <summary>A sheet of an Excel workbook, read as CSV in UTF-8 with a record for each of its rows.</summary>
internal sealed class Workbook : OneWayStream
{
    /// <summary>The limit on what is held in memory: each part but the sheets, and all of a piped workbook.</summary>
    public const int MaxHeldBytes = 256 << 20;

    private const string Damaged = "the workbook is damaged or cut short; open it in Excel and save it again";

    private readonly IExcelDataReader _reader;
    private readonly string _name;
    private readonly SheetCells _cells = new();
    private readonly Utf8Buffer _rows = new();
    private int _taken;

    private Workbook(IExcelDataReader reader, string name)
        : base(FileAccess.Read)
    {
        _reader = reader;
        _name = name;
    }

    public static bool IsNamed(string path) => Compression.InnerExtension(path) is ".xlsx" or ".xlsm" or ".xls";

    /// <summary>Opens a sheet; null if the file is some other archive or document.</summary>
    /// <param name="kind">What its first bytes show.</param>
    /// <param name="file">The file, which is left open.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="sheet">A name or a number from 1; null for the first sheet that is not hidden.</param>
    /// <param name="say">Is told of the sheets that are not read, if none was chosen.</param>
    public static Workbook? Open(FileKind kind, Stream file, string name, string? sheet, Action<string> say)
    {
        try
        {
            file = file.CanSeek ? file : Hold(file, name);
            if (kind == FileKind.Zip && !IsWorkbookWithinLimits(file, name))
            {
                return null;
            }

            // The library asks for code page 1252 whatever the file.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            file.Position = 0;
            var reader = ExcelReaderFactory.CreateReader(file, new ExcelReaderConfiguration { LeaveOpen = true });
            MoveToSheet(reader, name, sheet, say);
            return new Workbook(reader, name);
        }
        catch (InvalidPasswordException e)
        {
            throw new KuzureException("the workbook has a password; save a copy without one", name, inner: e);
        }
        catch (ExcelReaderException) when (!IsNamed(name))
        {
            return null;
        }
        catch (Exception e) when (IsDamage(e))
        {
            throw new KuzureException(Damaged, name, inner: e);
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (_taken == _rows.Written.Length)
        {
            _rows.Clear();
            _taken = 0;
            try
            {
                WriteRows();
            }
            catch (Exception e) when (IsDamage(e))
            {
                throw new KuzureException(Damaged, _name, inner: e);
            }
        }

        int count = Math.Min(buffer.Length, _rows.Written.Length - _taken);
        _rows.Written.Slice(_taken, count).CopyTo(buffer);
        _taken += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _reader.Dispose();
        base.Dispose(disposing);
    }

    // The library lets out whatever its parsers of zip, XML and numbers throw.
    private static bool IsDamage(Exception e) => e is not (KuzureException or OutOfMemoryException);

    private static MemoryStream Hold(Stream pipe, string name)
    {
        var held = new MemoryStream();
        byte[] piece = new byte[64 << 10];
        for (int count; (count = pipe.Read(piece)) > 0;)
        {
            held.Write(piece, 0, count);
            if (held.Length > MaxHeldBytes)
            {
                string cause = $"a workbook in a pipe is past the limit of {MaxHeldBytes >> 20} MiB; name the file";
                throw new KuzureException(cause, name);
            }
        }

        return held;
    }

    // A part never gives more bytes than its directory entry says.
    private static bool IsWorkbookWithinLimits(Stream file, string name)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        var parts = archive.Entries.Where(part => IsUnder(part, "xl/") && !IsUnder(part, "xl/media/")).ToList();
        foreach (var part in parts)
        {
            bool isSheet = IsUnder(part, "xl/worksheets/");
            bool isHeld = IsUnder(part, "xl/sharedStrings") || IsUnder(part, "xl/styles");
            if (isHeld && part.Length > MaxHeldBytes)
            {
                string cause = $"the workbook's strings or styles are past the limit of {MaxHeldBytes >> 20} MiB";
                throw new KuzureException($"{cause}; save the sheet as CSV", name);
            }

            if ((isSheet || isHeld) && part.Length > LineReader.MaxLineBytes && HasOverlongText(part))
            {
                throw new KuzureException($"a cell is past the limit of {LineReader.MaxLineBytes >> 20} MiB", name);
            }
        }

        return parts.Exists(part => IsUnder(part, "xl/workbook"));
    }

    private static bool IsUnder(ZipArchiveEntry part, string start) =>
        part.FullName.Replace('\\', '/').StartsWith(start, StringComparison.OrdinalIgnoreCase);

    // A sheet is streamed, but the text between two of its tags is held whole.
    private static bool HasOverlongText(ZipArchiveEntry part)
    {
        using var xml = part.Open();
        byte[] piece = new byte[64 << 10];
        int run = 0;
        for (int count; run <= LineReader.MaxLineBytes && (count = xml.Read(piece)) > 0;)
        {
            int lastTag = piece.AsSpan(0, count).LastIndexOf((byte)'<');
            run = lastTag < 0 ? run + count : count - lastTag;
        }

        return run > LineReader.MaxLineBytes;
    }

    private static void MoveToSheet(IExcelDataReader reader, string file, string? wanted, Action<string> say)
    {
        List<string> names = [], visible = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            names.Add(reader.Name);
            if (reader.VisibleState == "visible")
            {
                visible.Add(reader.Name);
            }
        }

        string? chosen = wanted is null ? visible.Concat(names).FirstOrDefault() : Find(wanted, names, visible);
        if (chosen is null)
        {
            throw new KuzureException($"there is no sheet '{wanted}'; the sheets are {Listing.Of(names)}", file);
        }

        if (wanted is null && visible.Count > 1)
        {
            say($"{file}: reading the sheet {Listing.Quote(chosen)}; --sheet chooses from {Listing.Of(visible)}");
        }

        reader.Reset();
        while (reader.Name != chosen && reader.NextResult())
        {
        }
    }

    // A number counts the tabs that a person sees.
    private static string? Find(string wanted, List<string> names, List<string> visible) =>
        names.Find(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? (int.TryParse(wanted, out int number) ? visible.ElementAtOrDefault(number - 1) : null);

    // Writes the next row that has something in it, after the empty ones before it. Those at the end only hold styles.
    private void WriteRows()
    {
        for (int emptyRows = 0; _reader.Read(); emptyRows++)
        {
            string[] cells = [.. Enumerable.Range(0, _reader.FieldCount).Select(i => _cells.Shown(_reader, i))];
            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                _rows.Append(new string('\n', emptyRows));
                _rows.Append(string.Join(',', cells.Select(Quoted)));
                _rows.Append((byte)'\n');
                return;
            }
        }
    }

    private static string Quoted(string cell) => cell.AsSpan().ContainsAny(",\"\r\n") ? CsvLine.Quote(cell) : cell;
}
