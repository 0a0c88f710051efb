namespace Kuzure.Tests.Variants;

/// <summary>What is a variant, of which kind, and whether it may be rewritten unread.</summary>
public class KindTests
{
    private static readonly VariantFinder Finder = VariantFinder.Default;

    [Fact]
    public void One_manual_has_the_variants_of_its_rows_and_no_others()
    {
        string path = Path.Join(AppContext.BaseDirectory, "Variants", "variants.tsv");
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split('\t'))];
        var lines = rows.SelectMany(row => ((string[])[row[1], row[1], row[2]]).Select(w => row[0].Replace("{}", w)));

        var groups = Finder.Find(string.Join('\n', lines));

        Assert.Equal(
            rows.Where(row => row[3] == "1").Select(row => $"{row[1]} {row[2]}").Order(),
            groups.Select(Forms).Order());
    }

    [Theory]
    [InlineData("開くときに読む。閉じるときに書く。保存した時は消す。", "とき 時", VariantKind.Usage, EditSafety.Certain)]
    [InlineData("開く時に読む。閉じる時に書く。保存したときは消す。", "時 とき", VariantKind.Usage, EditSafety.Doubtful)]
    [InlineData("押してください。見てください。選んで下さい。", "ください 下さい", VariantKind.Usage, EditSafety.Certain)]
    [InlineData("本を読む。値を読んだ。設定をよむ。", "読む よむ", VariantKind.Usage, EditSafety.Certain)]
    [InlineData("値を書く。式を書いた。名前をかきます。", "書く かく", VariantKind.Usage, EditSafety.Doubtful)]
    [InlineData("年齢を聞く。年齢を書く。年令を消す。", "年齢 年令", VariantKind.Kanji, EditSafety.Doubtful)]
    [InlineData("第3章を読む。第3章を書く。第三章を消す。", "第3章 第三章", VariantKind.Numeral, EditSafety.Doubtful)]
    [InlineData("2か所を直す。3か所を見る。5ヶ所を消す。", "か所 ヶ所", VariantKind.Numeral, EditSafety.Certain)]
    [InlineData("URLを開く。URLを消す。ＵＲＬを見る。", "URL ＵＲＬ", VariantKind.Width, EditSafety.Certain)]
    [InlineData("YouTubeを見る。YouTubeに載せる。Youtubeを開く。", "YouTube Youtube", VariantKind.Latin, EditSafety.Certain)]
    [InlineData("YouTubeを見る。YouTubeに載せる。youtubeを開く。", "YouTube youtube", VariantKind.Latin, EditSafety.Doubtful)]
    [InlineData("Wi-Fiを使う。Wi-Fiを切る。WiFiを探す。", "Wi-Fi WiFi", VariantKind.Latin, EditSafety.Doubtful)]
    [InlineData("ウェブメールを使う。ウェブメールを見る。Webメールを送る。", "ウェブメール Webメール", VariantKind.Loanword, EditSafety.Doubtful)]
    [InlineData("コンテナを作る。コンテナを見る。containerを消す。", "コンテナ container", VariantKind.Loanword, EditSafety.Doubtful)]
    [InlineData("取り扱いを見る。取り扱いを学ぶ。取扱説明書を読む。", "取り扱い 取扱", VariantKind.Okurigana, EditSafety.Doubtful)]
    [InlineData("サーバーとサーバーを見る。「サーバ」を押す。", "サーバー サーバ", VariantKind.Katakana, EditSafety.Doubtful)]
    [InlineData("試験を行なう。確認を行なう。学校へ行った。会議を行った。", "行なう 行う", VariantKind.Okurigana, EditSafety.Doubtful)]
    public void Each_kind_is_found_and_can_be_switched_off(
        string text, string forms, VariantKind kind, EditSafety safety)
    {
        var group = Assert.Single(Finder.Find(text));

        Assert.Equal((forms, kind), (Forms(group), group.Kind));
        Assert.Equal([safety], group.Edits.Select(edit => edit.Safety).Distinct());
        Assert.Equal(safety == EditSafety.Certain, Finder.Unify(text) != text);
        Assert.Empty(Finder.Find(Finder.Unify(text, includeDoubtful: true)));
        Assert.Empty(Finder.WithoutKinds([kind]).Find(text));
    }

    [Theory]
    [InlineData("フォーマットを選ぶ。フォーマッタを選ぶ。")]
    [InlineData("プロファイルオプションとプロファイラオプション。")]
    [InlineData("マウントする。アンマウントする。")]
    [InlineData("フェードインとフィードイン。")]
    [InlineData("サーバコンポーネントとサブコンポーネント。")]
    [InlineData("道を歩かない。値があるかないかを見る。")]
    [InlineData("内容を読む。忘れることがないよう")]
    [InlineData("3日以内に返す。誰もいない。")]
    [InlineData("部屋に入る。心配はいりません。")]
    [InlineData("先頭を指し示す。止まるよう指示した。")]
    [InlineData("開くときに見る。3時に、実行時の値を見る。")]
    [InlineData("画面を見る。一度やってみる。")]
    [InlineData("色が付く。設定について書く。")]
    [InlineData("鐘が鳴る。春になる。")]
    [InlineData("第三者に渡す。第3者。一人前になる。1人で行く。")]
    [InlineData("Reactのリストを作る。thisのサイズを見る。")]
    [InlineData("オブジェクトを作る。`Object.keys()`はObjectのメソッドだ。")]
    [InlineData("ITの話だ。itは代名詞だ。")]
    [InlineData("ウェブ（Web）を使う。")]
    public void Different_words_stay_apart(string text) => Assert.Empty(Finder.Find(text).Select(Forms));

    [Theory]
    [InlineData("コンパイラ", "コンパイル", false)]
    [InlineData("イミュータビリティ", "ミュータビリティ", false)]
    [InlineData("GitHub", "Ｇｉｔｈｕｂ", true)]
    [InlineData("ひとつ", "一つ", true)]
    [InlineData("2つ", "三つ", false)]
    [InlineData("か月", "ヶ月", true)]
    public void Compare_knows_the_kinds_too(string a, string b, bool areVariants) =>
        Assert.Equal(areVariants, Finder.Compare(a, b).AreVariants);

    [Theory]
    [InlineData("GitHub", "githubとGithub Actionsを使う。", "GitHubとGitHub Actionsを使う。")]
    [InlineData("1つ", "例をひとつ、式を一つ挙げる。", "例を1つ、式を1つ挙げる。")]
    [InlineData("時", "保存するときに見る。", "保存する時に見る。")]
    [InlineData("見る", "画面をみる。やってみる。", "画面を見る。やってみる。")]
    [InlineData("（", "値(省略できる)を書く。", "値（省略できる）を書く。")]
    [InlineData("サーバー", "「サーバ」とserverを見る。", "「サーバー」とserverを見る。")]
    public void What_the_user_names_is_rewritten(string preferred, string text, string unified) =>
        Assert.Equal(unified, Finder.WithPreferred([preferred]).Unify(text));

    [Fact]
    public void One_group_can_be_applied_by_itself()
    {
        const string Text = "😀サーバーとサーバーとサーバ。\r\n例を1つ、式を1つ、値をひとつ。";
        var numerals = Finder.Find(Text).Single(group => group.Kind == VariantKind.Numeral);

        Assert.Equal(Text.Replace("ひとつ", "1つ"), VariantFinder.Apply(Text, numerals.Edits));
        Assert.Throws<ArgumentException>(() => VariantFinder.Apply("別の\n文章", numerals.Edits));
    }

    [Fact]
    public void Released_counts_merge_with_new_ones()
    {
        using var file = File.OpenRead(Path.Join(AppContext.BaseDirectory, "Models", "format-1-variants.counts"));
        var counts = VariantCounts.Load(file);

        counts.Merge(Finder.Count(["サーバーを開くときと、閉じる時。"], "g.txt"));

        Assert.Equal([[3, 1], [1, 1]], Finder.Find(counts).Select(group => group.Forms.Select(form => form.Count)));
    }

    private static string Forms(VariantGroup group) => string.Join(' ', group.Forms.Select(form => form.Text));
}
