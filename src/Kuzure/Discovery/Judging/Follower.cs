using Kuzure.Discovery.Sampling;
using Kuzure.Models;

namespace Kuzure.Discovery.Judging;

/// <summary>What a <see cref="Follower"/> says of the word before it; see <c>followers.tsv</c>.</summary>
internal enum FollowerRole { Case, Particle, Verbal, Title }

/// <summary>A particle or another word that comes right after nouns.</summary>
/// <param name="Index">Its place in the table, below 64.</param>
/// <param name="Text">Its spelling.</param>
/// <param name="Role">What it says of the word before it.</param>
internal sealed record Follower(int Index, string Text, FollowerRole Role)
{
    // By first character, longest first.
    private static readonly Follower[]?[] Table = Load();

    public bool IsParticle => Role is FollowerRole.Case or FollowerRole.Particle;

    public static bool IsParticleKana(char kana) => Table[kana] is [.., { IsParticle: true, Text.Length: 1 }];

    /// <summary>The follower that starts at a place, whether or not the analyser ran it into the word before.</summary>
    public static Follower? At(MarkedText text, int at)
    {
        if (Table[text.Chars[at]] is not { } followers || text.Has(at, Mark.Bound))
        {
            return null;
        }

        foreach (var follower in followers)
        {
            if (text.Chars.AsSpan(at).StartsWith(follower.Text))
            {
                return follower.Text.Length == 1 && StartsLongerWord(text, at) ? null : follower;
            }
        }

        return null;
    }

    // The が of がんばる, or the は of はい.
    private static bool StartsLongerWord(MarkedText text, int at) =>
        text.Has(at, Mark.Start)
        && !text.Has(at + 1, Mark.Start)
        && text.ClassAt(at) is not (TokenClass.Particle or TokenClass.Unknown);

    private static Follower[]?[] Load()
    {
        var followers = EmbeddedTable.Rows("discovery/followers.tsv")
            .SelectMany(row => row[1].Split(' '), (row, word) => (Word: word, Role: row[0]))
            .Select((row, index) => new Follower(index, row.Word, Enum.Parse<FollowerRole>(row.Role, true)));
        var table = new Follower[]?[char.MaxValue + 1];
        foreach (var alike in followers.GroupBy(follower => follower.Text[0]))
        {
            table[alike.Key] = [.. alike.OrderByDescending(follower => follower.Text.Length)];
        }

        return table;
    }
}
