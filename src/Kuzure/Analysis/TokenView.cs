using System.Buffers;
using System.Text;

namespace Kuzure;

/// <summary>A <see cref="Token"/> that lives in a <see cref="Worker"/>'s memory, until that worker's next analysis.</summary>
public readonly ref struct TokenView
{
    private static readonly PartOfSpeech Noun = new("名詞", "普通名詞", "*", "*");

    internal TokenView(ReadOnlySpan<char> surface, int start)
    {
        Surface = surface;
        Range = start..(start + surface.Length);
        Pos = Noun;
        IsUnknown = true;
    }

    /// <inheritdoc cref="Token.Surface"/>
    public ReadOnlySpan<char> Surface { get; }

    /// <inheritdoc cref="Token.Range"/>
    public Range Range { get; }

    /// <inheritdoc cref="Token.Pos"/>
    public PartOfSpeech Pos { get; }

    /// <inheritdoc cref="Token.Lemma"/>
    public ReadOnlySpan<char> Lemma => Surface;

    /// <inheritdoc cref="Token.Reading"/>
    public ReadOnlySpan<char> Reading => Surface;

    /// <inheritdoc cref="Token.Normal"/>
    public ReadOnlySpan<char> Normal => Surface;

    /// <inheritdoc cref="Token.NormalPos"/>
    public PartOfSpeech NormalPos => Pos;

    /// <inheritdoc cref="Token.IsUnknown"/>
    public bool IsUnknown { get; }

    /// <summary>A small number that stands for <see cref="Pos"/> in this model, for caches.</summary>
    internal int PosId => Pos == Noun ? 0 : 1;

    /// <summary>The same for <see cref="NormalPos"/>.</summary>
    internal int NormalPosId => PosId;

    /// <summary>The lemma as the model stores it; empty if the model has none, and <see cref="Lemma"/> must be used.</summary>
    internal ReadOnlySpan<byte> LemmaUtf8 => IsUnknown ? default : "*"u8;

    /// <summary>The same for <see cref="Reading"/>.</summary>
    internal ReadOnlySpan<byte> ReadingUtf8 => LemmaUtf8;

    /// <summary>JUMAN's representative spelling (子供/こども for 子ども) in UTF-8; empty if there is none.</summary>
    internal ReadOnlySpan<byte> RepresentativeUtf8 => LemmaUtf8;

    /// <summary>Writes the dictionary's comma-separated fields, as MeCab prints them.</summary>
    internal void WriteFields(Kuzure.Text.Utf8Buffer output) => Encoding.UTF8.GetBytes($"{Pos},{Lemma},{Reading},*", (IBufferWriter<byte>)output);
}
