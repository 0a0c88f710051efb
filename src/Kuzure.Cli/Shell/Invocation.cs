using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Runtime.CompilerServices;
using System.Text;

namespace Kuzure.Cli.Shell;

/// <summary>Runs a command, and turns whatever goes wrong into one line and an exit status.</summary>
internal static class Invocation
{
    public const int Done = 0, BadInput = 1, BadUsage = 2;
    private const int BrokenPipe = 32;

    private static readonly ConditionalWeakTable<Command, string[]> Examples = [];

    /// <summary>Adds command lines to the end of a command's help.</summary>
    public static Command WithExamples(this Command command, params string[] examples)
    {
        Examples.AddOrUpdate(command, examples);
        return command;
    }

    public static int Run(Command root, string[] args, Terminal terminal)
    {
        // A file's name may start with @.
        var noResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var result = root.Parse(args.Length == 0 ? ["--help"] : args, noResponseFiles);
        try
        {
            try
            {
                return Invoke(result, terminal);
            }
            finally
            {
                terminal.Output.Flush();
            }
        }
        catch (Exception e)
        {
            bool isWrapped = e is AggregateException or TypeInitializationException;
            return Report(isWrapped ? e.InnerException ?? e : e, result, terminal);
        }
    }

    private static int Invoke(ParseResult result, Terminal terminal)
    {
        bool isHelp = result.Action is HelpAction;
        if (!isHelp && UsageError(result) is { } error)
        {
            throw new UsageException(error);
        }

        int status = result.Invoke(terminal);
        if (isHelp && Examples.TryGetValue(result.CommandResult.Command, out string[]? examples))
        {
            terminal.Output.WriteLine($"Examples:\n  {string.Join("\n  ", examples)}");
        }

        return status;
    }

    private static string? UsageError(ParseResult result)
    {
        if (UnknownOption(result) is { } option)
        {
            return $"unknown option {option}";
        }

        if (result.Action is not ParseErrorAction)
        {
            return null;
        }

        var command = result.CommandResult.Command;
        if (command.Action is not null || command.Subcommands.Count == 0)
        {
            return result.Errors[0].Message.TrimEnd('.');
        }

        var choices = command.Subcommands.Where(choice => !choice.Hidden).Select(choice => choice.Name);
        string problem = result.UnmatchedTokens is [var word, ..]
            ? $"unknown command '{word}'"
            : "a command is missing";
        return $"{problem}; choose from {string.Join(", ", choices)}";
    }

    // The parser takes a mistyped option for a file's name.
    private static string? UnknownOption(ParseResult result)
    {
        if (result.Tokens.Any(token => token.Type == TokenType.DoubleDash))
        {
            return null;
        }

        return result.CommandResult.Children
            .OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens, (_, token) => token.Value)
            .Concat(result.UnmatchedTokens)
            .FirstOrDefault(word => word is ['-', _, ..]);
    }

    private static int Report(Exception e, ParseResult result, Terminal terminal)
    {
        if (e is IOException { HResult: BrokenPipe })
        {
            return Done;
        }

        bool canReplace = result.CommandResult.Command.Options.Any(option => option.Name == "--replace-invalid");
        terminal.Say(e switch
        {
            UsageException => $"{e.Message} (see {Path(result.CommandResult)} --help)",
            KuzureException { InnerException: DecoderFallbackException } when canReplace =>
                $"{e.Message}; name the encoding with --encoding, or go on with --replace-invalid",
            KuzureException or IOException or UnauthorizedAccessException => e.Message,
            OutOfMemoryException => "out of memory",
            OperationCanceledException => "interrupted",
            _ when Environment.GetEnvironmentVariable("KUZURE_DEBUG") is not null => e.ToString(),
            _ => $"internal error: {e.Message} ({e.GetType().Name}; KUZURE_DEBUG=1 shows where)",
        });
        return e is UsageException ? BadUsage : BadInput;
    }

    private static string Path(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{Path(parent)} {command.Command.Name}" : "kuzure";
}
