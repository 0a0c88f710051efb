using Kuzure.Analysis;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Readings.Listing;
using Kuzure.Readings.Numbers;
using Kuzure.Text;

namespace Kuzure.Readings;

/// <summary>
/// Reads a number with its counter and the sign before it, however they are split, and shares the kana out among the
/// tokens: ろっ for 6 and ぽん for 本.
/// </summary>
internal sealed class NumberTokens(TokenList tokens, TokenReadings readings, ReadingRows rows)
{
    private readonly SpokenNumber _spoken = new();

    // The first token of the number in hand.
    private int _first;

    /// <summary>Whether a spelling is just a number and a listed counter, which the tables read best.</summary>
    public static bool IsCounted(ReadOnlySpan<char> spelling)
    {
        var rest = spelling[Numeral.Run(spelling)..];
        return rest.Length < spelling.Length && (rest.IsEmpty || Counter.Find(rest, default, default) is not null);
    }

    /// <returns>The token after those that were read; <paramref name="first"/> if it starts no number.</returns>
    public int Read(int first)
    {
        _first = first;
        var text = tokens.WordsAround(tokens[first]);
        int start = tokens[first].Word.Start;
        var run = text[start..EndOfNumerals(first)];

        // 〇〇 is a blank.
        if (!run.ContainsAnyExcept('〇'))
        {
            return first;
        }

        int next = TokenEndingAfter(first, start + run.Length);
        _spoken.Clear();
        if (NumberLayout.TrySay(run, _spoken))
        {
            return ShareOut(first);
        }

        // 何 and 数 are numbers only before a counter.
        var (counter, length) = CounterAt(next, start, start + run.Length);
        bool isCounted = counter is not null || IsTaggedCounter(next, start + run.Length);
        if (run.Length == 1 && Numeral.Of(run[0])!.Value == Numeral.Vague && !isCounted)
        {
            return first;
        }

        NumberGrammar.Say(run, isCounted, _spoken);
        var currency = ReadSignBefore(first, isCounted);
        if ((counter ?? currency) is { } said)
        {
            SayCounter(said, next, start + run.Length, length);
        }
        else if (isCounted)
        {
            SayUnlistedCounter(next, text[..start]);
        }

        return ShareOut(first);
    }

    private bool GoesOnTo(int token) => token == _first || tokens.Adjoins(token);

    private bool HasUsersReading(int token) => tokens[token].User?.Reading is not null;

    private int TokenEndingAfter(int token, int position)
    {
        while (GoesOnTo(token) && tokens[token].Word.End <= position)
        {
            token++;
        }

        return token;
    }

    // The run takes in tokens that are numerals or separators, and the numerals of one that goes on with a counter.
    private int EndOfNumerals(int first)
    {
        int end = tokens[first].Word.Start;
        for (int i = first; GoesOnTo(i) && !HasUsersReading(i); i++)
        {
            var word = tokens.WordOf(i);
            if (word is [var sign] && Numeral.IsSeparator(sign) && end == tokens[i].Word.Start && i > first)
            {
                continue;
            }

            int length = Numeral.Run(word);
            if (length == 0 || IsWordOfItsOwn(i, first, length))
            {
                break;
            }

            end = tokens[i].Word.Start + length;
            if (length < word.Length)
            {
                break;
            }
        }

        return end;
    }

    // 一緒, 十分 and the name in 山本五十六 are words, but the 十分 of 二十分 is not, nor is anything in digits.
    private bool IsWordOfItsOwn(int index, int first, int numerals)
    {
        var word = tokens.WordOf(index);
        var token = readings.Token(index);
        if (!Kanji.Is(word[0]))
        {
            return numerals < word.Length && !IsCounted(word);
        }

        if (numerals == word.Length)
        {
            bool isPerson = token.Pos.SubTag == JumanSubTag.Person;
            bool followsPerson = index > 0 && readings.Token(index - 1).Pos.SubTag == JumanSubTag.Person;
            return index == first && isPerson && followsPerson;
        }

        return !IsCounted(word) || (index == first && !token.IsUnknown && !IsSpecialHere(index, numerals));
    }

    // Whether the counter has a row for just this context: 一日 after 月.
    private bool IsSpecialHere(int index, int numerals)
    {
        var place = tokens[index].Word;
        var text = tokens.WordsAround(tokens[index]);
        var counter = Counter.Find(tokens.WordOf(index)[numerals..], text[..place.Start], text[place.End..]);
        return counter is { Conditions.Length: > 0 };
    }

    // The longest listed counter that ends where a token does.
    private (Counter? Counter, int Length) CounterAt(int token, int numberStart, int start)
    {
        var text = tokens.WordsAround(tokens[_first]);
        (Counter?, int) longest = default;
        for (; GoesOnTo(token) && !HasUsersReading(token); token++)
        {
            int end = tokens[token].Word.End;
            if (end - start > Counter.LongestSpelling)
            {
                break;
            }

            if (Counter.Find(text[start..end], text[..numberStart], text[end..]) is { } counter)
            {
                longest = (counter, end - start);
            }
        }

        return longest;
    }

    private bool IsTaggedCounter(int token, int start) =>
        GoesOnTo(token) && tokens[token].Word.Start == start && readings.Token(token).Pos.SubTag == JumanSubTag.Counter;

    // A counter in kanji that the table lacks changes sounds as its first kanji does, or as its first kana suggests.
    private void SayUnlistedCounter(int token, ReadOnlySpan<char> before)
    {
        var word = tokens.WordOf(token);
        if (word.IsEmpty || !Kanji.Is(word[0]) || HasUsersReading(token))
        {
            return;
        }

        readings.ReadWord(token, readings.KindOf(token));
        var kana = readings.Of(token);
        if (!kana.IsEmpty && ReadScripts.IsAllKana(kana))
        {
            var head = Counter.Find(word[..1], before, word[1..]);
            bool isLikeHead = head is not null && kana.StartsWith(head.Kana);
            _spoken.Count(kana, isLikeHead ? head!.Changes : Counter.UsualChanges(kana[0]));
            _spoken.Pass(word.Length);
        }
    }

    // Each later token of a counter has its own kana: 日 and 間 are か and かん.
    private void SayCounter(Counter counter, int token, int start, int length)
    {
        _spoken.Count(counter);
        int head = length == 0 ? 0 : tokens[token].Word.End - start;
        if (head < length)
        {
            var spelling = tokens.WordsAround(tokens[token]).Slice(start, head);
            int own = Counter.Find(spelling, default, default)?.Kana.Length ?? head;
            _spoken.Pass(head, keptBack: Math.Max(counter.Kana.Length - own, 0));
            length -= head;
        }

        _spoken.Pass(length);
    }

    /// <returns>The counter that the sign stands for, if it is that of a currency.</returns>
    private Counter? ReadSignBefore(int first, bool isCounted)
    {
        if (first == 0 || tokens.WordOf(first - 1) is not [var sign] || HasUsersReading(first - 1))
        {
            return null;
        }

        bool afterNumber = first > 1 && rows[first - 2].IsNumeric;
        bool afterWord = first > 1 && tokens.WordOf(first - 2) is [.., var last] && CharacterWidth.IsAlphanumeric(last);
        switch (Signs.Table.GetValueOrDefault(CharacterWidth.ToAscii(sign)))
        {
            case [_, "currency", var counter]:
                rows.Compose(first - 1, default).IsNumeric = true;
                return Counter.Named(counter);
            case [_, "between", var kana] when afterNumber:
                rows.Compose(first - 1, kana).IsNumeric = true;
                return null;
            case [_, "before", var kana] when isCounted && !afterNumber && !afterWord:
                rows.Compose(first - 1, kana).IsNumeric = true;
                return null;
            default:
                return null;
        }
    }

    private int ShareOut(int first)
    {
        int start = tokens[first].Word.Start, token = first;
        for (; GoesOnTo(token) && tokens[token].Word.End - start <= _spoken.Passed; token++)
        {
            var place = tokens[token].Word;
            ref var row = ref rows.Compose(token, _spoken.ShareOf(place.Start - start, place.End - start));
            row.IsNumeric = true;
            row.IsJoined = token > first && (_spoken.IsIrregular || row.Length == 0);
        }

        return token;
    }

    // A class of its own, so that text with no number does not load it.
    private static class Signs
    {
        public static readonly Dictionary<char, string[]> Table = EmbeddedTable.Rows("readings/signs.tsv")
            .SelectMany(row => row[0], (row, sign) => (Sign: sign, Row: row))
            .ToDictionary(pair => pair.Sign, pair => pair.Row);
    }
}
