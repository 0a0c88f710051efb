namespace Kuzure.Text;

/// <summary>Replaces the characters from <paramref name="Start"/> up to <paramref name="End"/>; an insertion if they are equal.</summary>
internal readonly record struct TextEdit(int Start, int End, string Replacement);
