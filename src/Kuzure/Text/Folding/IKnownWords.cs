namespace Kuzure.Text.Folding;

/// <summary>What folding asks of the dictionaries, where a character may be right as it stands.</summary>
internal interface IKnownWords
{
    /// <summary>The length of the longest word in a text that takes in all of a stretch, or 0.</summary>
    int LongestOver(ReadOnlySpan<char> text, int start, int end);

    /// <summary>Whether a character is part of a user's word.</summary>
    bool IsInUserWord(ReadOnlySpan<char> text, int at);
}
