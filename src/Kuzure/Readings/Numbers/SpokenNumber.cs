using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Numbers;

/// <summary>The kana of numbers and their counters as they are put together, and whose share each kana is.</summary>
internal sealed class SpokenNumber
{
    private readonly KanaBuffer _kana = new();

    // For each character of the text that has been passed, where its share of the kana ends.
    private readonly List<int> _ends = [];
    private int _numberStart;

    /// <summary>The value of the number in hand, or <see cref="Numeral.Vague"/>.</summary>
    public long Value { get; set; }

    /// <summary>Whether the last counter made a word of its own with its number: ひとり.</summary>
    public bool IsIrregular { get; private set; }

    /// <summary>The number of characters of the text that have been passed.</summary>
    public int Passed => _ends.Count;

    public ReadOnlySpan<char> Kana => _kana.Written;

    public void Clear()
    {
        _kana.Length = 0;
        _ends.Clear();
        StartNumber();
    }

    public void StartNumber()
    {
        _numberStart = _kana.Length;
        Value = Numeral.Vague;
        IsIrregular = false;
    }

    public void Say(ReadOnlySpan<char> kana) => _kana.Append(kana);

    /// <summary>Gives what was said since the last call to the first of the next characters.</summary>
    /// <param name="characters">How many to pass.</param>
    /// <param name="keptBack">How many of the last kana are left for the character after them.</param>
    public void Pass(int characters = 1, int keptBack = 0)
    {
        int end = Math.Max(_kana.Length - keptBack, _ends.Count > 0 ? _ends[^1] : 0);
        for (int i = 0; i < characters; i++)
        {
            _ends.Add(end);
        }
    }

    /// <summary>The kana of some characters. The last character has those that were said after it too.</summary>
    public ReadOnlySpan<char> ShareOf(int start, int end) => Kana[EndOf(start)..EndOf(end)];

    /// <summary>Says a counter, or a power of ten, after the number in hand.</summary>
    public void Count(Counter counter)
    {
        foreach (var irregular in counter.Irregulars)
        {
            if (irregular.Value == Value)
            {
                ReplaceEnding(_kana.Length - _numberStart, irregular.Number);
                Say(irregular.Counter);
                IsIrregular = true;
                return;
            }
        }

        Count(counter.Kana, counter.Changes);
    }

    public void Count(ReadOnlySpan<char> kana, SoundChange[] changes)
    {
        string counter = ChangeEnding(changes);
        IsIrregular = false;
        if (counter is "゛" or "゜")
        {
            _kana.Append(counter is "゛" ? Voicing.Voiced(kana[0]) : Voicing.WithRing(kana[0]));
            Say(kana[1..]);
            return;
        }

        Say(counter.Length > 0 ? counter : kana);
    }

    private int EndOf(int characters) => characters switch
    {
        0 => 0,
        _ when characters == _ends.Count => _kana.Length,
        _ => _ends[characters - 1],
    };

    /// <returns>What becomes of the counter.</returns>
    private string ChangeEnding(SoundChange[] changes)
    {
        foreach (var change in changes)
        {
            if (Kana[_numberStart..].EndsWith(change.Ending))
            {
                ReplaceEnding(change.Ending.Length, change.Changed);
                return change.Counter;
            }
        }

        return "";
    }

    private void ReplaceEnding(int length, string ending)
    {
        int kept = _kana.Length - length;
        _kana.Length = kept;
        Say(ending);
        for (int i = _ends.Count - 1; i >= 0 && _ends[i] > kept; i--)
        {
            _ends[i] = _kana.Length;
        }
    }
}
