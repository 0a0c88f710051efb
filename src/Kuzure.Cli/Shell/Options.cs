using System.CommandLine;
using System.Globalization;
using System.Text.Json;

namespace Kuzure.Cli.Shell;

/// <summary>Kinds of option. A bad value gets a message that says what is allowed.</summary>
internal static class Options
{
    /// <summary>An option that takes no value.</summary>
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>An option that takes any text. Its value is null if it is not given.</summary>
    public static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>An option that takes any text, and may be repeated.</summary>
    public static Option<string[]> Texts(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>An option that takes a member of an enum, spelled as in <c>user-dict</c>; null if not given.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = Array.ConvertAll(Enum.GetNames<T>(), JsonNamingPolicy.KebabCaseLower.ConvertName);
        var option = Parsed(name, string.Join('|', words), description, $"one of {string.Join(", ", words)}", Member);
        option.CompletionSources.Add(words);
        return option;

        T? Member(string word)
        {
            int index = Array.IndexOf(words, word.ToLowerInvariant());
            return index >= 0 ? Enum.GetValues<T>()[index] : null;
        }
    }

    /// <summary>An option that takes a whole number from 1 to <paramref name="most"/>; null if not given.</summary>
    public static Option<int?> Count(string name, string description, int most) =>
        Parsed<int?>(name, "N", description, $"a number from 1 to {most}", word =>
            int.TryParse(word, CultureInfo.InvariantCulture, out int n) && n >= 1 && n <= most ? n : null);

    /// <summary>An option whose value <paramref name="parse"/> gives, or refuses with null.</summary>
    public static Option<T?> Parsed<T>(
        string name, string helpName, string description, string allowed, Func<string, T?> parse) => new(name)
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
