using Kuzure.Text;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.Gathering;

/// <summary>
/// Finds the spellings whose counts in TUBELEX are not their own, because UniDic cuts a word up (ほうれん|そう) or its
/// analyser ran two together (まじ|か).
/// </summary>
internal sealed class Fragments
{
    private readonly HashSet<string> _keys, _functionWords;
    private readonly HashSet<char> _startsOfPredicates;
    private readonly string[] _lemmas;

    public Fragments(List<Word> words)
    {
        var certain = words.FindAll(word => word.Source == WordSource.Juman);
        _keys = [.. certain.Select(word => word.Key)];
        _functionWords = [.. certain.Where(word => word.Pos.IsFunctionWord()).Select(word => word.Key)];
        _startsOfPredicates = [.. certain.Where(word => word.Pos.IsVerbOrAdjective()).Select(word => word.Key[0])];
        _lemmas = [.. certain.Select(word => word.Lemma).Distinct().Order(StringComparer.Ordinal)];
    }

    /// <summary>Whether a spelling that does not conjugate is more likely to be a piece of other words.</summary>
    public bool Includes(string key)
    {
        if (key.Length == 1)
        {
            return _startsOfPredicates.Contains(key[0]); // 思, 買
        }

        bool isDoubled = key[..(key.Length / 2)] == key[(key.Length / 2)..];
        return Kana.IsHiragana(key[^1]) && !isDoubled && (StartsLongerWord(key) || EndsInFunctionWord(key));
    }

    /// <summary>Whether a noun is two words and の, which JUMAN splits: 髪の毛.</summary>
    public bool IsPhrase(string key) => key.Split('の') is [var owner, var thing]
        && key.Script() == KeyScript.Mixed
        && _keys.Contains(owner)
        && _keys.Contains(thing);

    private bool StartsLongerWord(string key)
    {
        int found = Array.BinarySearch(_lemmas, key, StringComparer.Ordinal);
        int next = found >= 0 ? found + 1 : ~found;
        return next < _lemmas.Length && _lemmas[next].StartsWith(key, StringComparison.Ordinal);
    }

    private bool EndsInFunctionWord(string key) => Enumerable.Range(2, key.Length - 2)
        .Any(at => _functionWords.Contains(key[at..]) && _keys.Contains(key[..at]));
}
