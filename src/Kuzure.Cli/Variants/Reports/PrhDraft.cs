using System.Text.RegularExpressions;
using Kuzure.Text;
using Kuzure.Variants;
using Kuzure.Variants.Words;

namespace Kuzure.Cli.Variants.Reports;

/// <summary>
/// Writes prh rules for what was found. A pattern cannot analyse a sentence, so each is fenced in by what may stand
/// next to its word, and a rule that such a fence cannot make safe is commented out.
/// </summary>
internal static class PrhDraft
{
    private const string KatakanaLetters = "ァ-ヺーｦ-ﾟ", LatinLetters = "A-Za-z0-9Ａ-Ｚａ-ｚ０-９";
    private const string VerbRows = "うわいえおっ くかきけこいっ ぐがぎげごい すさしせそ つたちてとっ ぬなにねのん ぶばびべぼん むまみめもん るらりれろっ";

    private static readonly string KanjiLetters = $"々{Kanji.FirstOfMainBlock}-\\u{(int)Kanji.Last:X4}";

    public static void Write(IReadOnlyList<VariantGroup> groups, TextWriter writer)
    {
        var rules = (
            from found in groups
            where found.Kind != VariantKind.Rule
            from form in found.Strays
            select (Group: found, Form: form, IsSafe: IsSafe(found, form))).ToList();
        writer.WriteLine("# Drafted by `kuzure variants find --format prh`. Read it before you rely on it.");
        writer.WriteLine("# A rule that is commented out is right only at some places, or is a matter of style.");
        writer.WriteLine($"version: 1\nrules:{(rules.Any(rule => rule.IsSafe) ? "" : " []")}");
        foreach (var (group, form, isSafe) in rules.OrderByDescending(rule => rule.IsSafe))
        {
            writer.WriteLine($"\n  # {VariantJson.Name(group.Kind)}: {Counts(group)}");
            foreach (string line in Rule(group, form))
            {
                writer.WriteLine($"  {(isSafe ? "" : "# ")}{line}");
            }
        }
    }

    // Hiragana has no edges that a pattern can see, and one kanji is part of too many words.
    private static bool IsSafe(VariantGroup group, VariantForm form) => !group.DependsOnUse
        && form.Edits.Any(edit => edit.Safety == EditSafety.Certain)
        && form.Edits[0].From is [var first, _, ..]
        && !Kana.IsHiragana(first);

    private static string Counts(VariantGroup group) =>
        string.Join(", ", group.Forms.Select(form => $"{form.Text} {form.Count}"));

    private static IEnumerable<string> Rule(VariantGroup group, VariantForm form)
    {
        var (_, from, to, _) = form.Edits[0];
        bool conjugates = group.Conjugation.Length > 0;
        string after = conjugates ? $"(?=[{Endings(group)}])" : Fence("?!", from[^1], Extra(from, to));

        // 組み for 組 must not match in 組み合わせ or 組みます.
        bool mayBeVerb = !conjugates && group.Kind == VariantKind.Okurigana && Kana.IsHiragana(from[^1]);
        after = mayBeVerb ? $"(?![{KanjiLetters}まてたなるられ])" : after;
        var hosts = form.Hosts.Where(host => host.Text.Length >= host.Offset + from.Length).Distinct().Order().ToList();
        yield return $"- expected: {Quoted(to)}";
        yield return "  patterns:";
        yield return Pattern($"{Fence("?<!", from[0])}{Escape(from)}{after}");
        foreach (var (host, offset) in hosts)
        {
            string before = host[..offset], rest = host[(offset + from.Length)..];
            yield return Pattern($"{Look("?<=", before)}{Escape(from)}{(rest.Length > 0 ? Look("?=", rest) : after)}");
        }

        yield return "  specs:";
        foreach (string spelling in (string[])[form.Text, group.Preferred])
        {
            yield return $"    - from: {Quoted(spelling)}";
            yield return $"      to: {Quoted(group.Preferred)}";
        }
    }

    // The first kana of a word's endings: 行な is followed by う, わ, い, え, お or っ.
    private static string Endings(VariantGroup group) => group.Preferred[^1] switch
    {
        'い' => "いかくけさそ",
        _ when Roles.IsVowelStem(group.Conjugation) => "るれろよらさなまたてず",
        var last => VerbRows.Split(' ').FirstOrDefault(row => row[0] == last) ?? $"{last}",
    };

    // The okurigana that only the preferred spelling ends in: 割当 must not match in 割当て.
    private static string Extra(string from, string to) =>
        Kanji.Is(from[^1]) && to.LastIndexOf(from[^1]) is >= 0 and int at ? to[(at + 1)..] : "";

    // Keeps a word from matching inside a longer one of its own script.
    private static string Fence(string look, char edge, string extra = "") => edge switch
    {
        _ when Script.ContinuesKatakana(edge) => $"({look}[{KatakanaLetters}])",
        _ when CharacterWidth.IsAlphanumeric(edge) => $"({look}[{LatinLetters}])",
        _ when Kanji.Is(edge) => $"({look}[{KanjiLetters}{extra}])",
        _ => "",
    };

    private static string Look(string look, string text) => text.Length > 0 ? $"({look}{Escape(text)})" : "";

    // With its u flag, JavaScript refuses a backslash before a space.
    private static string Escape(string text) => Regex.Escape(text).Replace(@"\ ", " ");

    private static string Pattern(string regex) => $"    - {Quoted($"/{regex}/")}";

    private static string Quoted(string text) => $"'{text.Replace("'", "''")}'";
}
