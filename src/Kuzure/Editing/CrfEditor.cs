using System.Runtime.InteropServices;
using Kuzure.Text;
using Kuzure.Text.Folding;

namespace Kuzure.Editing;

/// <summary>
/// Finds the edits that a CRF would make to a line. It owns its scratch memory, so each thread needs its own.
/// </summary>
internal sealed class CrfEditor(CharacterCrf crf)
{
    private const float Likely = 0.5f, Sure = 0.95f;

    private readonly LabelChain _chain = new(crf);
    private readonly List<Choice> _choices = [];
    private readonly List<TextEdit> _taught = [], _edits = [];
    private int _taughtTaken;

    /// <summary>
    /// Sorted, disjoint edits for <see cref="FoldedText.Apply"/>, valid until the next call. With
    /// <paramref name="sureOnly"/>, a group of touching edits is made only if each of them is all but certain.
    /// </summary>
    public ReadOnlySpan<TextEdit> Propose(FoldedText text, Level level, bool sureOnly)
    {
        if (level == Level.None)
        {
            return [];
        }

        _edits.Clear();
        _choices.Clear();
        _taught.Clear();
        _taughtTaken = 0;
        if (_chain.Load(text))
        {
            _chain.Solve(crf.Weights);

            // A doubtful edit is noted too, as it makes its neighbours doubtful.
            Choose(sureOnly ? 1 - Sure : Likely);
        }

        if (crf.Taught is { } taught)
        {
            TaughtSpellings.Find(taught, _chain.Line, level, _taught);
        }

        for (int first = 0, end; first < _choices.Count; first = end)
        {
            end = GroupEnd(first, out bool isSure);
            for (int i = first; i < end && (isSure || !sureOnly); i++)
            {
                if (level == Level.Standard || !IsStandard(i))
                {
                    AddUnlessTaught(_choices[i]);
                }
            }
        }

        _edits.AddRange(CollectionsMarshal.AsSpan(_taught)[_taughtTaken..]);
        return CollectionsMarshal.AsSpan(_edits);
    }

    /// <summary>The same for the taught spellings alone, with no labelling of the line.</summary>
    public ReadOnlySpan<TextEdit> ProposeTaught(FoldedText text, Level level)
    {
        _taught.Clear();
        if (crf.Taught is { } taught)
        {
            _chain.Line.Load(text);
            TaughtSpellings.Find(taught, _chain.Line, level, _taught);
        }

        return CollectionsMarshal.AsSpan(_taught);
    }

    // A group is a run of edits that touch.
    private int GroupEnd(int first, out bool isSure)
    {
        isSure = _choices[first].Probability >= Sure;
        int end = first + 1;
        for (; end < _choices.Count && _choices[end].Start == _choices[end - 1].End; end++)
        {
            isSure &= _choices[end].Probability >= Sure;
        }

        return end;
    }

    // In two stages: first whether a slot is edited at all, by the sum over its labels, and then with which string.
    private void Choose(float threshold)
    {
        for (int slot = 0; slot < _chain.SlotCount; slot++)
        {
            float edited = 0;
            Choice best = default;
            foreach (ref var node in _chain[slot])
            {
                if (node.Row >= 0)
                {
                    edited += node.Probability;
                    if (node.Probability > best.Probability)
                    {
                        best = new Choice(slot, slot + crf.Labels[node.Row].FromLength, node.Row, node.Probability);
                    }
                }
            }

            if (edited > threshold)
            {
                _choices.Add(best);
                slot = Math.Max(slot, best.End - 1);
            }
        }
    }

    // Part of a contraction is no spelling of its own: the う of やろ → だろう, or the ー of つーか → というか.
    private bool IsStandard(int index)
    {
        var choice = _choices[index];
        int reach = crf.Labels[choice.Row].ToLength > 0 ? 1 : 0;
        bool Standard(int i) => crf.Labels[_choices[i].Row].IsStandard;
        return Standard(index)
            || (index > 0 && choice.Start - _choices[index - 1].End <= reach && Standard(index - 1))
            || (index + 1 < _choices.Count && _choices[index + 1].Start - choice.End <= reach && Standard(index + 1));
    }

    private void AddUnlessTaught(Choice choice)
    {
        // An insertion hangs on the character before it.
        int anchor = Math.Min(choice.Start, choice.End - 1);
        while (_taughtTaken < _taught.Count && _taught[_taughtTaken].End <= anchor)
        {
            _edits.Add(_taught[_taughtTaken++]);
        }

        if (_taughtTaken == _taught.Count || choice.End <= _taught[_taughtTaken].Start)
        {
            _edits.Add(new TextEdit(choice.Start, choice.End, crf.Labels.Replacement(choice.Row)));
        }
    }

    private readonly record struct Choice(int Start, int End, int Row, float Probability);
}
