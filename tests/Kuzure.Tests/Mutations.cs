namespace Kuzure.Tests;

/// <summary>The fuzz tests' mutator.</summary>
internal static class Mutations
{
    private static ReadOnlySpan<byte> Telling => ",\"\n\r\t -09*#\0"u8;

    /// <summary>A copy with a few bytes changed, or stretches dropped or repeated.</summary>
    public static byte[] Of(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (int changes = 1 + random.Next(3); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(bytes.Count), length = Math.Min(1 + random.Next(9), bytes.Count - at);
            switch (random.Next(4))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.Insert(at, Telling[random.Next(Telling.Length)]); break;
                case 2: bytes.RemoveRange(at, length); break;
                default: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
            }
        }

        return [.. bytes];
    }
}
