using Kuzure.Lexicon;
using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.NoisyForms;

namespace Kuzure.Training.Examples;

/// <summary>Runs the noise rules backwards: finds where in a word of a clean line each could have fired.</summary>
internal sealed class RuleChanges(IReadOnlyList<NoiseSource> rules, Random random)
{
    private const char Nothing = '\0';
    private const string SmallKana = "ゃゅょャュョァィゥェォ";

    // One in this many words is drawn out although it ends no phrase, or carries no feeling.
    private const int MidPhraseOneIn = 30, PlainWordOneIn = 6;

    private const int LongestTail = 8;

    private readonly List<NoiseSource> _scripts = [.. rules.Where(IsScript)];

    private readonly ILookup<char, NoiseSource> _byNormal =
        rules.Where(rule => !IsScript(rule)).ToLookup(rule => rule.Normal.FirstOrDefault(Nothing));

    public IEnumerable<NoiseChange> At(CleanWord[] line, int at) => Edits(line, at).Concat(Scripts(line, at));

    /// <summary>The changes that draw out the end of a word.</summary>
    public IEnumerable<NoiseChange> Lengthenings(CleanWord[] line, int at) => _byNormal[Nothing]
        .Where(rule => rule.Options == RuleOptions.None && rule.Samples > 0 && rule.MayFollow(line[at].Text[^1]))
        .Select(rule => Change(rule, line, at, line[at].Text.Length));

    private static bool IsScript(NoiseSource rule) => rule.Options.HasFlag(RuleOptions.Script);

    private static bool IsMark(NoiseSource rule) =>
        rule.Normal.Length == 0 && (rule.Options & ~RuleOptions.Wide) != RuleOptions.None;

    private static bool Fits(NoiseSource rule, CleanWord[] line, int at, int place, bool isExpressive)
    {
        string text = line[at].Text;
        char before = place > 0 ? text[place - 1] : ' ';

        // A plain vowel inside a plain word makes another word as often as not.
        bool addsVowel = rule.Normal.Length == 0 && Kana.Vowel(rule.Typed[0]) == rule.Typed[0];
        bool looksClean = addsVowel && place < text.Length && !isExpressive;
        bool followsKana = at > 0 && line[at - 1].Text.All(Kana.IsKana);
        bool lacksChain = rule.Options.HasFlag(RuleOptions.Continued) && !followsKana;
        bool isAtBarredEnd = rule.Options.HasFlag(RuleOptions.Inside) && place + rule.Normal.Length == text.Length;
        bool lacksRoom = IsMark(rule) && !(text.Length > 2 && text.All(Kana.IsKana));
        return rule.MayFollow(before)
            && text.AsSpan(place).StartsWith(rule.Normal)
            && !(looksClean || lacksChain || isAtBarredEnd || lacksRoom);
    }

    private bool OneIn(int chances) => random.Next(chances) == 0;

    private IEnumerable<NoiseChange> Edits(CleanWord[] line, int at)
    {
        var (text, pos) = (line[at].Text, line[at].Word.Pos);
        if (pos.Tag == JumanTag.Special)
        {
            yield break;
        }

        // People draw out the end of a phrase, or the inside of a word that carries feeling.
        bool endsPhrase = at + 1 == line.Length
            || ChatStyle.IsSign(line[at + 1])
            || pos is { Tag: JumanTag.Interjection } or { SubTag: JumanSubTag.FinalParticle }
            || OneIn(MidPhraseOneIn);
        bool isExpressive = pos.Tag is JumanTag.Adjective or JumanTag.Adverb or JumanTag.Interjection
            or JumanTag.Copula or JumanTag.Auxiliary or JumanTag.Suffix;
        bool isDrawnOut = isExpressive || OneIn(PlainWordOneIn);

        // Nothing tells how the inside of a name should be spelled.
        bool isName = line[at].IsUnknown || pos.SubTag == JumanSubTag.Person;
        for (int place = isName ? text.Length : 0; place <= text.Length; place++)
        {
            bool mayLengthen = place == text.Length
                ? endsPhrase
                : place > 0 && isDrawnOut && OneIn(3) && !SmallKana.Contains(text[place], StringComparison.Ordinal);
            var lengthenings = mayLengthen ? _byNormal[Nothing] : [];
            var replacements = place < text.Length ? _byNormal[text[place]] : [];
            foreach (var rule in lengthenings.Concat(replacements))
            {
                if (Fits(rule, line, at, place, isExpressive))
                {
                    yield return Change(rule, line, at, place);
                }
            }
        }
    }

    private NoiseChange Change(NoiseSource rule, CleanWord[] line, int at, int place) =>
        new(rule.Origin, rule.Samples, at, line[at].Word, typed =>
        {
            string text = line[at].Text;
            typed[at] = IsMark(rule)
                ? string.Join(rule.Typed, text.ToCharArray())
                : text[..place] + rule.Typed + Tail(rule) + text[(place + rule.Normal.Length)..];
            if (rule.Options.HasFlag(RuleOptions.Continued))
            {
                typed[at - 1] = string.Concat(typed[at - 1].Select(c => c + rule.Typed));
            }
        });

    private string Tail(NoiseSource rule)
    {
        if (rule.Tail.Length == 0 || !OneIn(3))
        {
            return "";
        }

        bool goesOn = rule.Tail.Contains(rule.Typed[^1], StringComparison.Ordinal) && !OneIn(3);
        char repeated = goesOn ? rule.Typed[^1] : rule.Tail[random.Next(rule.Tail.Length)];
        return new string(repeated, 1 + random.Next(OneIn(3) ? LongestTail : 3));
    }

    // The words that hold a script rule's string, and a few of those around them, go into katakana.
    private IEnumerable<NoiseChange> Scripts(CleanWord[] line, int at)
    {
        bool IsPlain(int i) => i >= 0 && i < line.Length && !line[i].IsUnknown && line[i].Text.All(Kana.IsHiragana);
        if (!IsPlain(at))
        {
            return [];
        }

        int second = IsPlain(at + 1) ? at + 1 : at;
        string two = Kana.ToKatakana(line[at].Text + (second > at ? line[second].Text : ""));
        bool StartsHere(NoiseSource rule) =>
            (uint)two.IndexOf(rule.Typed, StringComparison.Ordinal) < line[at].Text.Length;

        void Apply(string[] typed)
        {
            int first = at, last = second;
            while (IsPlain(first - 1) && !OneIn(8))
            {
                first--;
            }

            while (IsPlain(last + 1) && !OneIn(3))
            {
                last++;
            }

            for (int i = first; i <= last; i++)
            {
                typed[i] = Kana.ToKatakana(typed[i]);
            }
        }

        return _scripts
            .Where(StartsHere)
            .Select(rule => new NoiseChange(rule.Origin, rule.Samples, at, line[at].Word, Apply));
    }
}
