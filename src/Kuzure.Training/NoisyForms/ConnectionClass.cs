using System.Text.RegularExpressions;
using Kuzure.Lexicon;
using Kuzure.Training.Vocabulary;

namespace Kuzure.Training.NoisyForms;

/// <summary>
/// All that a word's neighbour on one side can see of it: the tag of its normal form, its lemma if it is frequent, and
/// for a variant the kind of noise and what that asks of the neighbour.
/// </summary>
internal sealed record ConnectionClass(
    string Tag,
    string SubTag,
    string Form,
    string Lemma,
    string Kind,
    Regex? Neighbour)
{
    /// <summary>The start or end of a line.</summary>
    public static ConnectionClass Edge { get; } = new("", "", "", "", "", null);

    /// <summary>The class of the normal form alone, which the language model counts.</summary>
    public ConnectionClass Normal => this with { Kind = "", Neighbour = null };

    /// <summary>What the after= and before= options of forms.tsv are matched against.</summary>
    public string Description => $"{Tag},{SubTag},{Form},{Lemma},{Kind}";

    public static ConnectionClass Of(Word plain, string lemma, string kind, Regex? neighbour)
    {
        // An adjective in い and one in だ have forms of the same name, and different neighbours.
        var pos = plain.Pos;
        string subTag = pos.Tag == JumanTag.Adjective ? pos.ConjugationType[..1] : pos.SubTag;
        return new ConnectionClass(pos.Tag, subTag, pos.ConjugationForm, lemma, kind, neighbour);
    }
}
