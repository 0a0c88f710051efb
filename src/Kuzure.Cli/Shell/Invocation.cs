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
        var result = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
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
            return Report(e is AggregateException or TypeInitializationException ? e.InnerException ?? e : e, result, terminal);
        }
    }

    private static int Invoke(ParseResult result, Terminal terminal)
    {
        if (result.Action is not HelpAction && UsageError(result) is { } error)
        {
            throw new UsageException(error);
        }

        int status = result.Invoke(terminal);
        if (result.Action is HelpAction && Examples.TryGetValue(result.CommandResult.Command, out string[]? examples))
        {
            terminal.Output.WriteLine($"Examples:\n  {string.Join("\n  ", examples)}");
        }

        return status;
    }

    private static string? UsageError(ParseResult result)
    {
        // The parser takes a mistyped option for a file's name.
        var loose = result.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value);
        if (!result.Tokens.Any(token => token.Type == TokenType.DoubleDash) && loose.Concat(result.UnmatchedTokens).FirstOrDefault(word => word is ['-', _, ..]) is { } option)
        {
            return $"unknown option {option}";
        }

        var command = result.CommandResult.Command;
        if (result.Action is ParseErrorAction && command.Action is null && command.Subcommands.Count > 0)
        {
            string problem = result.UnmatchedTokens is [var word, ..] ? $"unknown command '{word}'" : "a command is missing";
            return $"{problem}; choose from {string.Join(", ", command.Subcommands.Select(choice => choice.Name))}";
        }

        return result.Action is ParseErrorAction ? result.Errors[0].Message.TrimEnd('.') : null;
    }

    private static int Report(Exception e, ParseResult result, Terminal terminal)
    {
        if (e is IOException { HResult: BrokenPipe })
        {
            return Done;
        }

        terminal.Say(e switch
        {
            UsageException => $"{e.Message} (see {Path(result.CommandResult)} --help)",
            KuzureException { InnerException: DecoderFallbackException } when result.CommandResult.Command.Options.Any(option => option.Name == "--replace-invalid") =>
                $"{e.Message}; name the encoding with --encoding, or go on with --replace-invalid",
            KuzureException or IOException or UnauthorizedAccessException => e.Message,
            OutOfMemoryException => "out of memory",
            OperationCanceledException => "interrupted",
            _ when Environment.GetEnvironmentVariable("KUZURE_DEBUG") is not null => e.ToString(),
            _ => $"internal error: {e.Message} ({e.GetType().Name}; KUZURE_DEBUG=1 shows where)",
        });
        return e is UsageException ? BadUsage : BadInput;
    }

    private static string Path(CommandResult command) => command.Parent is CommandResult parent ? $"{Path(parent)} {command.Command.Name}" : "kuzure";
}
