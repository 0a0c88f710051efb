using Kuzure.IO;
using Kuzure.Text;

namespace Kuzure.Lexicon.User;

/// <summary>Reads the lines of a user dictionary, one after another.</summary>
internal sealed class UserWordLine(string? file)
{
    public const int LongestWord = 200;

    public const string Layout = "word[,tag[,reading[,normal form[,key]]]]";

    // In a shorter word the case is all that tells IT from it.
    private const int ShortestInAnyCase = 3;

    private static readonly string UsualTags = string.Join(
        ", ",
        JumanTag.Noun,
        JumanSubTag.Person,
        JumanSubTag.Place,
        JumanSubTag.Organization,
        JumanTag.Verb,
        JumanTag.Adjective,
        JumanTag.Adverb,
        JumanTag.Interjection);

    private long _number;
    private bool _hasBegun;
    private UserHeader? _header;

    /// <summary>The word on the next line, once for each way it may conjugate; none if it has no word.</summary>
    public List<UserWord> Parse(string line)
    {
        _number++;
        line = CharacterWidth.Compose(line);
        bool isBlank = line.AsSpan().Trim(" \t　,;").IsEmpty || line is "#" or ['#', ' ', ..];
        if (isBlank || TakeHeader(line) || Fields(line) is not [_, ..] fields)
        {
            return [];
        }

        if (fields[0].Length is 0 or > LongestWord)
        {
            throw Bad($"the word is {(fields[0].Length == 0 ? "empty" : $"longer than {LongestWord} characters")}");
        }

        var row = Row(fields);
        string[] parts = row.Word.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var words = Words(row with { Word = string.Join(' ', parts) });

        // iPhone 15 is also typed iPhone15.
        var joined = words.Select(word => word with { Stem = word.Stem.Replace(" ", "", StringComparison.Ordinal) });
        return parts.Length > 1 ? [.. words, .. joined] : words;
    }

    // A spreadsheet saves the same columns with tabs or, in some countries, semicolons.
    private static char Separator(string line)
    {
        if (line.Contains('\t', StringComparison.Ordinal))
        {
            return '\t';
        }

        bool hasSemicolons = !line.Contains(',', StringComparison.Ordinal)
            && CsvLine.Split(line, ';') is [{ Length: > 0 } word, var second, ..]
            && (Tags(UserRow.OfPlain([word, second.Trim()])).Count > 0 || int.TryParse(second, out _));
        return hasSemicolons ? ';' : ',';
    }

    // The tags that a word may have. None if their names mean nothing, or do not fit the word.
    private static List<UserTag> Tags(UserRow row)
    {
        var types = ConjugationType.OfWord(row.Word, row.Tags, out bool isNamed);
        var ofTag = types.FindAll(type => type.Tag == row.Tags.FirstOrDefault());
        return row.Tags switch
        {
            [] => Guess(row, types),
            [var first, ..] when UserTag.Named([first]) is { Tag: JumanTag.Auxiliary } auxiliary => [auxiliary],
            _ when ConjugationType.NaAdjective.IsAskedFor(row.Tags) => [ConjugationType.NaAdjective],
            _ when isNamed => [types[0]],
            [JumanTag.Adjective, ..] when ofTag.Count == 0 => [ConjugationType.NaAdjective],
            [JumanTag.Verb or JumanTag.Adjective, ..] => [.. ofTag],
            _ => UserTag.Named(row.Tags) is { } tag ? [tag] : [],
        };
    }

    // With no tag, ググる and エモい can only be predicates; 推す and ぴえる may be, and are tried as nouns too.
    private static List<UserTag> Guess(UserRow row, List<ConjugationType> types)
    {
        if (types.Count == 0)
        {
            return [UserTag.Noun];
        }

        char beforeEnding = CharacterWidth.WidenKana(row.Word)[^2];
        if (Kana.IsKatakana(beforeEnding))
        {
            return [.. types];
        }

        bool isHiraganaNoun = row.Word[^1] != 'る' && (Kana.IsHiragana(beforeEnding) || beforeEnding == 'ー');
        bool EndsAlike(UserTag tag) => row.Normal?.EndsWith(tag.Ending, StringComparison.Ordinal) != false;
        return isHiraganaNoun ? [UserTag.Noun] : [UserTag.Noun, .. types.Where(EndsAlike)];
    }

    private static string Stem(string word, UserTag tag) =>
        word.Length > tag.Ending.Length && word.EndsWith(tag.Ending, StringComparison.Ordinal)
            ? word[..^tag.Ending.Length]
            : word;

    private static UserWord Word(UserRow row, UserTag tag)
    {
        string? reading = row.Reading is { } kana ? Stem(Kana.ToHiragana(CharacterWidth.WidenKana(kana)), tag) : null;
        string lemma = Stem(row.Normal ?? row.Lemma ?? row.Word, tag);
        bool conjugatesApart = row.Normal is not null && row.Normal != row.Word && IsInflected(tag);
        string? normal = row.Normal is null || conjugatesApart ? null : lemma;
        return new UserWord(Stem(row.Word, tag), tag, lemma, reading, normal)
        {
            Key = row.Key,
            Replacement = conjugatesApart ? new Replacement(row.Normal!, isPotential: false) : null,
            IgnoresCase = row.Word.Length >= ShortestInAnyCase,
        };
    }

    private static bool IsInflected(UserTag tag) => tag is ConjugationType && tag != ConjugationType.NaAdjective;

    private static UserWord Potential(UserWord verb, UserRow row, string suffix) => verb with
    {
        Stem = verb.Stem + suffix,
        Tag = ConjugationType.VowelVerb,
        Lemma = verb.Lemma + suffix,
        Reading = verb.Reading is null ? null : verb.Reading + suffix,
        Normal = null,
        Key = row.Key ?? row.Normal ?? row.Word,
        Replacement = verb.Replacement is null ? null : new Replacement(verb.Replacement.Word, isPotential: true),
        IsPotential = true,
    };

    private bool TakeHeader(string line)
    {
        if (_hasBegun)
        {
            return false;
        }

        _hasBegun = true;
        _header = "\t,;".Select(separator => UserHeader.Of(CsvLine.Split(line, separator) ?? [], separator))
            .FirstOrDefault(header => header is not null);
        return _header is not null;
    }

    private string[] Fields(string line)
    {
        var split = CsvLine.Split(line, _header?.Separator ?? Separator(line)) ?? throw Bad("a quote is not closed");
        string[] fields = [.. split.Select(field => field.Trim())];
        fields = _header?.Arrange(fields) ?? fields;
        return fields[..(Array.FindLastIndex(fields, field => field.Length > 0) + 1)];
    }

    // word,,,,名詞 is MeCab's shortest line, and word,,,,key has a key.
    private UserRow Row(string[] fields)
    {
        var mecab = UserRow.HasMecabNumbers(fields) ? UserRow.OfMecab(fields) : null;
        if (fields.Length > UserRow.PlainFields)
        {
            const string Cause = "so this is MeCab's CSV, but fields 2 to 4 are not numbers";
            return mecab ?? throw Bad($"{fields.Length} fields, {Cause}; or write {Layout}");
        }

        return mecab is not null && (fields[1].Length > 0 || Tags(mecab).Count > 0) ? mecab : UserRow.OfPlain(fields);
    }

    private List<UserWord> Words(UserRow row)
    {
        var tags = Tags(row);
        if (tags.Count == 0)
        {
            string problem = $"'{string.Join('-', row.Tags)}' is not a tag that '{row.Word}' can have";
            throw Bad($"{problem}; use {UsualTags} or a conjugation type");
        }

        List<UserWord> words = [];
        foreach (var tag in tags)
        {
            var word = Word(row, tag);
            CheckNormalForm(word, row);
            words.Add(word);
            if (tag is ConjugationType { IsConsonantVerb: true } type && !tags.Contains(UserTag.Noun))
            {
                words.Add(Potential(word, row, type.PotentialStem!));
            }
        }

        return words;
    }

    private void CheckNormalForm(UserWord word, UserRow row)
    {
        if (word.Replacement is { Word: var normal }
            && !ConjugationType.OfNormalForm(normal, []).Exists(type => type.Tag == word.Tag.Tag))
        {
            string kind = word.Tag.Tag == JumanTag.Verb ? "a verb, such as 調べる or 検索する" : "an adjective in い";
            throw Bad($"'{row.Word}' conjugates, so its normal form must be {kind}");
        }
    }

    private KuzureException Bad(string cause) => new(file is null ? $"line {_number}: {cause}" : cause, file, _number);
}
