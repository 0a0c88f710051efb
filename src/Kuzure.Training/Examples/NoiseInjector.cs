using Kuzure.Noise;
using Kuzure.Text;
using Kuzure.Training.Joint;
using Kuzure.Training.NoisyForms;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Examples;

/// <summary>Makes examples by running the noise rules and the variants backwards over clean lines, as many of each as the tables ask.</summary>
internal sealed class NoiseInjector
{
    private const int SungLines = 500;

    private readonly Random _random = new(1);
    private readonly ILookup<Word, Word> _variants;
    private readonly ILookup<char, NoiseSource> _rulesByNormal;
    private readonly List<NoiseSource> _scripts;
    private readonly KanaSpelling _spelling;
    private readonly List<Word> _phrases;
    private readonly Dictionary<object, (int Made, int Wanted)> _quotas = [];
    private readonly Dictionary<(object, Word), int> _timesUsed = [];
    private int _sung;

    public NoiseInjector(IReadOnlyList<Word> words, IReadOnlyList<NoiseSource> rules)
    {
        _variants = words.Where(word => word.Departure is not null).ToLookup(word => word.Plain);
        _scripts = [.. rules.Where(rule => rule.Options.HasFlag(RuleOptions.Script))];
        _rulesByNormal = rules.Except(_scripts).ToLookup(rule => rule.Normal.FirstOrDefault());
        _spelling = new KanaSpelling(words);
        _phrases = [.. _variants.Select(variants => variants.Key).Except(words).SelectMany(phrase => _variants[phrase])];
    }

    public IEnumerable<Example> Inject(IEnumerable<CleanWord[]> lines)
    {
        int count = 0;
        foreach (var line in lines)
        {
            var clean = _random.Next(3) == 0 ? _spelling.SpellOut(line, _random, oneIn: 3) : line;
            string[] typed = [.. clean.Select(word => word.Text)];
            if (MakeOneChange(clean, typed) || Sing(typed))
            {
                yield return Example.MadeUp(typed.Zip(clean, (text, word) => (text, word.LikelyTag)), string.Concat(clean.Select(word => word.Text)), count++);
            }
        }

        // No clean line has these normal forms as one word (ありがとうございます for あざす), so their variants stand alone.
        foreach (var variant in _phrases)
        {
            string end = ((string[])["", "。", "！"])[count % 3];
            yield return Example.MadeUp([(variant.Key, null), (end, null)], variant.Normal + end, count++);
        }
    }

    // きみーのーそーばーで: a line that is sung or shouted is drawn out all along.
    private bool Sing(string[] typed)
    {
        if (_sung >= SungLines || typed.Length is < 3 or > 9 || typed.Sum(word => word.Count(Kana.IsHiragana)) < typed.Sum(word => word.Length) - 1)
        {
            return false;
        }

        char mark = _random.Next(3) == 0 ? '～' : 'ー';
        for (int i = 0; i < typed.Length; i++)
        {
            string word = typed[i];
            typed[i] = string.Concat(word.Select((c, at) =>
                Kana.IsHiragana(c) && c != 'っ' && !(at + 1 < word.Length && "ゃゅょーあいうえお".Contains(word[at + 1], StringComparison.Ordinal)) && _random.Next(4) > 0 ? $"{c}{mark}" : $"{c}"));
        }

        _sung++;
        return true;
    }

    private bool MakeOneChange(CleanWord[] clean, string[] typed)
    {
        // Of the changes that the line allows, the one whose rule is furthest from its quota, on a word that it has not worn out.
        Change? best = null;
        double least = 1;
        foreach (var change in Enumerable.Range(0, clean.Length).SelectMany(i => VariantChanges(clean, i).Concat(RuleChanges(clean, i)).Concat(ScriptChanges(clean, i))))
        {
            var (made, wanted) = _quotas.TryAdd(change.Source, (0, change.Wanted)) ? (0, change.Wanted) : _quotas[change.Source];
            double wear = _timesUsed.GetValueOrDefault((change.Source, change.Word)) / (wanted / 4.0 + 8);
            double rank = made >= wanted || wear >= 1 ? 1 : (0.5 * made / wanted) + (0.3 * Math.Pow(wear, 0.25)) + (0.2 * _random.NextDouble());
            (best, least) = rank < least ? (change, rank) : (best, least);
        }

        if (best is null)
        {
            return false;
        }

        _quotas[best.Source] = (_quotas[best.Source].Made + 1, best.Wanted);
        _timesUsed[(best.Source, best.Word)] = _timesUsed.GetValueOrDefault((best.Source, best.Word)) + 1;
        best.Apply(typed);
        return true;
    }

    private IEnumerable<Change> VariantChanges(CleanWord[] clean, int i)
    {
        var word = clean[i].Word;
        foreach (var variant in clean[i].Text == word.Key ? _variants[word] : [])
        {
            // ておく takes its て from the word before, and ては its は from the word after.
            var rule = variant.Departure!.Rule;
            int at = variant.Normal.IndexOf(word.Key, StringComparison.Ordinal);
            string head = variant.Normal[..at], tail = variant.Normal[(at + word.Key.Length)..];
            var (before, after) = (i > 0 ? clean[i - 1] : default, i + 1 < clean.Length ? clean[i + 1] : default);
            if (!(before.Text ?? "").EndsWith(head, StringComparison.Ordinal) || (tail.Length > 0 && after.Text != tail))
            {
                continue;
            }

            // ちゃ and its う come together; so do せ and its ん.
            var next = tail.Length > 0 || Allows(rule.Before, after.Word) ? after.Word
                : after.Word is null || after.Text != after.Word.Key ? null : _variants[after.Word].FirstOrDefault(other => other.Normal == after.Text && Allows(rule.Before, other));
            var previous = head == before.Text && i > 1 ? clean[i - 2].Word : before.Word;
            if ((next is not null || Allows(rule.Before, after.Word)) && (Allows(rule.After, previous) || (head is "て" or "で" && before.Word.Pos.Tag == "動詞")))
            {
                yield return new Change(rule, rule.Samples, word, typed =>
                {
                    typed[i] = variant.Key;
                    typed[Math.Max(i - 1, 0)] = typed[Math.Max(i - 1, 0)][..^head.Length];
                    if (tail.Length > 0 || next != after.Word)
                    {
                        typed[i + 1] = tail.Length > 0 ? "" : next!.Key;
                    }
                });
            }
        }
    }

    private static bool Allows(System.Text.RegularExpressions.Regex? condition, Word? neighbour) => condition?.IsMatch((neighbour?.Plain is { } plain
        ? new WordClass(plain.Pos.Tag, plain.Pos.SubTag, plain.Pos.ConjugationForm, plain.Lemma, neighbour.Departure?.Rule.Kind ?? "", null)
        : WordClass.Edge).Description) != false;

    private IEnumerable<Change> RuleChanges(CleanWord[] clean, int i)
    {
        var (text, word) = clean[i];
        if (word.Source == WordSource.Placeholder || word.Pos is { Tag: "特殊" } or { SubTag: "人名" })
        {
            yield break;
        }

        // People draw out the end of a phrase, or the inside of a word that carries feeling.
        bool endsPhrase = i + 1 == clean.Length || clean[i + 1].Word.Pos.Tag == "特殊" || word.Pos is { Tag: "感動詞" } or { SubTag: "終助詞" } || _random.Next(30) == 0;
        bool isExpressive = word.Pos.Tag is "形容詞" or "副詞" or "感動詞" or "判定詞" or "助動詞" or "接尾辞", isDrawnOut = isExpressive || _random.Next(6) == 0;
        for (int at = 0; at <= text.Length; at++)
        {
            char before = at > 0 ? text[at - 1] : i > 0 ? clean[i - 1].Text[^1] : ' ';
            bool mayLengthen = at > 0 && (at == text.Length ? endsPhrase : isDrawnOut && _random.Next(3) == 0) && !(at < text.Length && "ゃゅょャュョァィゥェォ".Contains(text[at], StringComparison.Ordinal));
            foreach (var rule in (mayLengthen ? _rulesByNormal['\0'] : []).Concat(at < text.Length ? _rulesByNormal[text[at]] : []))
            {
                bool isMark = rule.Normal.Length == 0 && rule.Options != RuleOptions.None, isChain = rule.Options.HasFlag(RuleOptions.Continued);
                bool looksClean = rule.Normal.Length == 0 && Kana.Vowel(rule.Typed[0]) == rule.Typed[0] && at < text.Length && !isExpressive;
                if (looksClean || (isChain && !(i > 0 && clean[i - 1].Text.All(Kana.IsKana))))
                {
                    continue;
                }

                if (rule.MayFollow(before) && text.AsSpan(at).StartsWith(rule.Normal) && (at > 0 || rule.After == 0x7FFF)
                    && !(rule.Options.HasFlag(RuleOptions.Inside) && at + rule.Normal.Length == text.Length) && (!isMark || (text.Length > 2 && text.All(Kana.IsKana))))
                {
                    int place = at;
                    yield return new Change(rule.Row, rule.Samples, word, typed =>
                    {
                        typed[i] = isMark ? string.Join(rule.Typed, text.ToCharArray()) : text[..place] + rule.Typed + Tail(rule) + text[(place + rule.Normal.Length)..];
                        if (isChain)
                        {
                            typed[i - 1] = string.Concat(typed[i - 1].Select(c => c + rule.Typed));
                        }
                    });
                }
            }
        }
    }

    private string Tail(NoiseSource rule) => rule.Tail.Length == 0 || _random.Next(4) > 0 ? ""
        : new string(_random.Next(3) == 0 || !rule.Tail.Contains(rule.Typed[^1], StringComparison.Ordinal) ? rule.Tail[_random.Next(rule.Tail.Length)] : rule.Typed[^1], 1 + _random.Next(3));

    // The words that hold a script rule's string, and a few of those around them, go into katakana.
    private IEnumerable<Change> ScriptChanges(CleanWord[] clean, int i)
    {
        bool IsPlain(int j) => j >= 0 && j < clean.Length && clean[j].Word.Source != WordSource.Placeholder && clean[j].Text.All(Kana.IsHiragana);
        string two = Kana.ToKatakana(clean[i].Text + (IsPlain(i + 1) ? clean[i + 1].Text : ""));
        foreach (var rule in IsPlain(i) ? _scripts.Where(rule => two.IndexOf(rule.Typed, StringComparison.Ordinal) is >= 0 and var at && at < clean[i].Text.Length) : [])
        {
            yield return new Change(rule.Row, rule.Samples, clean[i].Word, typed =>
            {
                int first = i, last = IsPlain(i + 1) ? i + 1 : i;
                while (IsPlain(first - 1) && _random.Next(8) > 0)
                {
                    first--;
                }

                while (IsPlain(last + 1) && _random.Next(3) > 0)
                {
                    last++;
                }

                for (int j = first; j <= last; j++)
                {
                    typed[j] = Kana.ToKatakana(typed[j]);
                }
            });
        }
    }

    private sealed record Change(object Source, int Wanted, Word Word, Action<string[]> Apply);
}
