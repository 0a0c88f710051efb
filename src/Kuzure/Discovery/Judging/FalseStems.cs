using Kuzure.Discovery.Sampling;
using Kuzure.Text;

namespace Kuzure.Discovery.Judging;

/// <summary>Recognises strings that conjugate only because another predicate in them does.</summary>
internal sealed class FalseStems(MarkedText text, KnownWords known, IEnumerable<ConjugatingStem> stems)
{
    private readonly ILookup<string, ConjugatingStem> _found = stems.ToLookup(word => word.Stem);

    public string? Why(ConjugatingStem word)
    {
        if (word.IsKnown)
        {
            return null;
        }

        string stem = word.Stem;
        for (int cut = 1; cut < stem.Length; cut++)
        {
            var (head, rest) = (stem[..cut], stem[cut..]);
            if (_found[head].Any(other => other.Row.Forms.Contains(rest[0])))
            {
                return "formoffound";
            }

            if (_found[rest].Any(other => !other.IsKnown && other.Row == word.Row && other.Evidence.Count > word.Evidence.Count))
            {
                return "endsinfound";
            }

            bool endsInKnown = known.HasPredicate(rest + word.Row.Ending);
            if (endsInKnown && (LineMarker.IsFirm(rest + word.Row.Ending) || (LineMarker.IsFirm(head) && known.Has(head))))
            {
                return "endsinknown";
            }

            if (LineMarker.IsFirm(head) && word.Evidence.Share(at => text.ClassAt(at) == TokenClass.Predicate && text.TokenEnd(at) == at + cut) >= 0.5)
            {
                return "formofknown";
            }
        }

        return null;
    }
}
