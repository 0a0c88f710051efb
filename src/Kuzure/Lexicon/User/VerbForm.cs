using Kuzure.Models;

namespace Kuzure.Lexicon.User;

/// <summary>What follows the stem in one form of one conjugation type.</summary>
/// <param name="Own">The part that is the word's own.</param>
/// <param name="Next">The part that starts the next word: the ら of 見られる.</param>
/// <param name="Voices">Whether what follows is voiced: 読んだ.</param>
internal sealed record FormEnding(string Own, string Next, bool Voices)
{
    public static FormEnding? Parse(string cell)
    {
        string[] parts = cell.TrimEnd('゛', '-').Split('+');
        return cell == "*" ? null : new FormEnding(parts[0], parts.ElementAtOrDefault(1) ?? "", cell.EndsWith('゛'));
    }
}

/// <summary>What may follow a form, the same for every type but for its voicing. Empty stands for anything.</summary>
internal sealed record FormSequel(string Plain, string Voiced)
{
    public string After(FormEnding ending) => ending.Voices ? Voiced : Plain;
}

/// <summary>A form as it was found after a stem. See model/user/forms.tsv.</summary>
/// <param name="Index">Its place in <see cref="ConjugationType.Forms"/>.</param>
/// <param name="Sequel">What follows it.</param>
/// <param name="Length">The length of its ending and its sequel together.</param>
/// <param name="EndsWord">Whether the sequel is in the next word.</param>
internal readonly record struct VerbForm(int Index, FormSequel Sequel, int Length, bool EndsWord)
{
    // ない and ます show that a bare stem is a verb's, but the と of 沼と海 does not.
    private const int ShortestTellingSequel = 2;

    private static readonly string[][] Rows = [.. EmbeddedTable.Rows("user/forms.tsv")];

    private static readonly FormSequel[][] Sequels =
        Array.ConvertAll(Rows, row => Array.ConvertAll(row[1].Split(' '), ParseSequel));

    /// <summary>The index of the form on which compounds are made: 書き.</summary>
    public static int Continuative { get; } = Array.FindIndex(Rows, row => row[0] == "continuative");

    /// <summary>Whether a text is sure to follow the bare stem of a type: バレ|ない.</summary>
    public static bool FollowsBareStem(ConjugationType type, ReadOnlySpan<char> text) =>
        Find(type, ending: default, text) is { Length: >= ShortestTellingSequel };

    /// <summary>The form that a word is in, if it is one of the table's.</summary>
    /// <param name="type">How the word conjugates.</param>
    /// <param name="ending">What follows its stem.</param>
    /// <param name="next">The word after it.</param>
    public static VerbForm? Find(ConjugationType type, ReadOnlySpan<char> ending, ReadOnlySpan<char> next)
    {
        VerbForm? best = null;
        for (int index = 0; index < Sequels.Length; index++)
        {
            if (type.Forms[index] is not { } form || !ending.StartsWith(form.Own))
            {
                continue;
            }

            // A sequel lies within one word: バレた|くせに has no たく.
            bool endsWord = ending.Length == form.Own.Length;
            var rest = endsWord ? next : ending[form.Own.Length..];
            foreach (var sequel in rest.StartsWith(form.Next) ? Sequels[index] : [])
            {
                int length = form.Own.Length + form.Next.Length + sequel.Plain.Length;
                if (rest[form.Next.Length..].StartsWith(sequel.After(form)) && length > (best?.Length ?? -1))
                {
                    best = new VerbForm(index, sequel, length, endsWord);
                }
            }
        }

        return best;
    }

    private static FormSequel ParseSequel(string item)
    {
        string[] spellings = item.TrimEnd('*').Split('/');
        return new FormSequel(spellings[0], spellings[^1]);
    }
}
