using Kuzure.Text;

namespace Kuzure.Lexicon.User;

/// <summary>A tag as a user gives it: some names, from JUMAN's tag set or IPADIC's, and the ending of the dictionary form.</summary>
internal sealed record UserTag(string Ending, string Names)
{
    // The conjugation types that new words take, under JUMAN's name and IPADIC's. Of two with one ending, the first is the guess.
    private static readonly (string Ending, string Names)[] Conjugations =
    [
        ("する", "動詞 サ変動詞 サ変・−スル サ変・スル サ変・－スル"),
        ("る", "動詞 子音動詞ラ行 五段・ラ行"),
        ("る", "動詞 母音動詞 一段"),
        ("く", "動詞 子音動詞カ行 五段・カ行イ音便"),
        ("ぐ", "動詞 子音動詞ガ行 五段・ガ行"),
        ("す", "動詞 子音動詞サ行 五段・サ行"),
        ("つ", "動詞 子音動詞タ行 五段・タ行"),
        ("ぬ", "動詞 子音動詞ナ行 五段・ナ行"),
        ("ぶ", "動詞 子音動詞バ行 五段・バ行"),
        ("む", "動詞 子音動詞マ行 五段・マ行"),
        ("う", "動詞 子音動詞ワ行 五段・ワ行促音便"),
        ("い", "形容詞 イ形容詞アウオ段 形容詞・アウオ段"),
        ("い", "形容詞 イ形容詞イ段 形容詞・イ段"),
        ("だ", "形容詞 ナ形容詞 ナノ形容詞 形容動詞"),
    ];

    // The tags that do not conjugate. The first name is the part of speech; any other implies it.
    private static readonly string[] Invariables =
    [
        "名詞 普通名詞 一般", "名詞 サ変名詞 サ変接続", "名詞 人名", "名詞 地名 地域", "名詞 組織名 組織", "名詞 固有名詞", "名詞 数詞 数",
        "名詞 時相名詞 副詞可能", "副詞", "感動詞 フィラー", "連体詞", "接続詞", "特殊 記号", "助詞 終助詞", "接頭辞 名詞接頭辞 接頭詞", "接尾辞 名詞性名詞接尾辞 接尾",
    ];

    public static UserTag Person { get; } = new("", "名詞 人名");

    /// <summary>The tags that a word may have, given these names, which may be none. Empty if the names mean nothing.</summary>
    public static List<UserTag> Of(string word, IEnumerable<string> given)
    {
        string[] names = [.. given.Where(name => name is not ("" or "*")).Select(Translate)];
        if (names.Length == 0)
        {
            return Guess(word);
        }

        if (names.Contains("形容動詞語幹") || names.Intersect(Conjugations[^1].Names.Split(' ')[1..]).Any())
        {
            return [new UserTag("だ", Conjugations[^1].Names)];
        }

        var types = Conjugations.Where(type => word.EndsWith(type.Ending, StringComparison.Ordinal) && word.Length > type.Ending.Length).ToList();
        if (types.FindIndex(type => names.Intersect(type.Names.Split(' ')[1..]).Any()) is >= 0 and var named)
        {
            return [new UserTag(types[named].Ending, types[named].Names)];
        }

        if (names[0] is "動詞" or "形容詞")
        {
            return Conjugating(word).FindAll(tag => tag.Names.StartsWith(names[0], StringComparison.Ordinal)) is { Count: > 0 } tags ? tags
                : names[0] == "形容詞" ? [new UserTag("だ", Conjugations[^1].Names)] : [];
        }

        // IPADIC goes from the general to the particular and then to 一般 (名詞,固有名詞,人名,一般), so the last telling name decides.
        string? found = names.Reverse().Where(name => name != "一般" && (name != "名詞" || names[0] == name))
            .Select(name => Array.Find(Invariables, row => row.Split(' ').Contains(name))).FirstOrDefault(row => row is not null);
        return found is null ? [] : [new UserTag("", found)];
    }

    /// <summary>The model's paradigm that fits best: the one whose tag shares the most names, among those with this ending.</summary>
    public int Paradigm(SystemDictionary dictionary)
    {
        string[] names = Names.Split(' ');
        int best = -1, most = int.MinValue;
        for (int i = 0; i < dictionary.Paradigms.Length; i++)
        {
            var paradigm = dictionary.Paradigms[i];
            string[] parts = dictionary.Tag(paradigm.Pos).ToString().Split(',', '-');
            int shared = (8 * parts.Intersect(names).Count()) - parts.Length; // of equals, the plainest tag
            if (dictionary.Utf16(paradigm.Ending).SequenceEqual(Ending) && shared > most)
            {
                (best, most) = (i, shared);
            }
        }

        return best;
    }

    private static string Translate(string name) => name switch
    {
        "noun" => "名詞",
        "name" => "人名",
        "verb" => "動詞",
        "adjective" => "形容詞",
        "adverb" => "副詞",
        "interjection" => "感動詞",
        _ => name,
    };

    // With no tag, ググる and エモい can only be predicates; 推す and ぴえる may be, and are tried as nouns too.
    private static List<UserTag> Guess(string word)
    {
        var noun = new UserTag("", Invariables[0]);
        bool afterHiragana = word.Length < 2 || Kana.IsHiragana(word[^2]) || word[^2] == 'ー';
        var predicates = afterHiragana && word[^1] != 'る' ? [] : Conjugating(word).FindAll(tag => tag.Ending != "だ");
        return predicates.Count > 0 && Kana.IsKatakana(word[^2]) ? predicates : [noun, .. predicates];
    }

    private static List<UserTag> Conjugating(string word)
    {
        var types = Conjugations.Where(type => word.EndsWith(type.Ending, StringComparison.Ordinal) && word.Length > type.Ending.Length)
            .Select(type => new UserTag(type.Ending, type.Names)).ToList();
        char vowel = word.Length > 1 ? Kana.Vowel(word[^2]) : '\0';
        return types switch
        {
            [{ Ending: "する" } suru, ..] => [suru],
            [{ Ending: "る" } consonant, _] when vowel is 'あ' or 'う' or 'お' => [consonant],
            [{ Ending: "い" } other, var iRow] => [vowel == 'い' ? iRow : other],
            _ => types,
        };
    }
}
