namespace Kuzure.Cli.Formats;

/// <summary>The sequences that set a terminal's colours.</summary>
internal static class Colors
{
    public static ReadOnlySpan<byte> Red => "\e[31m"u8;

    public static ReadOnlySpan<byte> Green => "\e[32m"u8;

    public static ReadOnlySpan<byte> BoldGreen => "\e[1;32m"u8;

    public static ReadOnlySpan<byte> Dim => "\e[2m"u8;

    public static ReadOnlySpan<byte> Reset => "\e[0m"u8;
}
