namespace Kuzure.Cli.Shell;

/// <summary>A command line that makes no sense. It ends the run with one line and status 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
