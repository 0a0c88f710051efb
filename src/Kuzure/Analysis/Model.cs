using Kuzure.Editing;
using Kuzure.Lexicon;
using Kuzure.Models;
using Kuzure.Noise;
using Kuzure.Patterns;

namespace Kuzure.Analysis;

/// <summary>An open model. Immutable; it keeps its file alive.</summary>
internal sealed class Model
{
    public Model(ModelFile file)
    {
        File = file;
        Words = new SystemDictionary(file);
        Settings = file.Section<ModelSettings>(Sections.Settings)[0];
        Crf = CharacterCrf.From(file);
        Patterns = PatternTable.From(file);
        Method = file.Has(Sections.Method) ? (Method)file.Section<byte>(Sections.Method)[0] : Method.Joint;
        if (!Has(Method) || Settings.LeftClasses <= 0 || file.Section<Trigger>(Sections.Triggers).Length == 0)
        {
            throw ModelFile.Damaged(file.Name, "its settings are out of range");
        }
    }

    public ModelFile File { get; }

    public SystemDictionary Words { get; }

    public ModelSettings Settings { get; }

    public CharacterCrf? Crf { get; }

    public PatternTable? Patterns { get; }

    /// <summary>The method that suits this model best.</summary>
    public Method Method { get; }

    /// <summary>Whether the model has the parts that a method needs.</summary>
    public bool Has(Method method) => method switch
    {
        Method.Joint or Method.Taught => true,
        Method.Crf or Method.Both => Crf is not null,
        Method.Fast => Patterns is not null,
        Method.BuiltIn => Words.Kind is MecabKind,
        _ => false,
    };
}
