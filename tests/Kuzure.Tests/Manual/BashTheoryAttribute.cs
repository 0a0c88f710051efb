namespace Kuzure.Tests.Manual;

/// <summary>A theory that types commands into bash, which Windows lacks.</summary>
internal sealed class BashTheoryAttribute : TheoryAttribute
{
    public BashTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs bash." : null;
}
