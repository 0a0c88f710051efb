using Kuzure.IO;

namespace Kuzure.Native;

/// <summary>What a <c>kuzure_analyzer</c> stands for. A call that fails changes nothing.</summary>
internal sealed class Settings(Analyzer analyzer)
{
    private Analyzer _analyzer = analyzer;
    private string[] _preferred = [], _ignored = [];

    public void Set(string option, string value) => _analyzer = option switch
    {
        "level" => _analyzer.WithLevel(Arguments.Choice<Level>(value, option)),
        "method" => _analyzer.WithMethod(Arguments.Choice<Method>(value, option)),
        _ => throw new BadArgumentException($"there is no option '{option}'"),
    };

    public void Add(string list, string file, byte[] contents)
    {
        var lines = TextFile.ReadLines(contents, file);
        switch (list)
        {
            case "user-dict":
                _analyzer = _analyzer.WithWords(UserDictionary.Parse(lines, file));
                break;
            case "names":
                _analyzer = _analyzer.WithWords(UserDictionary.OfNames(lines, file));
                break;
            case "prefer":
                _preferred = [.. _preferred, .. lines];
                break;
            case "ignore":
                _ignored = [.. _ignored, .. lines];
                break;
            default:
                throw new BadArgumentException($"there is no list '{list}'");
        }
    }

    public Session CreateSession() =>
        new(_analyzer, new VariantFinder(_analyzer).WithPreferred(_preferred).WithIgnored(_ignored));
}
