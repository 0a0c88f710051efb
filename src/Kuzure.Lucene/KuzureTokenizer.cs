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
    private readonly WordReader _words;
    private readonly ICharTermAttribute _term;
    private readonly IOffsetAttribute _offset;
    private readonly ITypeAttribute _type;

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
        _words = new WordReader(analyzer.CreateWorker());
        _term = AddAttribute<ICharTermAttribute>();
        _offset = AddAttribute<IOffsetAttribute>();
        _type = AddAttribute<ITypeAttribute>();
        AddAttribute<IPositionIncrementAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        ClearAttributes();
        if (!_words.MoveNext(m_input))
        {
            return false;
        }

        // MeCab's dictionaries give * as the lemma of a word that they lack.
        var word = _words.Current;
        var lemma = word.Lemma is "" or "*" ? word.Normal : word.Lemma;
        lemma.CopyTo(_term.ResizeBuffer(lemma.Length));
        _term.Length = lemma.Length;
        _type.Type = _words.Type;
        _offset.SetOffset(CorrectOffset(_words.Start), CorrectOffset(_words.End));
        return true;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        int end = CorrectOffset(_words.CharsRead);
        _offset.SetOffset(end, end);
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        _words.Clear();
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _words.Clear();
    }
}
