using System.Runtime.InteropServices;
using Kuzure.Text;

namespace Kuzure.Analysis;

/// <summary>Puts back into normal forms the characters that were only looked up as plain ones: 学ぶ → 學ぶ.</summary>
internal sealed class TypedForms
{
    private readonly List<char> _restored = [];

    /// <summary>Takes off the front of sorted stretches those that start in a surface, and any before them.</summary>
    public static ReadOnlySpan<TextEdit> Take(scoped ref ReadOnlySpan<TextEdit> forms, Stretch surface)
    {
        int first = 0, end = 0;
        for (; end < forms.Length && forms[end].Start < surface.End; end++)
        {
            first += forms[end].Start < surface.Start ? 1 : 0;
        }

        var taken = forms[first..end];
        forms = forms[end..];
        return taken;
    }

    /// <summary>A token's normal form with its characters as typed, valid until the next call.</summary>
    /// <param name="normal">The normal form, in plain characters.</param>
    /// <param name="line">The line as typed.</param>
    /// <param name="surface">Where the token lies in the line.</param>
    /// <param name="forms">The stretches of its surface that were made plain.</param>
    public ReadOnlySpan<char> Restore(
        ReadOnlySpan<char> normal,
        ReadOnlySpan<char> line,
        Stretch surface,
        ReadOnlySpan<TextEdit> forms)
    {
        _restored.Clear();
        int read = surface.Start;
        foreach (var (start, end, plain) in forms)
        {
            // In 国國 it is the second 国 that was typed otherwise.
            int at = IndexOf(normal, plain, skipped: line[read..start].Count(plain));
            if (at < 0)
            {
                // An edit reached into the plain form, and so cannot be trusted.
                return line[surface.Start..surface.End];
            }

            _restored.AddRange(normal[..at]);
            _restored.AddRange(line[start..end]);
            normal = normal[(at + plain.Length)..];
            read = end;
        }

        _restored.AddRange(normal);
        return CollectionsMarshal.AsSpan(_restored);
    }

    private static int IndexOf(ReadOnlySpan<char> text, string value, int skipped)
    {
        for (int at = 0; text[at..].IndexOf(value) is >= 0 and int ahead; at += ahead + value.Length)
        {
            if (skipped-- == 0)
            {
                return at + ahead;
            }
        }

        return -1;
    }
}
