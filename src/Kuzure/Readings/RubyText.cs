using Kuzure.Analysis;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings;

/// <summary>Takes a text piece by piece.</summary>
internal interface IRubySink
{
    /// <summary>Text that is read as it is written, or not at all.</summary>
    void Plain(ReadOnlySpan<char> text);

    /// <summary>Text with its reading, which is empty for a sign that the words around it speak for.</summary>
    void Ruby(ReadOnlySpan<char> text, ReadOnlySpan<char> kana);
}

/// <summary>
/// Lays the readings of a text's words over the text that is shown: its normal form, or at level none what was typed.
/// The kanji of 楽しーーい are read as in 楽しい, and its kana as they stand.
/// </summary>
internal sealed class RubyText(TokenList tokens, TokenReadings readings)
{
    private const string EndsInA = "あかがさざただなはばぱまやらわ", EndsInO = "おこごそぞとどのほぼぽもよろを";
    private const string EndsInE = "えけげせぜてでねへべぺめえれえ";

    private readonly Okurigana _okurigana = new(readings.Lexicon);
    private readonly KanaBuffer _kana = new();

    /// <summary>Gives every character of the text to a sink, in order.</summary>
    /// <param name="sink">What takes the pieces.</param>
    /// <param name="splitsWords">False if the sink need not be told which kana of a word belong to which kanji.</param>
    public void Write(IRubySink sink, bool splitsWords = true)
    {
        int plain = 0;
        for (int first = 0, last; first < tokens.Count; first = last + 1)
        {
            last = first;
            if (IsPlain(first))
            {
                continue;
            }

            sink.Plain(plain < first ? Shown(plain, first - 1) : default);
            last = readings.LastJoinedTo(first);
            plain = last + 1;
            var shown = Shown(first, last);
            var word = shown.IsEmpty ? default : Gather(first, last);
            if (word.IsEmpty)
            {
                sink.Plain(shown);
            }
            else if (shown.StartsWith(word) && (!splitsWords || _kana.Length == 0))
            {
                bool endsInI = tokens.Words(first, last)[word.Length..] is ['い'];
                WriteRun(shown[..word.Length], _kana.Written, shown[word.Length..], endsInI, sink);
                sink.Plain(shown[word.Length..]);
            }
            else
            {
                WriteWord(shown, word, tokens.Words(first, last), sink);
            }
        }

        sink.Plain(plain < tokens.Count ? Shown(plain, tokens.Count - 1) : default);
    }

    // 高ぇ is たけぇ, though the kanji of 高い is たか.
    private static void WriteRun(
        ReadOnlySpan<char> run, Span<char> kana, ReadOnlySpan<char> after, bool endsInI, IRubySink sink)
    {
        if (endsInI && after is ['ぇ' or 'え' or 'ェ' or 'エ', ..] && !kana.IsEmpty)
        {
            int row = Math.Max(EndsInA.IndexOf(kana[^1]), EndsInO.IndexOf(kana[^1]));
            kana[^1] = row < 0 ? kana[^1] : EndsInE[row];
        }

        sink.Ruby(run, kana);
    }

    // Where the characters of a run lie in the text, which may have noise among them: 最ー高.
    private static Stretch? Locate(ReadOnlySpan<char> run, ReadOnlySpan<char> shown, int from)
    {
        int start = -1;
        foreach (char c in run)
        {
            int skipped = shown[from..].IndexOf(c);
            if (skipped < 0)
            {
                return null;
            }

            start = start < 0 ? from + skipped : start;
            from += skipped + 1;
        }

        return new Stretch(start, from);
    }

    private ReadOnlySpan<char> Shown(int first, int last) => tokens.Level == Level.None
        ? tokens.Text[tokens[first].Surface.Start..tokens[last].Surface.End]
        : tokens.Mended[tokens[first].Normal.Start..tokens[last].Normal.End];

    /// <summary>Puts the reading of some tokens in the buffer.</summary>
    /// <returns>What it is the reading of; nothing if the text is to be read as it is shown.</returns>
    private ReadOnlySpan<char> Gather(int first, int last)
    {
        _kana.Length = 0;
        var word = tokens.Words(first, last);
        ref readonly var row = ref readings[first];
        if (row.Place == ReadingPlace.Option)
        {
            var choice = readings.ChoiceOf(first)!;
            _kana.Append(choice.Options[row.Start].Kana);
            return word[..choice.StemLength];
        }

        for (int i = first; i <= last; i++)
        {
            _kana.AppendAsHiragana(readings.Of(i));
        }

        bool isUnread = _kana.Written is "*"
            || (_kana.Written.SequenceEqual(word) && word.SequenceEqual(Shown(first, last)));
        return isUnread ? default : word;
    }

    // Kana are read as typed, unless a kanji was typed for one of them (力ッコいい). Signs are not read.
    private bool IsPlain(int index)
    {
        ref readonly var row = ref readings[index];
        if (row.Place != ReadingPlace.Stored || (row.Kind & WordKind.Spoken) != 0)
        {
            return false;
        }

        return tokens.Level != Level.None
            || !ReadScripts.Has(Shown(index, index), ReadScript.Kanji)
            || !ReadScripts.IsAllKana(tokens.WordOf(index));
    }

    // The word is what the buffer has the reading of: the whole word, or its stem.
    private void WriteWord(ReadOnlySpan<char> shown, ReadOnlySpan<char> word, ReadOnlySpan<char> whole, IRubySink sink)
    {
        var runs = _okurigana.Split(word, _kana.Written);
        if (!Covers(runs, shown, word))
        {
            sink.Ruby(shown, _kana.Written);
            return;
        }

        int written = 0;
        foreach (var run in runs)
        {
            var place = Locate(word[run.Start..run.End], shown, written)!.Value;
            sink.Plain(shown[written..place.Start]);
            var kana = _kana.Written[run.KanaStart..run.KanaEnd];
            WriteRun(shown[place.Start..place.End], kana, shown[place.End..], whole[run.End..] is ['い'], sink);
            written = place.End;
        }

        sink.Plain(shown[written..]);
    }

    // Whether the text has every run of the word, and no kanji besides.
    private static bool Covers(List<ReadRun> runs, ReadOnlySpan<char> shown, ReadOnlySpan<char> word)
    {
        int end = 0;
        foreach (var run in runs)
        {
            if (Locate(word[run.Start..run.End], shown, end) is not { } place)
            {
                return false;
            }

            end = place.End;
        }

        return shown.SequenceEqual(word) || !ReadScripts.Has(shown[end..], ReadScript.Kanji);
    }
}
