using Kuzure.Text;

namespace Kuzure.Lexicon.User;

/// <summary>What a line of a user dictionary says, in whichever layout.</summary>
/// <param name="Word">The word, in its dictionary form.</param>
/// <param name="Tags">The names in its tag, of any tag set; none if it has no tag.</param>
internal sealed record UserRow(string Word, string[] Tags)
{
    /// <summary>The fields of <c>word,tag,reading,normal form,key</c>.</summary>
    public const int PlainFields = 5;

    // The fields of a MeCab line are counted from the first after its word, two ids and cost.
    private const int FirstMecabField = 4;
    private const int JumanTagFields = 4, IpadicTagFields = 6, IpadicFields = 9;

    // UniDic's fields after its tag: the lemma's reading, the lemma, and later the dictionary form and the origin.
    private const int UniDicReading = 6, UniDicLemma = 7, UniDicBase = 10, UniDicOrigin = 12;

    // Sudachi's have the headword first, then the tag, the reading and the normalised form.
    private const int SudachiReading = 7, SudachiKey = 8, SudachiFields = 10;

    private static readonly string[] Origins = ["和", "漢", "外", "混", "固", "記号", "他", "不明"];

    public string? Lemma { get; init; }

    public string? Reading { get; init; }

    public string? Normal { get; init; }

    public string? Key { get; init; }

    /// <summary>Whether the fields after the word could be MeCab's ids and cost.</summary>
    public static bool HasMecabNumbers(string[] fields) => fields.Length > FirstMecabField
        && fields[1..FirstMecabField].All(field => field.Length == 0 || int.TryParse(field, out _));

    public static UserRow OfPlain(string[] fields) => new(fields[0], Names(fields.Skip(1).Take(1)))
    {
        Reading = Optional(fields, 2),
        Normal = Optional(fields, 3),
        Key = Optional(fields, 4),
    };

    public static UserRow OfMecab(string[] line)
    {
        string word = line[0];
        string[] fields = line[FirstMecabField..];
        if (Origins.Contains(Optional(fields, UniDicOrigin)))
        {
            return OfUniDic(word, fields);
        }

        if (fields.Length >= SudachiFields && !IsPartOfSpeech(fields[0]) && IsPartOfSpeech(fields[1]))
        {
            return new UserRow(word, Names(fields[1..IpadicTagFields]))
            {
                Reading = Optional(fields, SudachiReading),
                Key = Optional(fields, SudachiKey),
            };
        }

        // IPADIC's last fields, the reading and the pronunciation, may be missing.
        bool isIpadic = fields.Length >= IpadicFields - 1 || (fields is [_, _, _, _, "*", _, _]);
        int tagFields = isIpadic ? IpadicTagFields : JumanTagFields;
        return OfForm(word, fields, tagFields, Optional(fields, tagFields), Optional(fields, tagFields + 1));
    }

    private static bool IsPartOfSpeech(string name) =>
        name is JumanTag.Verb or JumanTag.Adjective || UserTag.Named([name]) is not null
        || ConjugationType.NaAdjective.IsAskedFor([name]);

    // UniDic reads the lemma, which for a verb may be another verb: 書く for 書ける.
    private static UserRow OfUniDic(string word, string[] fields)
    {
        string? lemma = Optional(fields, UniDicLemma)?.Split('-')[0];
        string basic = Optional(fields, UniDicBase) ?? word;
        bool conjugates = Conjugates(fields, IpadicTagFields);
        bool needsReading = !basic.All(Kana.IsKana) && (lemma == basic || !conjugates);
        var row = OfForm(word, fields, IpadicTagFields, basic, reading: null);
        return row with { Reading = needsReading && row.Word == basic ? Optional(fields, UniDicReading) : null };
    }

    // MeCab wants a line for each form. The lemma's line, or any other, gives them all here; but not an auxiliary's.
    private static UserRow OfForm(string word, string[] fields, int tagFields, string? lemma, string? reading)
    {
        string[] tags = Names(fields.Take(tagFields - 1));
        bool givesAllForms = Conjugates(fields, tagFields) && UserTag.Named([fields[0]])?.Tag != JumanTag.Auxiliary;
        return givesAllForms && lemma is not null && lemma != word
            ? new UserRow(lemma, tags)
            : new UserRow(word, tags) { Lemma = lemma, Reading = reading };
    }

    private static bool Conjugates(string[] fields, int tagFields) => Optional(fields, tagFields - 2) is not null;

    private static string[] Names(IEnumerable<string> fields) =>
        [.. fields.SelectMany(field => field.Split('-', '/')).Where(name => name is not ("" or "*")).Select(InJuman)];

    private static string InJuman(string name) => name switch
    {
        "verb" => JumanTag.Verb,
        "adjective" => JumanTag.Adjective,
        _ => name,
    };

    private static string? Optional(string[] fields, int index) =>
        index < fields.Length && fields[index] is not ("" or "*") ? fields[index] : null;
}
