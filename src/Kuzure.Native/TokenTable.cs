using Kuzure.IO;

namespace Kuzure.Native;

/// <summary>Lays the tokens of one or more texts out as <c>kuzure_tokens</c>. For one thread and one model.</summary>
internal sealed unsafe class TokenTable
{
    private readonly PinnedList<CToken> _tokens = new();
    private readonly PinnedList<nuint> _textEnds = new();
    private readonly Utf8Buffer _strings = new();
    private readonly PinnedText _pinnedStrings = new();

    // The tags that have been met, by number, and their strings, which must stay alive.
    private readonly Dictionary<int, PinnedList<CPos>> _tags = [];
    private readonly List<PinnedText> _tagParts = [];

    public void Clear()
    {
        _tokens.Clear();
        _textEnds.Clear();
        _strings.Clear();
    }

    /// <summary>Adds the tokens of the text that a worker has just analysed.</summary>
    public void Add(Worker worker)
    {
        var rows = _tokens.Extend(worker.Count);
        nuint offset = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var token = worker[i];
            ref var row = ref rows[i];
            row.Surface.Length = Append(token.Surface);
            row.Lemma.Length = Append(token.Lemma);
            row.Key.Length = Append(token.Key);
            row.Reading.Length = Append(token.Reading);
            row.Normal.Length = Append(token.Normal);
            row.Start = offset;
            row.End = offset += row.Surface.Length;
            row.Pos = (_tags.GetValueOrDefault(token.PosId) ?? AddTag(token.PosId, token.Pos)).Address;
            row.Unknown = token.IsUnknown ? 1u : 0u;
        }

        _textEnds.Add((nuint)_tokens.Count);
    }

    /// <summary>Points the tokens at their strings, which no longer move.</summary>
    public CTokens Finish()
    {
        byte* next = _pinnedStrings.Set(_strings.Written).Data;
        foreach (ref var row in _tokens.Items)
        {
            Place(ref row.Surface, ref next);
            Place(ref row.Lemma, ref next);
            Place(ref row.Key, ref next);
            Place(ref row.Reading, ref next);
            Place(ref row.Normal, ref next);
        }

        return new CTokens
        {
            Items = _tokens.Address,
            Count = (nuint)_tokens.Count,
            TextEnds = _textEnds.Address,
            TextCount = (nuint)_textEnds.Count,
        };
    }

    private static void Place(ref CString text, ref byte* next)
    {
        text.Data = next;
        next += text.Length + 1;
    }

    private nuint Append(ReadOnlySpan<char> text)
    {
        int start = _strings.Written.Length;
        _strings.Append(text);
        _strings.Append(0);
        return (nuint)(_strings.Written.Length - start - 1);
    }

    private PinnedList<CPos> AddTag(int id, PartOfSpeech pos)
    {
        var tag = new PinnedList<CPos>();
        tag.Add(new CPos
        {
            Tag = Keep(pos.Tag),
            SubTag = Keep(pos.SubTag),
            ConjugationType = Keep(pos.ConjugationType),
            ConjugationForm = Keep(pos.ConjugationForm),
        });
        return _tags[id] = tag;
    }

    private byte* Keep(string part)
    {
        _tagParts.Add(new PinnedText());
        return _tagParts[^1].Set(part.Length == 0 ? "*" : part).Data;
    }
}
