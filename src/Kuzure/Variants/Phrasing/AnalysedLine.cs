using Kuzure.Lexicon;
using Kuzure.Text;
using Kuzure.Variants.Words;

namespace Kuzure.Variants.Phrasing;

/// <summary>A token, with as much of its tag as finding variants needs.</summary>
internal readonly record struct RoleToken(int Start, int End, Role Role, string Conjugation, bool IsUnknown)
{
    public int Length => End - Start;

    public bool Conjugates => Conjugation.Length > 0;

    public bool IsNoun => Role is Role.Noun or Role.Name or Role.LightNoun;

    /// <summary>A noun with a meaning of its own.</summary>
    public bool IsFullNoun => Role is Role.Noun or Role.Name;

    public bool IsVerb => Role is Role.Verb or Role.Continuative;

    /// <summary>A verb, an adjective, or what follows one in its phrase.</summary>
    public bool IsPredicate =>
        IsVerb || Role is Role.Adjective or Role.NominalAdjective or Role.Auxiliary or Role.Copula;
}

/// <summary>The words of one line with their roles. It is refilled for each line, so each thread has its own.</summary>
internal sealed class AnalysedLine(Analyzer analyzer)
{
    private static readonly RoleToken Edge = new(0, 0, Role.Stop, "", IsUnknown: false);

    private readonly Worker _worker = analyzer.WithLevel(Level.None).CreateWorker();
    private readonly List<RoleToken> _tokens = [];
    private (Role Role, string? Conjugation)[] _byTag = [];
    private char[] _text = [];

    public int Count => _tokens.Count;

    /// <summary>A word; beyond either end of the line, an empty full stop.</summary>
    public RoleToken this[int index] => (uint)index < (uint)Count ? _tokens[index] : Edge;

    public ReadOnlySpan<char> Surface(int index) => Slice(this[index].Start, this[index].End);

    public ReadOnlySpan<char> Slice(int start, int end) => _text.AsSpan(start..end);

    public ReadOnlySpan<char> Lemma(int index) => _worker[index].Lemma;

    /// <summary>Whether a particle also stands as a conjunction, and has two spellings: 及び, または.</summary>
    public bool IsConjunction(int index) => (Surface(index).Length > 2 || Kanji.Is(Surface(index)[0]))
        && _worker[index].Pos.SubTag == JumanSubTag.ConjunctiveParticle;

    public void Read(ReadOnlySpan<char> line)
    {
        if (_text.Length < line.Length)
        {
            _text = new char[2 * line.Length];
        }

        line.CopyTo(_text);
        _worker.Analyze(line);
        _tokens.Clear();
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

            var range = token.Range;
            _tokens.Add(new RoleToken(range.Start.Value, range.End.Value, tag.Role, tag.Conjugation, token.IsUnknown));
        }
    }
}
