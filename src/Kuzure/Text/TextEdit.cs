namespace Kuzure.Text;

/// <summary>Replaces the characters from one position up to another; an insertion if the two are equal.</summary>
internal readonly record struct TextEdit(int Start, int End, string Replacement);
