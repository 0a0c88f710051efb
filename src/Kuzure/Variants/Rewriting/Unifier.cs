using Kuzure.Text;
using Kuzure.Variants.Grouping;
using Kuzure.Variants.Markup;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Rewriting;

/// <summary>Rewrites some files as one text. They have different names.</summary>
internal sealed class Unifier(FinderSettings settings, IReadOnlyList<Manuscript> files)
{
    // A replacement that brings one of these in or takes one out could change a page's structure.
    private const string MarkupSigns = "`*_[]<>|\\\"{}";

    private readonly Dictionary<string, Manuscript> _byName = files.ToDictionary(file => file.Name);
    private readonly Headwords _headwords = new(settings.Analyzer);

    /// <summary>The targets of links in other files, whose headings must then stay.</summary>
    public Func<string, bool> IsLinkedFromOutside { get; set; } = _ => false;

    /// <summary>The counts of the last <see cref="Find"/>.</summary>
    public VariantCounts Counts { get; private set; } = new();

    /// <summary>The groups of the files as they now are, with each edit judged in its file.</summary>
    public List<VariantGroup> Find()
    {
        var counter = settings.CreateCounter();
        var documents = files
            .Where(file => file.Syntax != Syntax.Text)
            .ToDictionary(file => file, file => Syntaxes.Read(file.Lines, file.Syntax));
        var targets = documents.Values.SelectMany(document => document.Targets).ToHashSet();
        foreach (var (file, document) in documents)
        {
            document.FixHeadings(slug => targets.Contains(slug) || IsLinkedFromOutside(slug));
            counter.Add(document, file.Name, firstLine: 1);
        }

        foreach (var file in files.Where(file => file.Syntax == Syntax.Text))
        {
            for (int i = 0; i < file.Lines.Length; i++)
            {
                counter.Add(file.Lines[i], file.Name, i + 1);
            }
        }

        Counts = counter.Counts;
        return new GroupBuilder(Counts, settings, threads: 1) { IsManual = IsManual }.Groups(sought: null);
    }

    /// <summary>Makes the edits, and gives the groups that are left.</summary>
    /// <remarks>A pass can make new groups, of a compound's parts, so it takes more than one.</remarks>
    public List<VariantGroup> Unify(bool includeDoubtful)
    {
        var riskiest = includeDoubtful ? EditSafety.Doubtful : EditSafety.Certain;
        List<VariantGroup> groups = [];
        Settling.Run(() => [.. files.SelectMany(file => file.Lines)], () =>
        {
            groups = Find();
            var edits = groups.SelectMany(group => group.Edits).Where(edit => edit.Safety <= riskiest);
            foreach (var line in edits.GroupBy(edit => (edit.Place.File, edit.Place.Line)))
            {
                _byName[line.Key.File].Replace((int)line.Key.Line - 1, line);
            }
        });
        return groups;
    }

    private static string SignsOf(string text) => string.Concat(text.Where(c => MarkupSigns.Contains(c)));

    private bool IsManual(VariantEdit edit, VariantKind kind)
    {
        var file = _byName[edit.Place.File];
        int index = (int)edit.Place.Line - 1, start = file.Offset(edit.Place);

        // A rule that matches what it wrote would never stop.
        if (kind == VariantKind.Rule && file.HasWritten(index, start, edit.From.Length))
        {
            return true;
        }

        return file.Syntax == Syntax.Text
            ? IsWrapped(file.Lines, index, start, edit.From)
            : SignsOf(edit.From) != SignsOf(edit.To);
    }

    // Plain text has no sure sign of a wrapped line, so only a word that seems to go on is left.
    private bool IsWrapped(string[] lines, int index, int start, string word)
    {
        string line = lines[index];
        bool endsLine = start + word.Length == line.Length && index + 1 < lines.Length;
        bool startsLine = start == 0 && index > 0;
        return (endsLine && GoesOn(line, lines[index + 1])) || (startsLine && GoesOn(lines[index - 1], line));
    }

    private bool GoesOn(string line, string next)
    {
        if (line.Length == 0 || next.Length == 0)
        {
            return false;
        }

        if (!Script.ContinuesKatakana(line[^1]) || !Script.ContinuesKatakana(next[0]))
        {
            return Kana.IsHiragana(next[0]) && (Kanji.Is(line[^1]) || Kana.IsHiragana(line[^1]));
        }

        string end = string.Concat(line.Reverse().TakeWhile(Script.ContinuesKatakana).Reverse());
        string start = string.Concat(next.TakeWhile(Script.ContinuesKatakana));
        return !Script.CanStartWord(next[0]) || _headwords.IsKnown(end + start) || Counts.Find(end + start) is not null;
    }
}
