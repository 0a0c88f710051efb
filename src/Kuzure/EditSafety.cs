namespace Kuzure;

/// <summary>Whether an edit can be made without reading it.</summary>
public enum EditSafety
{
    /// <summary>The two spellings can only be one word there, or the user asked for it.</summary>
    Certain,

    /// <summary>It may be another word, a quotation or a matter of style.</summary>
    Doubtful,

    /// <summary>Made as it is, it would break a link, markup or a verb's form, so it is never made.</summary>
    Manual,
}
