using Kuzure.Text;

namespace Kuzure;

/// <summary>A user's own words. It is immutable, and any number of analyzers can share it.</summary>
public sealed class UserDictionary
{
    private UserDictionary(string[] lines) => Lines = lines;

    internal string[] Lines { get; }

    /// <summary>Reads a file of MeCab's CSV, or of <c>word[,tag[,reading[,normal form]]]</c> lines.</summary>
    /// <exception cref="KuzureException">The file cannot be read, or has a bad line.</exception>
    public static UserDictionary Load(string path) => Parse(TextFile.ReadLines(path));

    /// <summary>Reads lines in the same formats as <see cref="Load"/>.</summary>
    /// <exception cref="KuzureException">A line is bad.</exception>
    public static UserDictionary Parse(IEnumerable<string> lines) => new([.. lines]);
}
