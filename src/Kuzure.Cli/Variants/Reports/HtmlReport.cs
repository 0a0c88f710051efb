using Kuzure.Variants;
using static Kuzure.Output.HtmlText;

namespace Kuzure.Cli.Variants.Reports;

/// <summary>One page for an editor, in Japanese. It has no script and loads nothing.</summary>
internal static class HtmlReport
{
    // A corpus has too many places for a page; jsonl has them all.
    private const int MostPlaces = 100;

    private const string Head = """
        <!DOCTYPE html>
        <html lang="ja">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>表記ゆれの一覧</title>
        <style>
        :root { color-scheme: light dark; --line: light-dark(#d5d8dc, #444a52); --soft: light-dark(#565d66, #a9b0b9);
          --keep: light-dark(#d7f0dd, #1d4a2a); --stray: light-dark(#ffe2b0, #66430c); }
        body { font: 1rem/1.7 system-ui, "Hiragino Sans", "Yu Gothic UI", "Noto Sans CJK JP", sans-serif;
          max-width: 60rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
        h2 { margin-top: 2.5rem; border-bottom: 2px solid var(--line); }
        h3 { margin: 1.75rem 0 .25rem; }
        nav ul { padding-left: 1.25rem; }
        table { width: 100%; border-collapse: collapse; table-layout: fixed; }
        th, td { padding: .4rem .5rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
        thead th, small, summary, .place { color: var(--soft); font-size: .85rem; font-weight: normal; }
        thead th:first-child { width: 24%; }
        .count { width: 3.5rem; text-align: right; font-variant-numeric: tabular-nums; }
        td p { margin: 0 0 .25rem; }
        small, .place { display: inline-block; }
        mark { padding: 0 .15em; border-radius: .2em; color: inherit; background: var(--stray); }
        .preferred mark { background: var(--keep); }
        summary { cursor: pointer; }
        section section { break-inside: avoid; }
        </style>
        </head>
        <body>
        <main>
        <h1>表記ゆれの一覧</h1>
        """;

    public static void Write(IReadOnlyList<VariantGroup> groups, TextWriter page)
    {
        page.WriteLine(Head);
        long strays = groups.SelectMany(group => group.Strays).Sum(form => (long)form.Count);
        string summary = $"{groups.Count:N0} 語に表記ゆれがあります。推奨する表記にそろえると、{strays:N0} か所が変わります。"
            + "活用する語は終止形で示します。";
        page.WriteLine($"<p>{(groups.Count == 0 ? "表記ゆれは見つかりませんでした。" : summary)}</p>");
        var kinds = groups.GroupBy(group => group.Kind).OrderBy(kind => kind.Key).ToList();
        if (kinds.Count > 1)
        {
            var links = kinds.Select(kind =>
                $"<li><a href=\"#{VariantJson.Name(kind.Key)}\">{Title(kind.Key)}</a>（{kind.Count():N0} 語）</li>");
            page.WriteLine($"<nav><ul>{string.Concat(links)}</ul></nav>");
        }

        foreach (var kind in kinds)
        {
            page.WriteLine($"<section><h2 id=\"{VariantJson.Name(kind.Key)}\">{Title(kind.Key)}</h2>");
            foreach (var group in kind)
            {
                WriteGroup(group, page);
            }

            page.WriteLine("</section>");
        }

        page.WriteLine("</main>\n</body>\n</html>");
    }

    public static string Title(VariantKind kind) => kind switch
    {
        VariantKind.Katakana => "カタカナ語",
        VariantKind.Okurigana => "送り仮名",
        VariantKind.Script => "漢字・ひらがな・カタカナの使い分け",
        VariantKind.Usage => "形式名詞・補助動詞・短い動詞",
        VariantKind.Kanji => "漢字の書き分け",
        VariantKind.Numeral => "数字と助数詞",
        VariantKind.Width => "全角・半角",
        VariantKind.Latin => "英字の大文字・小文字とハイフン",
        VariantKind.Loanword => "英字とカタカナ",
        _ => "用語ルール",
    };

    private static void WriteGroup(VariantGroup group, TextWriter page)
    {
        string strays = string.Join("、", group.Strays.Select(form => Escape(form.Text)));
        string doubt = group.HasCertainEdit ? "" : " <small>要確認</small>";
        page.WriteLine($"<section><h3>{strays} → {Escape(group.Preferred)}{doubt}</h3>");
        page.Write(group.Note.Length > 0 ? $"<p>{Escape(group.Note)}</p>" : "");
        page.Write("""<table><thead><tr><th scope="col">表記</th><th scope="col" class="count">件数</th>""");
        page.WriteLine("""<th scope="col">用例</th></tr></thead><tbody>""");
        foreach (var form in group.Forms)
        {
            WriteForm(form, form.Text == group.Preferred, page);
        }

        page.WriteLine("</tbody></table></section>");
    }

    private static void WriteForm(VariantForm form, bool isPreferred, TextWriter page)
    {
        page.Write(isPreferred ? """<tr class="preferred">""" : "<tr>");
        page.WriteLine($"""<th scope="row">{Escape(form.Text)}{(isPreferred ? " <small>推奨</small>" : "")}</th>""");
        page.WriteLine($"""<td class="count">{form.Count:N0}</td><td>""");
        foreach (var (place, before, word, after) in form.Examples)
        {
            page.WriteLine($"<p>{Escape(before)}<mark>{Escape(word)}</mark>{Escape(after)} {Place(place)}</p>");
        }

        int left = form.Count - form.Examples.Count;
        if (left > 0)
        {
            string places = string.Join(' ', form.Places.Skip(form.Examples.Count).Take(MostPlaces).Select(Place));
            string more = left > MostPlaces ? " …" : "";
            page.WriteLine($"<details><summary>ほか {left:N0} か所</summary>{places}{more}</details>");
        }

        page.WriteLine("</td></tr>");
    }

    private static string Place(VariantPlace place) => $"<span class=\"place\">{Escape(place.ToString())}</span>";
}
