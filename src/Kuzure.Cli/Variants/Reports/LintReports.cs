using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Xml;

namespace Kuzure.Cli.Variants.Reports;

/// <summary>The formats that CI takes from a linter. A certain finding is a warning, and any other a note.</summary>
internal static class LintReports
{
    /// <summary>GitHub Actions' workflow commands.</summary>
    public static void WriteGitHub(IEnumerable<Finding> findings, TextWriter writer)
    {
        foreach (var finding in findings)
        {
            var (file, line, column) = finding.Place;
            string where = $"file={Property(Plain(file))},line={line},col={column},endColumn={finding.EndColumn - 1}";
            string level = finding.IsCertain ? "warning" : "notice";
            writer.WriteLine($"::{level} {where},title=kuzure {finding.Kind}::{Data(finding.Message)}");
        }

        static string Data(string text) => text.Replace("%", "%25").Replace("\r", "%0D").Replace("\n", "%0A");

        static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
    }

    public static void WriteCheckstyle(IEnumerable<Finding> findings, TextWriter writer)
    {
        using (var xml = XmlWriter.Create(writer, new XmlWriterSettings { Indent = true, NewLineChars = "\n" }))
        {
            xml.WriteStartElement("checkstyle");
            xml.WriteAttributeString("version", "4.3");
            foreach (var file in findings.GroupBy(finding => finding.Place.File))
            {
                xml.WriteStartElement("file");
                xml.WriteAttributeString("name", XmlText(file.Key));
                foreach (var finding in file)
                {
                    xml.WriteStartElement("error");
                    xml.WriteAttributeString("line", finding.Place.Line.ToString(CultureInfo.InvariantCulture));
                    xml.WriteAttributeString("column", finding.Place.Column.ToString(CultureInfo.InvariantCulture));
                    xml.WriteAttributeString("severity", finding.IsCertain ? "warning" : "info");
                    xml.WriteAttributeString("message", XmlText(finding.Message));
                    xml.WriteAttributeString("source", $"kuzure.{finding.Kind}");
                    xml.WriteEndElement();
                }

                xml.WriteEndElement();
            }
        }

        writer.WriteLine();
    }

    /// <summary>SARIF 2.1.0. Each certain finding has its fix.</summary>
    public static void WriteSarif(IReadOnlyList<Finding> findings, Stream stream)
    {
        var options = new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = true,
            NewLine = "\n",
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            json.WriteString("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.WriteString("version", "2.1.0");
            Objects(json, "runs", [findings], run =>
            {
                Object(json, "tool", () => Object(json, "driver", () => WriteDriver(json, run)));
                json.WriteString("columnKind", "unicodeCodePoints");
                Objects(json, "results", run, finding => WriteResult(json, finding));
            });
            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }

    private static void WriteDriver(Utf8JsonWriter json, IEnumerable<Finding> findings)
    {
        json.WriteString("name", "kuzure");
        Objects(json, "rules", findings.DistinctBy(finding => finding.Kind), finding =>
        {
            json.WriteString("id", finding.Kind);
            string title = $"表記ゆれ: {HtmlReport.Title(finding.Group.Kind)}";
            Object(json, "shortDescription", () => json.WriteString("text", title));
        });
    }

    private static void WriteResult(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("ruleId", finding.Kind);
        json.WriteString("level", finding.IsCertain ? "warning" : "note");
        Object(json, "message", () => json.WriteString("text", finding.Message));
        Objects(json, "locations", [finding], _ => Object(json, "physicalLocation", () =>
        {
            WriteFile();
            WriteRegion("region");
        }));
        if (finding.IsCertain)
        {
            Objects(json, "fixes", [finding], _ => Objects(json, "artifactChanges", [finding], _ => WriteChange()));
        }

        void WriteChange()
        {
            WriteFile();
            Objects(json, "replacements", [finding.Edit], edit =>
            {
                WriteRegion("deletedRegion");
                Object(json, "insertedContent", () => json.WriteString("text", edit.To));
            });
        }

        void WriteFile() => Object(json, "artifactLocation", () => json.WriteString("uri", UriOf(finding.Place.File)));

        void WriteRegion(string name) => Object(json, name, () =>
        {
            json.WriteNumber("startLine", finding.Place.Line);
            json.WriteNumber("startColumn", finding.Place.Column);
            json.WriteNumber("endColumn", finding.EndColumn);
        });
    }

    private static void Object(Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    private static void Objects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    // GitHub knows docs/a.md, but not ./docs/a.md.
    private static string Plain(string file)
    {
        string path = file.Replace(Path.DirectorySeparatorChar, '/');
        return path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
    }

    private static string UriOf(string file)
    {
        string path = string.Join('/', Plain(file).Split('/').Select(Uri.EscapeDataString));
        return Path.IsPathFullyQualified(file) ? $"file:///{path.TrimStart('/').Replace("%3A/", ":/")}" : path;
    }

    // XML cannot hold a control character, or half of a surrogate pair.
    private static string XmlText(string text) => string.Concat(
        text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? " " : $"{rune}"));
}
