using Kuzure.Training.Corpora;

namespace Kuzure.Training.Mecab;

/// <summary>The rows of a file, read as they are asked for.</summary>
internal sealed record MecabFile(string Path, IEnumerable<MecabRow> Rows);

/// <summary>The parts of a MeCab dictionary, from its sources or from its compiled files.</summary>
internal sealed record MecabFolder(CharDefinition Chars, MatrixDefinition Matrix, MecabFile[] Words, MecabFile Unknown)
{
    /// <summary>Reads the sources if the folder has them, and otherwise the compiled files.</summary>
    public static MecabFolder Open(string folder, Action<string> warn)
    {
        bool Has(string name) => File.Exists(Path.Combine(folder, name));
        bool isCompiled = (Has("sys.dic") || Has("matrix.bin"))
            && !(Has("matrix.def") && Has("char.def") && Has("unk.def") && MecabSource.HasWordFiles(folder));
        return isCompiled ? Compiled(folder, warn) : Sources(folder, warn);
    }

    private static MecabFolder Sources(string folder, Action<string> warn)
    {
        MecabFile Read(string path) => new(path, MecabSource.Rows(path, warn));
        MecabFile[] words = [.. MecabSource.WordFiles(folder).Select(Read)];
        var chars = CharDefinition.ReadSource(Path.Combine(folder, "char.def"));
        var matrix = MatrixDefinition.ReadSource(Path.Combine(folder, "matrix.def"));
        return new MecabFolder(chars, matrix, words, Read(Path.Combine(folder, "unk.def")));
    }

    private static MecabFolder Compiled(string folder, Action<string> warn)
    {
        var chars = CharDefinition.ReadCompiled(Path.Combine(folder, "char.bin"));
        var matrix = MatrixDefinition.ReadCompiled(Path.Combine(folder, "matrix.bin"));
        return new MecabFolder(chars, matrix, [Read("sys.dic")], Read("unk.dic"));

        MecabFile Read(string name)
        {
            string path = Path.Combine(folder, name);
            return new MecabFile(path, new CompiledWords(path).Rows(matrix, warn));
        }
    }
}
