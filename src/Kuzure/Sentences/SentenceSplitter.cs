using System.Collections.Frozen;
using System.Runtime.InteropServices;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Text;

namespace Kuzure.Sentences;

/// <summary>Finds where sentences end, in linear time. It owns its scratch memory, so it serves one thread.</summary>
/// <param name="worker">A worker of the built-in model, whose tags the rules go by.</param>
internal sealed class SentenceSplitter(Worker worker)
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Links = EmbeddedTable
        .Rows("text/sentence-links.txt")
        .Select(row => row[0])
        .ToFrozenSet()
        .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly List<int> _ends = [];
    private readonly BracketPairs _brackets = new();
    private SentenceRole[] _roles = [];
    private bool[] _isInsideGrapheme = [];

    // The token that each character of the line lies in.
    private int[] _tokenAt = [];

    /// <summary>
    /// The end of each sentence, valid until the next call. The last is the end of the text, even of an empty one. A
    /// sentence has the white space and line breaks that follow it.
    /// </summary>
    public ReadOnlySpan<int> Ends(ReadOnlySpan<char> text)
    {
        _ends.Clear();
        int start = 0;
        do
        {
            int length = text[start..].IndexOfAny('\n', '\r') is >= 0 and int found ? found : text.Length - start;
            SplitLine(text.Slice(start, length), start);
            start += length;
            start = text[start..].IndexOfAnyExcept('\n', '\r') is >= 0 and int breaks ? start + breaks : text.Length;
            _ends.Add(start);
        }
        while (start < text.Length);

        return CollectionsMarshal.AsSpan(_ends);
    }

    // Adds the ends inside a line.
    private void SplitLine(ReadOnlySpan<char> line, int offset)
    {
        if (line.IsEmpty)
        {
            return;
        }

        Prepare(line);
        int lastWord = LastWord(line);
        bool hasWord = false;
        for (int at = 0, next; at < lastWord; at = next)
        {
            bool ends;
            if (_brackets.CloserOf(at) is > 0 and int closer)
            {
                bool isWhole = !hasWord && IsStop(closer - 1);
                next = isWhole ? TailEnd(line, closer + 1) : closer + 1;
                ends = isWhole && next <= lastWord && EndsAfterQuotation(line, closer, next);
                hasWord = true;
            }
            else if (hasWord && (IsStop(at) || _roles[at] == SentenceRole.Flourish))
            {
                next = TailEnd(line, at);
                ends = next <= lastWord && EndsAfterSigns(at, next);
            }
            else
            {
                hasWord |= IsWord(line, at);
                (next, ends) = (at + 1, false);
            }

            if (ends && !_isInsideGrapheme[next])
            {
                _ends.Add(offset + next);
                hasWord = false;
            }
        }
    }

    private void Prepare(ReadOnlySpan<char> line)
    {
        if (_roles.Length < line.Length)
        {
            _roles = new SentenceRole[2 * line.Length];
            _tokenAt = new int[_roles.Length];
            _isInsideGrapheme = new bool[_roles.Length];
        }

        Graphemes.MarkInsides(line, _isInsideGrapheme.AsSpan(0, line.Length));
        worker.Analyze(line);
        for (int i = 0; i < worker.Count; i++)
        {
            _tokenAt.AsSpan(worker[i].Range).Fill(i);
        }

        SentenceRoles.Assign(line, worker, _roles.AsSpan(0, line.Length));
        _brackets.Find(line, _roles);
    }

    private bool IsStop(int at) => _roles[at] is SentenceRole.FullStop or SentenceRole.Exclamation;

    private bool IsWord(ReadOnlySpan<char> line, int at) =>
        _roles[at] == SentenceRole.Text && (char.IsLetterOrDigit(line[at]) || Kanji.IsHighSurrogate(line[at]));

    // What follows the last word is no sentence of its own.
    private int LastWord(ReadOnlySpan<char> line)
    {
        int at = line.Length - 1;
        while (at >= 0 && !IsWord(line, at))
        {
            at--;
        }

        return at;
    }

    // The end of the signs that go with the end of a sentence: ！？ 😊♪
    private int TailEnd(ReadOnlySpan<char> line, int at)
    {
        for (; at < line.Length; at++)
        {
            bool isBullet = line[at] is '・' or '★' or '☆' && at + 1 < line.Length && IsWord(line, at + 1)
                && (line[at - 1] == '。' || (line[at] == '・' && line[at - 1] != '・'));
            bool isAttached = BracketPairs.IsCloser(line[at]) || line[at] is 'ー' or 'ｰ' || _isInsideGrapheme[at];
            if (isBullet || _roles[at] == SentenceRole.Link || (_roles[at] == SentenceRole.Text && !isAttached))
            {
                break;
            }
        }

        return at;
    }

    // 「帰ろう。」彼は言った and 「え！」「何？」 are two sentences, but 「けいおん！」第2期 is one.
    private bool EndsAfterQuotation(ReadOnlySpan<char> line, int closer, int next)
    {
        var tail = _roles.AsSpan((closer + 1)..next);
        bool isClosed = _roles[closer - 1] == SentenceRole.FullStop || BracketPairs.IsOpener(line[next]);
        return tail.Contains(SentenceRole.FullStop) || (isClosed && line[closer + 1] != '、' && !Continues(next));
    }

    private bool EndsAfterSigns(int start, int next)
    {
        var signs = _roles.AsSpan(start..next);
        if (signs.Contains(SentenceRole.FullStop))
        {
            return true;
        }

        if (Continues(next) || worker[_tokenAt[next - 1]].Pos.SubTag == JumanSubTag.Comma)
        {
            return false;
        }

        return signs.Contains(SentenceRole.Exclamation) || MayEndAt(worker[_tokenAt[start - 1]], next);
    }

    // Whether the word at a position cannot start a sentence.
    private bool Continues(int at)
    {
        var word = worker[_tokenAt[at]];
        return word.Range.Start.Value == at && word.Pos.Tag switch
        {
            JumanTag.Particle => Links.Contains(word.Word),
            JumanTag.Copula => word.Pos.ConjugationForm == JumanForm.Basic || word.Word is "です" or "でした",
            _ => false,
        };
    }

    // An emoji ends nothing in 今日は🍣食べた or ラーメン🍜食べた.
    private bool MayEndAt(in TokenView last, int next) => last.Pos.Tag switch
    {
        JumanTag.Particle when last.Pos.SubTag == JumanSubTag.FinalParticle => true,
        JumanTag.Particle => last.Word.Length > 1 || !Links.Contains(last.Word),
        JumanTag.Prefix or JumanTag.Adnominal => false,
        JumanTag.Noun => worker[_tokenAt[next]].Pos.Tag is not (JumanTag.Verb or JumanTag.Suffix or JumanTag.Particle),
        _ => last.Pos.SubTag != JumanSubTag.Comma,
    };
}
