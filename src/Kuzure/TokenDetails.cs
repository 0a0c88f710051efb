using Kuzure.Analysis;
using Kuzure.Keys;
using Kuzure.Text;

namespace Kuzure;

/// <summary>What a worker's tokens have only when it is asked for, so that those who never ask pay nothing.</summary>
internal sealed class TokenDetails(TokenList tokens)
{
    public KeyFinder Keys => field ??= new KeyFinder(tokens, KeyTable.Default);

    /// <inheritdoc cref="Token.Reading"/>
    public ReadOnlySpan<char> Reading(scoped in TokenView token)
    {
        if (token.HasStoredReading)
        {
            return tokens.Concat(default, token.Record.ReadingStem, token.ReadingEnding);
        }

        if (token.User?.Reading is { } given)
        {
            return tokens.Concat(given, token.ReadingEnding, toHiragana: true);
        }

        var stem = token.HasOwnEntry ? token.Word : token.Stem;
        foreach (char c in stem)
        {
            if (!Kana.IsKana(c))
            {
                return "*";
            }
        }

        return tokens.Concat(stem, token.ReadingEnding, toHiragana: true);
    }
}
