using Kuzure.IO;
using Kuzure.Variants;

namespace Kuzure.Native;

/// <summary>What a <c>kuzure_analyzer</c> stands for. A call that fails changes nothing.</summary>
internal sealed class Settings(Analyzer analyzer)
{
    // A finder is made from the finished analyzer, so its options wait here.
    private readonly List<Func<VariantFinder, VariantFinder>> _finderOptions = [];
    private Analyzer _analyzer = analyzer;

    public void Set(string option, string value)
    {
        switch (option)
        {
            case "level":
                _analyzer = _analyzer.WithLevel(Arguments.Choice<Level>(value, option));
                break;
            case "method":
                _analyzer = _analyzer.WithMethod(Arguments.Choice<Method>(value, option));
                break;
            case "off":
                var kind = Arguments.Choice<VariantKind>(value, "kind of variant");
                _finderOptions.Add(finder => finder.WithoutKinds([kind]));
                break;
            default:
                throw new BadArgumentException($"there is no option '{option}'");
        }
    }

    public void Add(string list, string file, byte[] contents)
    {
        string[] lines = [.. TextFile.ReadLines(contents, file)];
        switch (list)
        {
            case "user-dict":
                _analyzer = _analyzer.WithWords(UserDictionary.Parse(lines, file));
                break;
            case "names":
                _analyzer = _analyzer.WithWords(UserDictionary.OfNames(lines, file));
                break;
            case "prefer":
                _finderOptions.Add(finder => finder.WithPreferred(lines));
                break;
            case "ignore":
                _finderOptions.Add(finder => finder.WithIgnored(lines));
                break;
            case "rules":
                var rules = PlainRules.Read(lines, file);
                _finderOptions.Add(finder => finder.WithRules(rules));
                break;
            default:
                throw new BadArgumentException($"there is no list '{list}'");
        }
    }

    public Session CreateSession() =>
        new(_analyzer, _finderOptions.Aggregate(new VariantFinder(_analyzer), (finder, option) => option(finder)));
}
