using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Kuzure.Lucene;

/// <summary>
/// Splits Japanese into terms that are the lemmas of normal forms: すげぇ～ gives すごい, and 走って gives 走る.
/// A term's offsets cover the word as typed, and its <see cref="ITypeAttribute"/> is its tag, such as
/// <c>動詞</c> or <c>助詞-格助詞</c>. White space gives no term.
/// </summary>
public sealed class KuzureTokenizer : Tokenizer
{
    private readonly TextWindow _window;
    private readonly Dictionary<PartOfSpeech, string> _types = [];
    private readonly ICharTermAttribute _term;
    private readonly IOffsetAttribute _offset;
    private readonly ITypeAttribute _type;
    private int _next;

    /// <summary>Makes a tokenizer over <see cref="Analyzer.Default"/>.</summary>
    /// <param name="input">The text.</param>
    public KuzureTokenizer(TextReader input)
        : this(input, Analyzer.Default)
    {
    }

    /// <summary>Makes a tokenizer over an analyzer with a model, level or words of its own.</summary>
    /// <param name="input">The text.</param>
    /// <param name="analyzer">What finds the words.</param>
    public KuzureTokenizer(TextReader input, Analyzer analyzer)
        : base(input)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        _window = new TextWindow(analyzer.CreateWorker());
        _term = AddAttribute<ICharTermAttribute>();
        _offset = AddAttribute<IOffsetAttribute>();
        _type = AddAttribute<ITypeAttribute>();
        AddAttribute<IPositionIncrementAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        ClearAttributes();
        while (true)
        {
            if (_next == _window.Count)
            {
                _next = 0;
                if (!_window.MoveNext(m_input))
                {
                    return false;
                }
            }

            var token = _window[_next++];
            if (token.Normal.IsWhiteSpace())
            {
                continue;
            }

            // What normalisation deletes after a word is part of that word as typed: the ー of きたー.
            int end = token.Range.End.Value;
            while (_next < _window.Count && _window[_next].Normal.IsEmpty)
            {
                end = _window[_next++].Range.End.Value;
            }

            // MeCab's dictionaries give * as the lemma of a word that they lack.
            var lemma = token.Lemma is "" or "*" ? token.Normal : token.Lemma;
            lemma.CopyTo(_term.ResizeBuffer(lemma.Length));
            _term.Length = lemma.Length;
            _type.Type = TypeOf(token.NormalPos);
            _offset.SetOffset(CorrectOffset(_window.Start + token.Range.Start.Value), CorrectOffset(_window.Start + end));
            return true;
        }
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        int end = CorrectOffset(_window.CharsRead);
        _offset.SetOffset(end, end);
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        Rewind();
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        Rewind();
    }

    private void Rewind()
    {
        _window.Clear();
        _next = 0;
    }

    private string TypeOf(PartOfSpeech pos)
    {
        if (!_types.TryGetValue(pos, out string? type))
        {
            _types[pos] = type = pos.SubTag == "*" ? pos.Tag : $"{pos.Tag}-{pos.SubTag}";
        }

        return type;
    }
}
