namespace Kuzure.IO;

/// <summary>The names by which users choose among an enum's members: their own, in lower case.</summary>
internal static class EnumNames<T>
    where T : struct, Enum
{
    private static readonly T[] Values = Enum.GetValues<T>();

    public static string[] All { get; } = Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());

    public static T? Find(string name) => Array.IndexOf(All, name) is >= 0 and int index ? Values[index] : null;
}
