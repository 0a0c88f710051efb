namespace Kuzure.Native;

// The types of kuzure.h, which documents them. Their layouts are kept for good.
internal enum Status
{
    Ok,
    BadArgument,
    BadFile,
    NoMemory,
    Fault,
}

internal unsafe struct CString
{
    public byte* Data;
    public nuint Length;
}

internal unsafe struct CPos
{
    public byte* Tag, SubTag, ConjugationType, ConjugationForm;
}

internal unsafe struct CToken
{
    public CString Surface, Lemma, Key, Reading, Normal;
    public nuint Start, End;
    public CPos* Pos;
    public nuint Unknown;
}

internal unsafe struct CTokens
{
    public CToken* Items;
    public nuint Count;
    public nuint* TextEnds;
    public nuint TextCount;
}
