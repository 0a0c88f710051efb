using System.Globalization;
using Kuzure.Output;

namespace Kuzure.Counting;

/// <summary>A <see cref="CountReport"/> as one page, in Japanese. It has no script and loads nothing.</summary>
/// <param name="report">What to show.</param>
/// <param name="top">The most words in a list, or null for as many as read well.</param>
/// <param name="page">Where to write.</param>
internal sealed class CountPage(CountReport report, int? top, TextWriter page)
{
    private const int WordsOfAll = 100, WordsOfGroup = 15, MostSpellings = 8;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="ja">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>語の集計</title>
        <style>
        :root { color-scheme: light dark; --rule: light-dark(#e0dcd2, #3a4052); --faint: light-dark(#5c606c, #a4aabb);
          --bar: light-dark(#3558b0, #8aa7f2); --rest: light-dark(#b4afa3, #626a80); }
        body { max-width: 64rem; margin: auto; padding: 1rem 1.25rem 3rem; line-height: 1.6; overflow-wrap: anywhere;
          font-family: system-ui, "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif; }
        h2 { margin: 2.5rem 0 .25rem; }
        h3 { margin: 2rem 0 .5rem; }
        p { margin: .25rem 0 .75rem; }
        small, .legend, .figure span { color: var(--faint); font-size: .82rem; font-weight: normal; }
        details { border-top: 1px solid var(--rule); break-inside: avoid; }
        summary { display: grid; grid-template-columns: 1rem 11rem 1fr 11rem 15rem; gap: 0 .6rem; align-items: center;
          padding: .3rem 0; cursor: pointer; }
        summary::before { content: "▸"; color: var(--faint); }
        [open] > summary::before { content: "▾"; }
        summary:hover { background: color-mix(in srgb, var(--bar) 8%, transparent); }
        .bar, .legend i { display: block; height: .8rem; min-width: 1px; background: var(--bar);
          print-color-adjust: exact; }
        .bar.rest { height: .35rem; margin-top: 2px; }
        .bar.rest, .legend .rest { background: var(--rest); }
        .legend i { display: inline-block; width: .8rem; margin-right: .3rem; }
        .figure { text-align: right; font-variant-numeric: tabular-nums; }
        .unclear .bar { opacity: .4; }
        ul { margin: .1rem 0 .75rem; padding-left: 2.75rem; }
        mark { padding: 0 .1em; color: inherit; background: color-mix(in srgb, var(--bar) 25%, transparent); }
        @media (max-width: 50rem) {
          summary { grid-template-columns: 1rem 7rem 1fr 7rem; }
          summary > small { grid-column: 2 / -1; }
        }
        </style>
        </head>
        <body>
        <main>
        <h1>語の集計</h1>
        """;

    public void Write()
    {
        page.WriteLine(Head);
        page.WriteLine($"<p>{Number(report.Lines)} 行に {Number(report.Rows.Count)} 種類の語がありました。");
        page.WriteLine("表記や活用の違いはまとめて数えています。語を選ぶと用例が開きます。</p>");
        if (report.Groups.Count > 0)
        {
            page.WriteLine("<h2>グループごとに特徴的な語</h2>");
            page.WriteLine("""<p class="legend">その語を含む行の割合　<i></i>このグループ　<i class="rest"></i>ほかのグループ<br>""");
            page.WriteLine("差がはっきりしている順です。※ の付いた語は、偶然でも起こる程度の差です。</p>");
        }

        foreach (var group in report.Groups)
        {
            WriteGroup(group);
        }

        List<CountRow> rows = [.. report.Rows.Take(top ?? WordsOfAll)];
        page.WriteLine(rows.Count > 0 ? $"<h2>よく使われた語 <small>上位 {Number(rows.Count)} 語</small></h2>" : "");
        foreach (var row in rows)
        {
            string figure = $"{Number(row.Count)} 回 <span>{Number(row.Word.Lines)} 行</span>";
            WriteRow(row, Bar("bar", (double)row.Count / rows[0].Count), figure, isUnclear: false);
        }

        page.WriteLine("</main>\n</body>\n</html>");
    }

    private static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static string Percent(double share) => share.ToString("0.0%", CultureInfo.InvariantCulture);

    private static string Bar(string style, double length) =>
        $"""<span class="{style}" style="width:{Percent(length)}"></span>""";

    private static string Escape(string text) => $"<bdi>{HtmlText.Escape(text)}</bdi>";

    private void WriteGroup(GroupList group)
    {
        string name = group.Name.Length > 0 ? Escape(group.Name) : "（空欄）";
        page.WriteLine($"<h3>{name} <small>{Number(group.Lines)} 行</small></h3>");
        List<CountRow> rows = [.. group.Rows.TakeWhile(row => row.Score > 0).Take(top ?? WordsOfGroup)];
        if (rows.Count == 0)
        {
            page.WriteLine("<p>ほかのグループより多く使われた語はありません。</p>");
            return;
        }

        double most = (double)rows.Max(row => row.Word.Lines) / group.Lines;
        foreach (var row in rows)
        {
            double share = (double)row.Word.Lines / group.Lines;
            double elsewhere = (double)row.OtherLines / group.OtherLines;
            string bars = Bar("bar", share / most) + Bar("bar rest", elsewhere / most);
            string figure = $"{Percent(share)} <span>{Number(row.Word.Lines)} 行／ほか {Percent(elsewhere)}</span>";
            WriteRow(row, bars, figure, !row.IsClear);
        }
    }

    private void WriteRow(CountRow row, string bars, string figure, bool isUnclear)
    {
        var word = row.Word;
        page.Write(isUnclear ? """<details class="unclear">""" : "<details>");
        page.Write($"<summary><b>{Escape(word.Key)} <small>{Escape(word.Tag)}{(isUnclear ? " ※" : "")}</small></b>");
        page.Write($"""<span aria-hidden="true">{bars}</span><span class="figure">{figure}</span>""");
        page.Write($"<small>{Spellings(word)}</small></summary><ul>");
        foreach (var (_, before, typed, after) in word.Examples)
        {
            page.Write($"<li>{HtmlText.Escape(before)}<mark>{HtmlText.Escape(typed)}</mark>");
            page.Write($"{HtmlText.Escape(after)}</li>");
        }

        page.WriteLine("</ul></details>");
    }

    private static string Spellings(KeyTally word)
    {
        var all = word.Spellings;
        var shown = all.Take(MostSpellings).Select(each => $"{Escape(each.Text)}&nbsp;{Number(each.Count)}");
        bool isAsKey = all is [var only] && only.Text == word.Key;
        return isAsKey ? "" : string.Join('、', shown) + (all.Count > MostSpellings ? " ほか" : "");
    }
}
