using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Unicode;

namespace Kuzure.Native;

/// <summary>
/// What python/kuzure/_library.py passes: functions of CPython's C API, and its class <c>Token</c>. Taking their
/// addresses as the program runs means that no version of Python is needed to build or to load this library.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct PythonApi
{
    public delegate* unmanaged<byte*, nuint, byte*, nint> DecodeUtf8;
    public delegate* unmanaged<int, char*, nint, nint> NewString;
    public delegate* unmanaged<nuint, nint> NewInteger, NewBoolean, NewTuple, NewList;
    public delegate* unmanaged<nint, nint, nint, int> SetTupleItem, SetListItem;
    public delegate* unmanaged<nint, nint, nint> BorrowItem, GetItem;
    public delegate* unmanaged<nint, void> AddReference, Release;
    public delegate* unmanaged<nint, nint, nint, nint> ConstructTuple;
    public nint TokenClass;
}

/// <summary>
/// Makes the Python package's tokens, which in Python takes as long as the analysis. This is no part of kuzure.h.
/// The caller holds the GIL. An object is a new reference, or 0 when Python has an exception to raise.
/// </summary>
internal readonly unsafe ref struct PythonTokens(PythonApi* python, nint tags)
{
    private const int Strings = 5, Fields = 9, LongestShortString = 64;

    /// <summary>The list of one text's tokens. <paramref name="tags"/> maps a tag's address to its object.</summary>
    [UnmanagedCallersOnly(EntryPoint = "kuzure_python_tokens")]
    public static nint OfText(PythonApi* python, CTokens* tokens, nuint text, nint tags)
    {
        nuint first = text == 0 ? 0 : tokens->TextEnds[text - 1];
        var rows = new ReadOnlySpan<CToken>(tokens->Items + first, (int)(tokens->TextEnds[text] - first));
        return new PythonTokens(python, tags).List(rows);
    }

    private static ReadOnlySpan<byte> Bytes(CString text) => new(text.Data, (int)text.Length);

    private static nuint CodePoints(CString text)
    {
        nuint count = 0;
        foreach (byte unit in Bytes(text))
        {
            bool continuesCharacter = unit is >= 0x80 and < 0xC0;
            count += continuesCharacter ? 0u : 1u;
        }

        return count;
    }

    private nint List(ReadOnlySpan<CToken> rows)
    {
        nint list = python->NewList((nuint)rows.Length);
        nuint offset = 0;
        for (int i = 0; i < rows.Length && list != 0; i++)
        {
            nint token = Token(rows[i], ref offset);
            if (token == 0 || python->SetListItem(list, i, token) != 0)
            {
                python->Release(list);
                return 0;
            }
        }

        return list;
    }

    private nint Token(in CToken row, ref nuint offset)
    {
        Span<nint> fields = stackalloc nint[Fields];
        ReadOnlySpan<CString> strings = [row.Surface, row.Lemma, row.Key, row.Reading, row.Normal];
        for (int i = 0; i < Strings; i++)
        {
            fields[i] = String(strings[i], strings[..i], fields);
        }

        fields[Strings] = python->NewInteger(offset);
        offset += CodePoints(row.Surface);
        fields[Strings + 1] = python->NewInteger(offset);
        fields[Strings + 2] = Tag(row.Pos);
        fields[Strings + 3] = python->NewBoolean(row.Unknown);

        nint arguments = Tuple([Tuple(fields)]);
        nint token = arguments == 0 ? 0 : python->ConstructTuple(python->TokenClass, arguments, 0);
        python->Release(arguments);
        return token;
    }

    // Most of a token's strings are the same, and then share one object.
    private nint String(CString text, scoped ReadOnlySpan<CString> earlier, scoped ReadOnlySpan<nint> objects)
    {
        for (int i = 0; i < earlier.Length; i++)
        {
            if (Bytes(earlier[i]).SequenceEqual(Bytes(text)))
            {
                python->AddReference(objects[i]);
                return objects[i];
            }
        }

        return NewString(text);
    }

    // Python's decoder allocates three times for a Japanese word, and copying its characters only once.
    [SkipLocalsInit]
    private nint NewString(CString text)
    {
        char* chars = stackalloc char[LongestShortString];
        var room = new Span<char>(chars, LongestShortString);
        bool fits = Utf8.ToUtf16(Bytes(text), room, out _, out int length) == OperationStatus.Done;
        return fits && (nuint)length == CodePoints(text)
            ? python->NewString(sizeof(char), chars, length)
            : python->DecodeUtf8(text.Data, text.Length, null);
    }

    private nint Tag(CPos* address)
    {
        nint key = python->NewInteger((nuint)address);
        if (key == 0)
        {
            return 0;
        }

        // The slower call lets the dictionary add a tag that it lacks.
        nint tag = python->BorrowItem(tags, key);
        python->AddReference(tag);
        tag = tag != 0 ? tag : python->GetItem(tags, key);
        python->Release(key);
        return tag;
    }

    // Takes over the items' references, even if it fails.
    private nint Tuple(scoped ReadOnlySpan<nint> items)
    {
        nint tuple = items.Contains(0) ? 0 : python->NewTuple((nuint)items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            if (tuple == 0)
            {
                python->Release(items[i]);
            }
            else
            {
                _ = python->SetTupleItem(tuple, i, items[i]);
            }
        }

        return tuple;
    }
}
