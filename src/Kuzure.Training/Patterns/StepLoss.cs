using Kuzure.Lexicon;
using Kuzure.Patterns;

namespace Kuzure.Training.Patterns;

/// <summary>What it costs to take one step where another is right.</summary>
internal sealed class StepLoss(SystemDictionary words, List<Step> steps)
{
    private const int OtherEntry = 3, OtherTag = 10, OtherLength = 24;

    // These come on top, so that an edit is made only where the lattice nearly always makes it.
    private const int MissedEdit = 20, WrongEdit = 1200;

    // The lattice is right, but slow.
    private const int Unsure = 60;

    public int Of(int taken, int right)
    {
        if (taken == right)
        {
            return 0;
        }

        var (ours, theirs) = (steps[taken], steps[right]);
        if (ours.Kind == StepKind.Unsure)
        {
            return Unsure;
        }

        bool isSameSpan = ours.Length == theirs.Length
            && (ours.Kind == StepKind.Lengthening) == (theirs.Kind == StepKind.Lengthening);
        int loss = !isSameSpan ? OtherLength : FormOf(ours).Pos != FormOf(theirs).Pos ? OtherTag : OtherEntry;
        return loss + (IsEdit(taken), IsEdit(right)) switch
        {
            (false, false) => 0,
            (false, true) => MissedEdit,
            (true, false) => WrongEdit,
            _ => isSameSpan && HaveOneNormalForm(ours, theirs) ? 0 : MissedEdit,
        };
    }

    private bool IsEdit(int step) => steps[step].Kind is StepKind.Variant or StepKind.Edited or StepKind.Lengthening;

    private WordForm FormOf(Step step) => words.Forms[words.Entries[step.Entry].Form];

    private bool HaveOneNormalForm(Step first, Step second) =>
        first.Spelling == second.Spelling && Rewriting(first) == Rewriting(second);

    private (int Cut, Slice Ending) Rewriting(Step step) =>
        words.Entries[step.Entry].IsVariant ? (FormOf(step).Cut, FormOf(step).Standard) : default;
}
