using Kuzure.Variants.Latin;
using Kuzure.Variants.Spotting;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Grouping;

/// <summary>
/// Turns counts into groups. The result depends only on what the counts hold, not on the order in which they were made.
/// </summary>
internal sealed class GroupBuilder
{
    // A long text has so many different words. A label has few uses, or one to so many of the word.
    private const int LongText = 1500, FewUses = 3, LabelRarity = 4;

    private readonly VariantCounts _counts;
    private readonly FinderSettings _settings;
    private readonly Headwords _headwords;
    private readonly SpellingIndex _vocabulary;
    private readonly Linker _linker;
    private readonly int _threads;

    public GroupBuilder(VariantCounts counts, FinderSettings settings, int threads)
    {
        (_counts, _settings, _threads) = (counts, settings, threads);
        _headwords = new Headwords(settings.Analyzer);
        _vocabulary = new SpellingIndex(counts, _headwords);
        _linker = new Linker(counts, settings, _headwords);
    }

    /// <summary>Whether something that the counts do not show keeps an edit from being made.</summary>
    public Func<VariantEdit, VariantKind, bool> IsManual { get; init; } = (_, _) => false;

    /// <summary>The groups, the most used first. If a word is sought, only those that hold it.</summary>
    public List<VariantGroup> Groups(string? sought)
    {
        // What a rule writes must not be unified away again.
        var ruled = _settings.Rules.Select(rule => rule.Replacement).Where(text => text.Length > 0);
        Mark(ruled, loosely: false, spelling => spelling.IsPreferred = true);
        Mark(_settings.Preferred, loosely: false, spelling => spelling.IsPreferred = spelling.IsNamed = true);
        Mark(_settings.Ignored, loosely: true, spelling => spelling.IsIgnored = true);
        Mark(sought is null ? [] : [sought], loosely: true, spelling => spelling.IsSought = true);

        var counted = _vocabulary.Spellings.Where(spelling => spelling.Count > 0 && MayDissolve(spelling)).ToList();
        var compounds = Compounds(counted);
        var nouns = counted.ToDictionary(noun => noun, noun => _vocabulary.VerbsOf(noun.Word));
        var commonestFirst = _vocabulary.Spellings
            .Where(spelling => !spelling.IsIgnored)
            .OrderByDescending(spelling => (spelling.IsLive, spelling.Count))
            .ThenBy(spelling => spelling.Word, WrittenWord.Order);
        _linker.Link([.. commonestFirst], _threads);
        Dissolve(nouns, compounds);

        var clusters = Clusters().Where(cluster => sought is null || cluster.Any(spelling => spelling.IsSought));
        var groups = clusters.Select(Describe).Concat(RuleGroups(sought));
        return [.. groups.OrderByDescending(group => group.Forms.Sum(form => (long)form.Count))];
    }

    private static bool MayDissolve(Spelling spelling) => !spelling.IsIgnored && !spelling.IsPreferred;

    private void Mark(IEnumerable<string> texts, bool loosely, Action<Spelling> mark)
    {
        foreach (var spelling in texts.SelectMany(text => _vocabulary.Named(text, loosely)))
        {
            mark(spelling);
        }
    }

    // A part of Webサーバサイド is a compound again.
    private Dictionary<Spelling, (Spelling Part, int Offset)[]> Compounds(List<Spelling> counted)
    {
        Dictionary<Spelling, (Spelling Part, int Offset)[]> compounds = [];
        Stack<Spelling> runs = new(counted);
        while (runs.TryPop(out var run))
        {
            if (!compounds.ContainsKey(run) && MayDissolve(run) && _vocabulary.PartsOf(run.Word) is [_, ..] parts)
            {
                compounds[run] = parts;
                Array.ForEach(parts, part => runs.Push(part.Part));
            }
        }

        return compounds;
    }

    // A word with no variant of its own counts for the words inside it: データベースサーバ for サーバ, 取扱い for 取扱う.
    private void Dissolve(
        Dictionary<Spelling, Spelling[]> nouns, Dictionary<Spelling, (Spelling Part, int Offset)[]> compounds)
    {
        var grouped = Clusters().SelectMany(cluster => cluster).ToHashSet();
        var deverbal =
            from noun in nouns
            where !grouped.Contains(noun.Key)
            let verb = noun.Value.FirstOrDefault(verb => verb.IsLive)
                ?? noun.Value.FirstOrDefault(verb => verb.Links.Keys.Any(link => link.IsLive))
            where verb is not null
            select (Noun: noun.Key, Verb: verb);
        deverbal.ToList().ForEach(pair => pair.Noun.Dissolve([(pair.Verb, 0)]));
        foreach (var (run, parts) in compounds.OrderByDescending(compound => compound.Key.Word.Text.Length))
        {
            if (!grouped.Contains(run) || parts.Any(part => HasPreferredSpelling(part.Part)))
            {
                run.Dissolve(parts);
            }
        }

        static bool HasPreferredSpelling(Spelling part) => part.IsPreferred || part.Links.Keys.Any(s => s.IsPreferred);
    }

    // Each spelling joins the best group that it agrees with in full, so that no chain of near words ties ビール to ビル.
    private IEnumerable<List<Spelling>> Clusters()
    {
        List<Spelling> spellings =
            [.. _vocabulary.Spellings.Where(spelling => spelling.IsLive && spelling.Links.Count > 0)];
        spellings.Sort(Precedence);
        List<List<Spelling>> clusters = [];
        Dictionary<Spelling, int> clusterLedBy = [];
        foreach (var spelling in spellings)
        {
            var led = spelling.Links.Keys.Where(clusterLedBy.ContainsKey).Select(head => clusterLedBy[head]);
            var home = led.Order().Select(index => clusters[index]).FirstOrDefault(cluster => Fits(spelling, cluster));
            if (home is null)
            {
                clusterLedBy[spelling] = clusters.Count;
                clusters.Add(home = []);
            }

            home.Add(spelling);
        }

        return clusters.Where(cluster => cluster.Count > 1 && cluster.Any(spelling => spelling.Count > 0));
    }

    private bool Fits(Spelling spelling, List<Spelling> cluster) => !spelling.IsPreferred
        && (cluster[0].IsNamed || !IsName(spelling, cluster[0]))
        && cluster.All(member => spelling.Links.ContainsKey(member) || _linker.MayShareGroup(spelling, member));

    // Prose that names the class Object, the type number or the command eslint spells it as the code does.
    private bool IsName(Spelling stray, Spelling head) => stray.Links[head].Kind switch
    {
        VariantKind.Latin => _vocabulary.IsCode(stray),
        VariantKind.Loanword => _vocabulary.IsCode(stray) || _vocabulary.IsCode(head) || IsLabel(stray, head),
        _ => false,
    };

    // In a long text, a few Reset beside リセット are a button or a name.
    private bool IsLabel(Spelling stray, Spelling head) => _counts.Tallies.Count >= LongText
        && (LatinWords.IsCapitalised(stray.Word.Text) || LatinWords.IsCapitalised(head.Word.Text))
        && stray.Count <= Math.Max(FewUses, head.Count / LabelRarity);

    // Among equally common spellings the dictionary's usual one comes first, and then the fuller one.
    private int Precedence(Spelling a, Spelling b)
    {
        int order = (b.IsPreferred, b.Count).CompareTo((a.IsPreferred, a.Count));
        order = order != 0 ? order : Merit(b.Word).CompareTo(Merit(a.Word));
        return order != 0 ? order : WrittenWord.Compare(a.Word, b.Word);
    }

    private (bool IsWide, bool IsUsual, int Kanji, int Length) Merit(WrittenWord word) => (
        IsWide: Script.Widen(word.Text) == word.Text,
        IsUsual: ListedUse.Of(word.Use) is { } row
            ? word.Text.EndsWith(row.Spellings[0], StringComparison.Ordinal)
            : Script.HasJapanese(word.Text) && _headwords.Of(word).Any(entry => entry.Usual(word.Text) == word.Text),
        Kanji: word.Use == Uses.Auxiliary ? 0 : Script.Skeleton(word.Text).Length,
        Length: word.Text.Length);

    private VariantGroup Describe(List<Spelling> cluster)
    {
        var head = cluster[0];
        var kind = cluster.Skip(1).Max(spelling => spelling.Links[head].Kind);
        var forms =
            from spelling in cluster
            where spelling.Count > 0
            select Form(spelling, head.Word.Text, kind, spelling == head ? null : Safety(spelling));
        return new VariantGroup(head.Word.Text, kind, [.. forms])
        {
            Conjugation = head.Word.Conjugation,
            DependsOnUse = head.Word.Use.Length > 0,
        };

        Func<Caution, EditSafety> Safety(Spelling stray) =>
            caution => stray.Links[head].SafetyOf(stray.Word, head, caution);
    }

    private IEnumerable<VariantGroup> RuleGroups(string? sought) =>
        from spelling in _vocabulary.Spellings.OrderBy(spelling => spelling.Word, WrittenWord.Order)
        where Uses.IsRule(spelling.Word.Use) && !_settings.Ignored.Contains(spelling.Word.Text)
        where !_settings.KindsOff.Contains(VariantKind.Rule)
        group spelling by Uses.RuleOf(spelling.Word.Use) into hits
        let to = hits.Key.Replacement
        where sought is null || sought == to || hits.Any(hit => hit.Word.Text == sought)
        let forms = hits.OrderByDescending(hit => hit.Count).Select(hit => Form(hit, to, VariantKind.Rule, OfRule))
        select new VariantGroup(to, VariantKind.Rule, [.. forms]) { Note = hits.Key.Note };

    private static EditSafety OfRule(Caution caution) =>
        (caution & (Caution.Fixed | Caution.Broken)) == 0 ? EditSafety.Certain : EditSafety.Manual;

    // The preferred spelling has no safety, and no edits.
    private VariantForm Form(Spelling spelling, string preferred, VariantKind kind, Func<Caution, EditSafety>? safety)
    {
        var places = spelling.Places(_counts.Files);
        var stem = spelling.Word.Conjugates ? ..^1 : ..;
        string from = spelling.Word.Text[stem], to = preferred[stem];
        var edits = safety is null ? [] : places.Select(at => new VariantEdit(at.Place, from, to, safety(at.Caution)));
        return new VariantForm(spelling.Word.Text, Array.ConvertAll(places, at => at.Place))
        {
            Examples = spelling.Examples(),
            Edits = [.. edits.Select(Checked)],
            Hosts = [.. spelling.Hosts],
        };

        VariantEdit Checked(VariantEdit edit) =>
            edit.Safety != EditSafety.Manual && IsManual(edit, kind) ? edit with { Safety = EditSafety.Manual } : edit;
    }
}
