using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure.Counting;

/// <summary>Counts words by key, for one thread. A <see cref="CountReport"/> puts counters together.</summary>
/// <param name="analyzer">What finds the words.</param>
/// <param name="choice">Which of them to count.</param>
/// <param name="keepsExamples">Whether to keep a few lines for each word.</param>
internal sealed class KeyCounter(Analyzer analyzer, WordChoice choice, bool keepsExamples)
{
    // The model's entries are in order of use, so the common ones do not share slots. Each group starts elsewhere.
    private const int CacheSize = 1 << 14, GroupStride = 2897;

    private readonly Worker _worker = analyzer.CreateWorker();
    private readonly Dictionary<string, (GroupCounts Counts, int Number)> _groups = [];
    private readonly Recent[] _recent = new Recent[CacheSize];
    private readonly bool?[] _isChosen = new bool?[analyzer.Model.Words.TagCount];

    public WordChoice Choice => choice;

    public IEnumerable<GroupCounts> Groups => _groups.Values.Select(group => group.Counts).Distinct();

    /// <summary>Counts a line, or a cell with line breaks in it. A blank one is passed over.</summary>
    /// <param name="text">The line.</param>
    /// <param name="order">Its place in the input. It must grow from call to call.</param>
    /// <param name="group">The value by which lines are compared, if any.</param>
    public void Add(ReadOnlySpan<char> text, long order, ReadOnlySpan<char> group = default)
    {
        if (text.IsWhiteSpace())
        {
            return;
        }

        var (counts, number) = GroupOf(group.Trim());
        counts.Lines++;
        _worker.Analyze(text);
        for (int i = 0; i < _worker.Count; i++)
        {
            var token = _worker[i];
            if (!(_isChosen[token.LemmaPosId] ??= choice.HasTag(token.Dictionary.Tag(token.LemmaPosId))))
            {
                continue;
            }

            var spelling = Find(token, counts, number);
            spelling.Count++;
            if (spelling.Word is var word && word.LastLine != counts.Lines)
            {
                word.LastLine = counts.Lines;
                word.Lines++;
                if (keepsExamples && word.Examples.Count < KeyTally.MostExamples)
                {
                    word.Examples.Add(WordExample.Of(order, text, token.Range));
                }
            }
        }
    }

    private static char Narrow(char c) => CharacterWidth.IsAlphanumeric(c) ? CharacterWidth.ToAscii(c) : c;

    private (GroupCounts Counts, int Number) GroupOf(ReadOnlySpan<char> name)
    {
        if (!_groups.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var group))
        {
            // A rating typed as ５ is 5.
            string typed = name.ToString();
            string plain = string.Concat(typed.Select(Narrow));
            group = _groups.GetValueOrDefault(plain, (new GroupCounts(plain), _groups.Count));
            _groups[typed] = _groups[plain] = group;
        }

        return group;
    }

    // Most tokens are a common word as it was last typed, and need neither their key nor a hash table.
    private SpellingTally Find(scoped in TokenView token, GroupCounts counts, int group)
    {
        ref var recent = ref _recent[(token.EntryId + (group * GroupStride)) & (CacheSize - 1)];
        bool isSame = recent.Entry == token.EntryId && recent.Group == group;
        if (isSame && token.Surface.SequenceEqual(recent.Surface))
        {
            return recent.Tally;
        }

        var keys = _worker.Details.Keys;
        var key = token.Key;
        var tally = counts.Of(key).Of(SpellingOf(token, key), token.Dictionary.Tag(token.LemmaPosId).Tag);
        if (tally.Count > 0 && token.HasOwnEntry && !keys.DependsOnContext(token))
        {
            string surface = token.Surface.SequenceEqual(tally.Spelling) ? tally.Spelling : token.Surface.ToString();
            recent = new Recent(token.EntryId, group, surface, tally);
        }

        return tally;
    }

    // The forms of 分かる are one spelling. Noise is shown as typed, and so is kana whose lemma has been overruled.
    private ReadOnlySpan<char> SpellingOf(scoped in TokenView token, ReadOnlySpan<char> key)
    {
        var keys = _worker.Details.Keys;
        bool conjugates = token.Pos.ConjugationType is not ("*" or "");
        bool isPlainForm = conjugates && token.Surface.SequenceEqual(token.Word) && keys.IsKeyOfLemma(token, key);
        return isPlainForm ? keys.ClassOf(token).WithoutEnding(KeyFinder.LemmaOf(token)) : token.Surface;
    }

    private readonly record struct Recent(int Entry, int Group, string Surface, SpellingTally Tally);
}
