using System.Runtime.InteropServices;

namespace Kuzure.Variants;

/// <summary>The words of one line with their roles. It is refilled for each line, so each thread needs its own.</summary>
internal sealed class Sentence(Analyzer analyzer)
{
    private readonly Worker _worker = analyzer.WithLevel(Level.None).CreateWorker();
    private readonly List<Piece> _pieces = [];
    private (Role Role, string? Conjugation)[] _byTag = [];
    private char[] _text = [];

    public int Count => _pieces.Count;

    /// <summary>A word; beyond either end of the line, an empty full stop.</summary>
    public Piece this[int index] => (uint)index < (uint)Count ? CollectionsMarshal.AsSpan(_pieces)[index] : new Piece(0, 0, Role.Stop, "", false);

    public ReadOnlySpan<char> Surface(int index) => Slice(this[index].Start, this[index].End);

    public ReadOnlySpan<char> Slice(int start, int end) => _text.AsSpan(start..end);

    public ReadOnlySpan<char> Lemma(int index) => _worker[index].Lemma;

    /// <summary>Whether a particle is one that also stands as a conjunction, and has two spellings: 及び, または.</summary>
    public bool IsConjunction(int index) => (Surface(index).Length > 2 || Script.IsKanji(Surface(index)[0])) && _worker[index].Pos.SubTag == "接続助詞";

    public void Read(ReadOnlySpan<char> line)
    {
        if (_text.Length < line.Length)
        {
            _text = new char[2 * line.Length];
        }

        line.CopyTo(_text);
        _worker.Analyze(line);
        _pieces.Clear();
        for (int i = 0; i < _worker.Count; i++)
        {
            var token = _worker[i];
            if (token.PosId >= _byTag.Length)
            {
                Array.Resize(ref _byTag, 2 * (token.PosId + 1));
            }

            ref var tag = ref _byTag[token.PosId];
            if (tag.Conjugation is null)
            {
                tag = (Roles.Of(token.Pos), Roles.Conjugation(token.Pos));
            }

            _pieces.Add(new Piece(token.Range.Start.Value, token.Range.End.Value, tag.Role, tag.Conjugation, token.IsUnknown));
        }
    }

    /// <summary>A token.</summary>
    internal readonly record struct Piece(int Start, int End, Role Role, string Conjugation, bool IsUnknown)
    {
        public bool IsNoun => Role is Role.Noun or Role.Name or Role.LightNoun;

        public bool IsVerb => Role is Role.Verb or Role.Continuative;
    }
}
