using Kuzure.Analysis;
using Kuzure.Readings.Listing;

namespace Kuzure.Readings.Choosing;

/// <summary>What the classifier sees around a word, as hashes of spellings and of the names of tags.</summary>
internal sealed class ReadingContext(TokenList tokens)
{
    /// <summary>The first features name no word, and so carry over to words that training never saw.</summary>
    public const int OutlineLength = 3;

    // Words in kanji or katakana this near hint at the topic: カレー for 辛い.
    private const int TopicReach = 4;

    private readonly uint[] _features = new uint[(int)Template.Topic + (2 * TopicReach)];
    private uint[] _tagHashes = [];
    private int _first, _last, _count;

    private enum Template : uint
    {
        Scripts,
        TagBefore,
        TagAfter,
        WordBefore,
        WordAfter,
        CharBefore,
        CharAfter,
        TwoBefore,
        TwoAfter,
        SecondBefore,
        SecondAfter,
        Topic,
    }

    /// <summary>A hash of a part of speech and its subdivision.</summary>
    public static uint HashOf(PartOfSpeech pos) => StableHash.Of(StableHash.Of(pos.Tag), StableHash.Of(pos.SubTag));

    /// <summary>Turns to some tokens.</summary>
    public ReadingContext At(int first, int last)
    {
        (_first, _last) = (first, last);
        return this;
    }

    /// <summary>The features of the word on either side. They last until the next call.</summary>
    public ReadOnlySpan<uint> Near()
    {
        var before = WordAt(_first - 1);
        var after = WordAt(_last + 1);
        char charBefore = before.IsEmpty ? '\0' : before[^1], charAfter = after.IsEmpty ? '\0' : after[0];
        uint scriptBefore = (uint)ReadScripts.Of(charBefore), scriptAfter = (uint)ReadScripts.Of(charAfter);
        _count = 0;
        Add(Template.Scripts, (scriptBefore << 8) | scriptAfter);
        Add(Template.TagBefore, before.IsEmpty ? 0 : TagAt(_first - 1) + scriptBefore);
        Add(Template.TagAfter, after.IsEmpty ? 0 : TagAt(_last + 1) + scriptAfter);
        Add(Template.WordBefore, StableHash.Of(before));
        Add(Template.WordAfter, StableHash.Of(after));
        Add(Template.CharBefore, charBefore);
        Add(Template.CharAfter, charAfter);
        return _features.AsSpan(0, _count);
    }

    /// <summary>The features of the words beyond those. They last until the next call.</summary>
    public ReadOnlySpan<uint> Far()
    {
        var before = WordAt(_first - 1);
        var after = WordAt(_last + 1);
        var secondBefore = before.IsEmpty ? default : WordAt(_first - 2);
        var secondAfter = after.IsEmpty ? default : WordAt(_last + 2);
        uint wordBefore = StableHash.Of(before), wordAfter = StableHash.Of(after);
        _count = 0;
        Add(Template.TwoBefore, StableHash.Of(wordBefore, StableHash.Of(secondBefore)));
        Add(Template.TwoAfter, StableHash.Of(wordAfter, secondAfter.IsEmpty ? 0u : secondAfter[0]));
        Add(Template.SecondBefore, secondBefore.IsEmpty ? 0 : TagAt(_first - 2) + wordBefore);
        Add(Template.SecondAfter, secondAfter.IsEmpty ? 0 : TagAt(_last + 2) + wordAfter);
        AddTopic(_first, -1);
        AddTopic(_last, 1);
        return _features.AsSpan(0, _count);
    }

    private void Add(Template template, uint value) => _features[_count++] = StableHash.Of((uint)template, value);

    private void AddTopic(int from, int step)
    {
        for (int distance = 1; distance <= TopicReach; distance++)
        {
            var word = WordAt(from + (step * distance));
            if (word.IsEmpty)
            {
                return;
            }

            if (ReadScripts.Of(word[0]) is ReadScript.Kanji or ReadScript.Katakana)
            {
                // Two characters are enough to tell a word, and leave out most endings.
                bool hasSecond = word.Length > 1 && ReadScripts.Of(word[1]) != ReadScript.Hiragana;
                Add(Template.Topic, word[0] | (hasSecond ? (uint)word[1] << 16 : 0));
            }
        }
    }

    // Empty beyond either end of the line.
    private ReadOnlySpan<char> WordAt(int index)
    {
        var word = (uint)index < (uint)tokens.Count ? tokens.WordOf(index) : default;
        return word is ['\n' or '\r', ..] ? default : word;
    }

    private uint TagAt(int index)
    {
        var dictionary = tokens.Dictionary;
        int pos = dictionary.Forms[dictionary.Entries[tokens[index].Entry].Form].NormalPos;
        if (pos >= _tagHashes.Length)
        {
            Array.Resize(ref _tagHashes, 2 * (pos + 1));
        }

        ref uint hash = ref _tagHashes[pos];
        return hash != 0 ? hash : hash = HashOf(dictionary.Tag(pos));
    }
}
