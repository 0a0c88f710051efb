using Kuzure.IO;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Text.Folding;

namespace Kuzure;

/// <summary>A user's own words. It is immutable, and any number of analyzers can share it.</summary>
public sealed class UserDictionary
{
    // A trie over folded characters, as a table of its arcs. Node 0 is the root.
    private readonly Dictionary<long, int> _children = [];
    private readonly List<List<UserWord>?> _words = [null];

    private UserDictionary(IEnumerable<UserWord> words)
    {
        var folded = new FoldedText { MendsMarks = false };
        foreach (var word in words)
        {
            int node = 0;
            folded.Load(word.Stem);
            foreach (char c in folded.Chars)
            {
                long arc = Arc(node, c);
                if (!_children.TryGetValue(arc, out node))
                {
                    _children[arc] = node = _words.Count;
                    _words.Add(null);
                }
            }

            // Of two lines for one word the later holds, unless it says less.
            var same = _words[node] ??= [];
            if (word.Reading is not null || word.Normal is not null || !same.Exists(other => other.Tag == word.Tag))
            {
                same.RemoveAll(other => other.Tag == word.Tag);
                same.Add(word with { FoldedLength = folded.Length });
            }
        }
    }

    /// <summary>
    /// Reads a file of MeCab's CSV, or of <c>word[,tag[,reading[,normal form]]]</c> lines, in any usual encoding.
    /// </summary>
    /// <exception cref="KuzureException">The file cannot be read, or has a bad line.</exception>
    public static UserDictionary Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(TextFile.ReadLines(path), path);
    }

    /// <summary>Reads lines in the same formats as <see cref="Load"/>.</summary>
    /// <exception cref="KuzureException">A line is bad.</exception>
    public static UserDictionary Parse(IEnumerable<string> lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        return Parse(lines, null);
    }

    internal static UserDictionary Parse(IEnumerable<string> lines, string? file) =>
        new(lines.SelectMany((line, index) => UserWordLine.Parse(line ?? "", file, index + 1)));

    // White space always ends a word, so 山田 太郎 is two names.
    internal static UserDictionary OfNames(IEnumerable<string> names) =>
        new(names.SelectMany(name => name?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [])
            .Select(Name));

    internal bool Step(ref int node, char c) => _children.TryGetValue(Arc(node, c), out node);

    internal List<UserWord>? WordsAt(int node) => _words[node];

    private static UserWord Name(string name) => name.Length <= UserWordLine.LongestWord
        ? new UserWord(name, UserTag.Person, name, null, name)
        : throw new KuzureException(
            $"the name that starts '{name[..10]}' is longer than {UserWordLine.LongestWord} characters");

    private static long Arc(int node, char c) => ((long)node * 65599) + CharInfo.Fold(c);
}
