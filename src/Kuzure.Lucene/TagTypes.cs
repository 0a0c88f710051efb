namespace Kuzure.Lucene;

/// <summary>Tags as Lucene's types, each made once: <c>動詞</c> or <c>助詞-格助詞</c>.</summary>
internal sealed class TagTypes
{
    private readonly Dictionary<PartOfSpeech, string> _types = [];

    public string Of(PartOfSpeech pos)
    {
        if (!_types.TryGetValue(pos, out string? type))
        {
            type = pos.SubTag == "*" ? pos.Tag : $"{pos.Tag}-{pos.SubTag}";
            _types[pos] = type;
        }

        return type;
    }
}
