namespace Kuzure;

/// <summary>How normal forms are found.</summary>
public enum Method
{
    /// <summary>Words, tags and normal forms are chosen together, on one lattice.</summary>
    Joint,

    /// <summary>A character CRF rewrites the text, and the result is analysed.</summary>
    Crf,

    /// <summary>The CRF makes the edits that it is sure of, and the lattice decides the rest.</summary>
    Both,

    /// <summary>The spellings that the model was taught are replaced, and the lattice decides the rest.</summary>
    Taught,

    /// <summary>
    /// For an imported MeCab dictionary: the built-in model mends the text, and the dictionary analyses the result.
    /// </summary>
    BuiltIn,

    /// <summary>
    /// Patterns learned from <see cref="Joint"/> decide each word in one pass. It is faster, and mends less.
    /// </summary>
    Fast,
}
