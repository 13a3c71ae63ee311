using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>
/// Options whose values are checked as they are parsed, before any work. Each is null when not given.
/// </summary>
internal static class Flags
{
    /// <summary>The longest time limit, in seconds: over three years.</summary>
    private const double MaxSeconds = 1e8;

    public static Option<long?> Whole(string name, string help, long min = 1, long max = long.MaxValue)
    {
        string expected = min == long.MinValue ? "a whole number"
            : max >= int.MaxValue ? $"a whole number of at least {min}"
            : $"a whole number from {min} to {max}";
        return Checked<long>(name, "N", help, expected, text =>
        {
            bool isWhole = long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value);
            return isWhole && value >= min && value <= max ? value : null;
        });
    }

    public static Option<double?> Number(
        string name, string helpName, string help, string expected, Func<double, bool> isValid) =>
        Checked<double>(name, helpName, help, expected,
            text => ParseNumber(text) is { } value && isValid(value) ? value : null);

    public static Option<double?> Seconds(string name, string help) =>
        Number(name, "SECONDS", help, "a number of seconds above 0 and up to 1e8, such as 2.5",
            value => value is >= 1e-7 and <= MaxSeconds);

    /// <summary>The sign is required, so that a cost cannot be mistaken for a percentage.</summary>
    public static Option<double?> Percent(string name, string help) =>
        Checked<double>(name, "GAP%", help, "a percentage from 0% to 1000%, such as 0.5%",
            text => text is [.. var number, '%'] && ParseNumber(number) is >= 0 and <= 1000 and var gap ? gap : null);

    public static Option<T?> Choice<T>(string name, string help, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = Array.ConvertAll(choices, choice => choice.Word);
        return Checked<T>(name, string.Join('|', words), help, OneOf(words), text => Chosen(text, choices));
    }

    /// <summary>Values parted by commas, each once; none when the option is not given.</summary>
    public static Option<T[]> List<T>(
        string name, string helpName, string help, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = help,
            HelpName = helpName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                string[] texts = result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
                if (Array.Find(texts, text => parse(text) is null) is { } wrong)
                    result.AddError($"{name} must be {expected}, not '{wrong}'");
                return [.. texts.Select(parse).OfType<T>().Distinct()];
            },
        };

    public static Option<T[]> Choices<T>(string name, string help, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = Array.ConvertAll(choices, choice => choice.Word);
        return List(name, string.Join('|', words), help, OneOf(words), text => Chosen(text, choices));
    }

    /// <summary>Any of these words, parted by commas or by repeating the option.</summary>
    public static Option<string[]> Words(string name, string help, string[] words) => new(name)
    {
        Description = help,
        HelpName = string.Join('|', words),
        CustomParser = result =>
        {
            string[] given =
                [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))];
            if (given.Except(words, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } wrong)
                result.AddError($"{name} must be {OneOf(words)}, not '{wrong}'");
            return [.. words.Intersect(given, StringComparer.OrdinalIgnoreCase)];
        },
    };

    /// <summary>A list of whole numbers from 1.</summary>
    public static Option<int[]> Counts(string name, string help, int max) =>
        List<int>(name, "N,...", help, $"a whole number from 1 to {max}", text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 1 && count <= max ? count : null);

    /// <summary>Whether the user gave the option of this name.</summary>
    public static bool Has(this ParseResult parsed, string name) => parsed.GetResult(name) is OptionResult { Implicit: false };

    public static Option<bool> Switch(string name, string help) => new(name) { Description = help };

    public static Option<string> Text(string name, string helpName, string help) =>
        new(name) { HelpName = helpName, Description = help };

    public static Option<string> File(string name, string help) => Text(name, "FILE", help);

    public static Option<string[]> Repeated(string name, string helpName, string help) =>
        new(name) { HelpName = helpName, Description = help };

    /// <summary>
    /// A finite number, or null. A decimal comma is refused: the default parser would read 1,5 as 15.
    /// </summary>
    public static double? ParseNumber(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    public static Option<Rounding?> Rounding(string help) => Choice("--rounding", help, Roundings.Words);

    public static Option<long?> Seed() => Whole("--seed", "Seed of the random numbers [default: 1]", long.MinValue);

    public static void AddAll(this Command command, params ReadOnlySpan<Option> options)
    {
        foreach (Option option in options)
            command.Options.Add(option);
    }

    private static string OneOf(string[] words) => $"one of {string.Join(", ", words)}";

    private static T? Chosen<T>(string text, (string Word, T Value)[] choices)
        where T : struct
    {
        int index = Array.FindIndex(choices, choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? choices[index].Value : null;
    }

    private static Option<T?> Checked<T>(string name, string helpName, string help, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = help,
            HelpName = helpName,
            CustomParser = result =>
            {
                T? value = parse(result.Tokens[0].Value);
                if (value is null)
                    result.AddError($"{name} must be {expected}, not '{result.Tokens[0].Value}'");
                return value;
            },
        };
}
