using Kuzure.IO;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure;

/// <summary>A user's own words. It is immutable, and any number of analyzers can share it.</summary>
public sealed class UserDictionary
{
    // Above every character, and prime, so that the arcs' hash codes are spread.
    private const long ArcsPerNode = 65599;

    private const int NameStartShown = 10;

    // A trie over folded characters, as a table of its arcs. Node 0 is the root.
    private readonly Dictionary<long, int> _children = [];
    private readonly List<List<UserWord>?> _words = [null];

    private UserDictionary(List<UserWord> words)
    {
        var folded = new FoldedText { MendsMarks = false };
        foreach (var word in words)
        {
            folded.Load(word.Stem);
            Add(_words[NodeOf(folded.Chars)] ??= [], word with { FoldedLength = folded.Length });
        }

        TypeReplacements(words);
    }

    /// <summary>
    /// Reads a file of <c>word[,tag[,reading[,normal form[,key]]]]</c> lines or of MeCab's CSV, in any usual encoding.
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

    internal static UserDictionary Parse(IEnumerable<string> lines, string? file)
    {
        var reader = new UserWordLine(file);
        return new([.. lines.SelectMany(line => reader.Parse(line ?? ""))]);
    }

    // 山田 太郎 is two names, since people are called by either.
    internal static UserDictionary OfNames(IEnumerable<string> names) => new([.. names
        .SelectMany(name => name?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [])
        .Select(name => Name(CharacterWidth.Compose(name)))]);

    internal static UserDictionary OfNames(IEnumerable<string> lines, string file)
    {
        List<string> names = [.. lines];
        int tooLong = names.FindIndex(name => name.Length > UserWordLine.LongestWord);
        string cause = $"the name is longer than {UserWordLine.LongestWord} characters; put one name on each line";
        return tooLong < 0 ? OfNames(names) : throw new KuzureException(cause, file, tooLong + 1);
    }

    internal bool Step(ref int node, char c) => _children.TryGetValue(Arc(node, c), out node);

    internal List<UserWord>? WordsAt(int node) => _words[node];

    private static UserWord Name(string name) => name.Length <= UserWordLine.LongestWord
        ? new UserWord(name, UserTag.Person, name, null, name)
        : throw new KuzureException(
            $"the name that starts '{name[..NameStartShown]}' is longer than {UserWordLine.LongestWord} characters");

    private static long Arc(int node, char c) =>
        (node * ArcsPerNode) + (c == '　' ? ' ' : char.ToUpperInvariant(CharInfo.Fold(c)));

    // Of two lines for one word the later holds, unless it says less. Any line holds against a potential verb.
    private static void Add(List<UserWord> alike, UserWord word)
    {
        int earlier = alike.FindIndex(other => other.Tag == word.Tag && other.HasCaseOf(word.Stem));
        if (earlier < 0)
        {
            alike.Add(word);
        }
        else if (word.IsPotential == alike[earlier].IsPotential ? word.HasDetails : !word.IsPotential)
        {
            alike[earlier] = word;
        }
    }

    // A normal form that has a line of its own conjugates as that line says.
    private static void TypeReplacements(List<UserWord> words)
    {
        var replacements = words.Select(word => word.Replacement).OfType<Replacement>().ToLookup(to => to.Word);
        var listed = words.Where(word => replacements.Count > 0 && word.Tag is ConjugationType && !word.IsPotential)
            .GroupBy(word => word.Stem + word.Tag.Ending, word => (ConjugationType)word.Tag);
        foreach (var types in listed.Where(types => types.Distinct().Count() == 1))
        {
            foreach (var replacement in replacements[types.Key])
            {
                replacement.Type = types.First();
            }
        }
    }

    private int NodeOf(ReadOnlySpan<char> stem)
    {
        int node = 0;
        foreach (char c in stem)
        {
            long arc = Arc(node, c);
            if (!_children.TryGetValue(arc, out node))
            {
                _children[arc] = node = _words.Count;
                _words.Add(null);
            }
        }

        return node;
    }
}
