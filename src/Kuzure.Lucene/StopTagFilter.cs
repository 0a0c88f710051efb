using System.Collections.Frozen;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Analysis.Util;
using Lucene.Net.Util;

namespace Kuzure.Lucene;

/// <summary>
/// Removes a <see cref="KuzureTokenizer"/>'s terms by their tags, and leaves gaps in the positions where they stood.
/// </summary>
public sealed class StopTagFilter : FilteringTokenFilter
{
    private readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> _stopTags;
    private readonly ITypeAttribute _type;

    /// <summary>Makes a filter.</summary>
    /// <param name="input">The terms.</param>
    /// <param name="stopTags">
    /// The tags to remove: <c>助詞</c> for every particle, <c>助詞-終助詞</c> for one kind.
    /// </param>
    public StopTagFilter(TokenStream input, IEnumerable<string> stopTags)
        : base(LuceneVersion.LUCENE_48, input)
    {
        _stopTags = stopTags.ToFrozenSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        _type = AddAttribute<ITypeAttribute>();
    }

    /// <inheritdoc/>
    protected override bool Accept()
    {
        var type = _type.Type.AsSpan();
        int dash = type.IndexOf('-');
        bool isWholeTagStopped = dash >= 0 && _stopTags.Contains(type[..dash]);
        return !isWholeTagStopped && !_stopTags.Contains(type);
    }
}
