using System.Buffers;
using System.Runtime.CompilerServices;
using Kuzure.Lexicon;
using Kuzure.Lexicon.User;

namespace Kuzure.Analysis;

/// <summary>
/// Gives users' words what their paradigms in the model cannot: a normal form that conjugates by its own type
/// (ググった → 調べた), and the tags that go with it. For one thread.
/// </summary>
internal sealed class UserForms(SystemDictionary dictionary)
{
    private const int ShortestVerb = 2;

    // Weak, since a server's worker meets a new dictionary with each request.
    private readonly ConditionalWeakTable<Replacement, Predicate> _predicates = [];
    private readonly Dictionary<(UserTag Tag, int Pos), int> _tags = [];
    private readonly ArrayBufferWriter<char> _text = new();

    /// <summary>The dictionary form of a word's normal form.</summary>
    public string Lemma(UserWord word) => Of(word).Lemma;

    /// <summary>The tag of a word, given that of its paradigm's entry.</summary>
    public int Pos(UserWord word, int pos) => word.Tag.Tag == JumanTag.Auxiliary ? Nearest(word.Tag, pos) : pos;

    /// <summary>The same for its normal form.</summary>
    public int NormalPos(UserWord word, int pos) =>
        word.Replacement is null ? Pos(word, pos) : Nearest(Of(word).Type, pos);

    /// <summary>Puts in the normal forms of verbs and adjectives, each in the form of the word it replaces.</summary>
    /// <param name="rows">The tokens of a line, whose stretches are moved to fit.</param>
    /// <param name="normals">The text that their normal forms lie in.</param>
    /// <returns>What is to stand in that text from the first of them on.</returns>
    public ReadOnlySpan<char> Replace(Span<TokenRow> rows, ReadOnlySpan<char> normals)
    {
        _text.ResetWrittenCount();
        int origin = rows[0].Normal.Start;
        var handed = default(NextStart);
        for (int i = 0; i < rows.Length; i++)
        {
            ref var row = ref rows[i];
            int start = origin + _text.WrittenCount;
            var own = normals[row.Normal.Start..row.Normal.End];
            if (row.User is { Replacement: not null } user)
            {
                bool nextMayChange = i + 1 < rows.Length && rows[i + 1].User is null;
                var next = nextMayChange ? normals[rows[i + 1].Normal.Start..rows[i + 1].Normal.End] : default;
                handed = Conjugate(user, own, next);

                // None of it is the paradigm's now. It may be empty, as ある is before ない, and 0 means no paradigm.
                row.StemLength = Math.Max(origin + _text.WrittenCount - start, 1);
            }
            else
            {
                _text.Write(handed.Ending);
                _text.Write(handed.Sequel);
                _text.Write(own[handed.Cut..]);
                handed = default;
            }

            row.Normal = row.Word = new Stretch(start, origin + _text.WrittenCount);
        }

        return _text.WrittenSpan;
    }

    private NextStart Conjugate(UserWord user, ReadOnlySpan<char> word, ReadOnlySpan<char> next)
    {
        var (stem, type) = Of(user);
        var ending = word[Math.Min(user.FoldedLength, word.Length)..];
        var source = (ConjugationType)user.Tag;
        if (VerbForm.Find(source, ending, next) is not { } form || type.Forms[form.Index] is not { } target)
        {
            // A form that the table lacks can be kept only where the types agree.
            _text.Write(type == source ? stem : word[..^ending.Length]);
            _text.Write(ending);
            return default;
        }

        _text.Write(stem);
        _text.Write(target.Own);
        if (form.EndsWord)
        {
            return new NextStart(form.Length - ending.Length, target.Next, form.Sequel.After(target));
        }

        _text.Write(target.Next);
        _text.Write(form.Sequel.After(target));
        _text.Write(ending[form.Length..]);
        return default;
    }

    private Predicate Of(UserWord word)
    {
        var replacement = word.Replacement!;
        if (!_predicates.TryGetValue(replacement, out var predicate))
        {
            var type = replacement.Type ?? TypeOf(replacement.Word, word.Tag.Tag);
            string stem = replacement.Word[..^type.Ending.Length];
            predicate = replacement.IsPotential
                ? new Predicate(stem + type.PotentialStem, ConjugationType.VowelVerb)
                : new Predicate(stem, type);
            _predicates.Add(replacement, predicate);
        }

        return predicate;
    }

    // A phrase conjugates as its last word does. Of two types the later is the likelier: いる is seldom 要る.
    private ConjugationType TypeOf(string phrase, string tag)
    {
        string[] names = [];
        for (int start = 0; names.Length == 0 && start <= phrase.Length - ShortestVerb; start++)
        {
            string last = phrase[start..];
            var words = dictionary.Lookup(last).Where(word => word.Pos.Tag == tag && word.Lemma[^1] == last[^1]);
            names = [.. words.SelectMany(word => word.Pos.ConjugationType.Split('-'))];
        }

        var types = ConjugationType.OfNormalForm(phrase, names);
        return names.Length > 0 ? types[^1] : types[0];
    }

    // The model's tag that is most like a user's, and if it can be, in the same form as another.
    private int Nearest(UserTag tag, int like)
    {
        if (!_tags.TryGetValue((tag, like), out int nearest))
        {
            _tags[(tag, like)] = nearest = Search(tag, dictionary.Tag(like).ConjugationForm) ?? like;
        }

        return nearest;
    }

    private int? Search(UserTag tag, string form) => Enumerable.Range(0, dictionary.TagCount)
        .Where(pos => dictionary.Tag(pos).Tag == tag.Tag)
        .Where(pos => dictionary.Tag(pos).ConjugationForm == (form == "*" ? JumanForm.Basic : form))
        .Select(pos => (int?)pos)
        .MaxBy(pos => tag.Likeness(dictionary.Tag(pos!.Value)));

    private sealed record Predicate(string Stem, ConjugationType Type)
    {
        public string Lemma { get; } = Stem + Type.Ending;
    }

    /// <summary>What the next word starts with instead of its first characters: ググら|れる → 調べ|られる.</summary>
    private readonly record struct NextStart(int Cut, string? Ending, string? Sequel);
}
