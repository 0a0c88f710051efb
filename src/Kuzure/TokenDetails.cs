using Kuzure.Analysis;
using Kuzure.Keys;
using Kuzure.Lexicon;
using Kuzure.Readings;
using Kuzure.Readings.Listing;
using Kuzure.Text;

namespace Kuzure;

/// <summary>What a worker's tokens have only when it is asked for, so that those who never ask pay nothing.</summary>
internal sealed class TokenDetails(TokenList tokens)
{
    private bool _choosesReadings = tokens.Dictionary.Kind is TrainedKind;
    private TokenReadings? _readings;

    public KeyFinder Keys => field ??= new KeyFinder(tokens, KeyTable.Default);

    public TokenReadings Readings => _readings ?? ReadWith(WordKinds.Of(tokens.Dictionary));

    /// <summary>The text piece by piece, with the readings of those pieces that need one.</summary>
    public RubyText Ruby => field ??= new RubyText(tokens, Readings);

    public ReadingWriter ReadingWriter => field ??= new ReadingWriter(Ruby);

    /// <summary>Gives every token its stored reading from now on, which takes no time.</summary>
    public void KeepStoredReadings() => _choosesReadings = false;

    /// <summary>Takes the readings from somewhere else than the built-in file, as training must.</summary>
    public TokenReadings ReadWith(WordKinds kinds) => _readings = new TokenReadings(tokens, this, kinds);

    /// <summary>
    /// Where a token's reading is to be found. An imported dictionary's words keep the readings that they came with.
    /// </summary>
    public ReadingRow ReadingRow(int index) => _choosesReadings ? Readings[index] : default;

    /// <summary>The same for all the tokens; empty if every one has its stored reading.</summary>
    public ReadOnlySpan<ReadingRow> ReadingRows() => _choosesReadings ? Readings.Rows : default;

    /// <inheritdoc cref="Token.Reading"/>
    public ReadOnlySpan<char> Reading(scoped in TokenView token)
    {
        var place = ReadingRow(token.Index).Place;
        if (place == ReadingPlace.Stored)
        {
            return StoredReading(token);
        }

        var kana = Readings.Of(token.Index);
        return place == ReadingPlace.Composed && !ReadScripts.IsReading(kana) ? "*" : kana;
    }

    /// <summary>The reading that the model or the user gives, or else the word's own kana.</summary>
    public ReadOnlySpan<char> StoredReading(scoped in TokenView token)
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
