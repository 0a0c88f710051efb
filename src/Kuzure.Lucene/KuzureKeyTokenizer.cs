using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Kuzure.Lucene;

/// <summary>
/// Splits Japanese into terms that are <see cref="Token.Key"/>s, with Latin letters in lower case. A compound, hashtag
/// or address is a term that spans the positions of the words inside it, which follow. Offsets cover each word as
/// typed, and types are as in <see cref="KuzureTokenizer"/>.
/// </summary>
public sealed class KuzureKeyTokenizer : Tokenizer
{
    private readonly WordReader _words;
    private readonly KeyTerms _terms;
    private readonly ICharTermAttribute _text;
    private readonly IOffsetAttribute _offset;
    private readonly ITypeAttribute _type;
    private readonly IPositionIncrementAttribute _increment;
    private readonly IPositionLengthAttribute _positions;

    /// <inheritdoc cref="KuzureTokenizer(TextReader)"/>
    public KuzureKeyTokenizer(TextReader input)
        : this(input, Analyzer.Default)
    {
    }

    /// <inheritdoc cref="KuzureTokenizer(TextReader, Analyzer)"/>
    public KuzureKeyTokenizer(TextReader input, Analyzer analyzer)
        : base(input)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        _words = new WordReader(analyzer.CreateWorker());
        _terms = new KeyTerms(analyzer);
        _text = AddAttribute<ICharTermAttribute>();
        _offset = AddAttribute<IOffsetAttribute>();
        _type = AddAttribute<ITypeAttribute>();
        _increment = AddAttribute<IPositionIncrementAttribute>();
        _positions = AddAttribute<IPositionLengthAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        ClearAttributes();
        KeyTerm term;
        while (!_terms.TryTake(out term))
        {
            if (!_words.MoveNext(m_input))
            {
                return false;
            }

            _terms.Load(_words.Current, new Place(_words.Start, _words.End));
        }

        term.Text.Span.CopyTo(_text.ResizeBuffer(term.Text.Length));
        _text.Length = term.Text.Length;
        _type.Type = term.Type;
        _increment.PositionIncrement = term.Increment;
        _positions.PositionLength = term.Positions;
        _offset.SetOffset(CorrectOffset(term.Place.Start), CorrectOffset(term.Place.End));
        return true;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        _offset.SetOffset(CorrectOffset(_words.CharsRead), CorrectOffset(_words.CharsRead));
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _words.Clear();
        _terms.Clear();
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _words.Clear();
        _terms.Clear();
    }
}
