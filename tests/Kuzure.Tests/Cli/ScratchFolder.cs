using System.Text;

namespace Kuzure.Tests.Cli;

/// <summary>A folder for a test's files, deleted with them on disposal.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("kuzure-").FullName;

    public string PathOf(string name) => Path.Join(Root, name);

    /// <summary>Writes a file in UTF-8, and gives its path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
