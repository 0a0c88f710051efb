namespace Kuzure.Variants;

/// <summary>Reads rules that are written as <c>a → b</c> lines.</summary>
internal static class PlainRules
{
    private static readonly string[] Arrows = ["→", "->", "=>", "⇒"];

    /// <param name="lines">The lines.</param>
    /// <param name="path">Their name, for errors.</param>
    public static List<SpellingRule> Read(IEnumerable<string> lines, string path)
    {
        Dictionary<string, (string To, int Line)> rules = [];
        foreach (var (index, line) in lines.Index().Where(line => line.Item.Trim() is not ("" or ['#', ..])))
        {
            var (words, to) = Parse(line) ?? throw new KuzureException("expected `a → b`", path, index + 1);
            foreach (string word in words.Where(word => word != to))
            {
                if (!rules.TryAdd(word, (to, index + 1)) && rules[word] is var earlier && earlier.To != to)
                {
                    throw new KuzureException($"line {earlier.Line} makes {word} {earlier.To}", path, index + 1);
                }
            }
        }

        // a → b and b → c make a c, in one run.
        return
        [
            .. from rule in rules
               orderby rule.Key.Length descending
               select new SpellingRule(rule.Key, Final(rule.Key)) { Source = (path, rule.Value.Line) },
        ];

        string Final(string word)
        {
            string last = word;
            for (int steps = 0; rules.TryGetValue(last, out var next); steps++)
            {
                last = steps <= rules.Count
                    ? next.To
                    : throw new KuzureException($"the rules for {word} go round in a circle", path, rules[word].Line);
            }

            return last;
        }
    }

    // Two columns of a spreadsheet will do for the arrow.
    private static (string[] Words, string To)? Parse(string line)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string rule = line.Split([" # ", "\t#"], 2, StringSplitOptions.None)[0].Trim().TrimEnd(',').Trim('"');
        string[] sides = Arrows.Any(rule.Contains) ? rule.Split(Arrows, Tidy) : rule.Split('\t', Tidy);
        return sides is [var from, var to] ? (from.Split([',', '、'], Tidy), to) : null;
    }
}
