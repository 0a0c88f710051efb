using System.CommandLine;
using System.Globalization;
using System.Text.Json;

namespace Kuzure.Cli.Shell;

/// <summary>Kinds of option whose bad values get a message that says what is allowed.</summary>
internal static class Options
{
    /// <summary>An option that takes a member of an enum, spelled as in <c>user-dict</c>. Its value is null if it is not given.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = Array.ConvertAll(Enum.GetNames<T>(), JsonNamingPolicy.KebabCaseLower.ConvertName);
        var option = Parsed<T?>(name, string.Join('|', words), description, $"one of {string.Join(", ", words)}",
            word => Array.IndexOf(words, word.ToLowerInvariant()) is >= 0 and var at ? Enum.GetValues<T>()[at] : null);
        option.CompletionSources.Add(words);
        return option;
    }

    /// <summary>An option that takes a whole number from 1 to <paramref name="most"/>. Its value is null if it is not given.</summary>
    public static Option<int?> Count(string name, string description, int most) =>
        Parsed<int?>(name, "N", description, $"a number from 1 to {most}",
            word => int.TryParse(word, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= most ? count : null);

    /// <summary>An option whose value <paramref name="parse"/> gives, or refuses with null.</summary>
    public static Option<T?> Parsed<T>(string name, string helpName, string description, string allowed, Func<string, T?> parse) => new(name)
    {
        Description = description,
        HelpName = helpName,
        CustomParser = argument =>
        {
            string word = argument.Tokens[0].Value;
            var value = parse(word);
            if (value is null)
            {
                argument.AddError($"{name} must be {allowed}, not '{word}'");
            }

            return value;
        },
    };
}
