using System.CommandLine;
using System.CommandLine.Parsing;

namespace AntMstVrp.Cli;

/// <summary>What a user is told about how to call a command.</summary>
internal static class Usage
{
    /// <summary>Adds command lines, without the tool's name, to the command's help.</summary>
    public static Command WithExamples(this Command command, params string[] examples)
    {
        Examples.ByCommand.AddOrUpdate(command, examples);
        return command;
    }

    /// <summary>One line for a command line that cannot be parsed.</summary>
    public static string Complaint(ParseResult parsed)
    {
        string path = "";
        for (var command = parsed.CommandResult; command.Parent is CommandResult parent; command = parent)
            path = $" {command.Command.Name}{path}";
        // A mistyped option is taken for an argument where one is due, and then the real argument is the one left over.
        string? stray = parsed.UnmatchedTokens.Count == 0 ? null
            : parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value)
                .FirstOrDefault(word => word.StartsWith('-')) ?? parsed.UnmatchedTokens[0];
        string cause = stray is not null ? $"'{stray}' is not a known option, command or argument" : parsed.Errors[0].Message.TrimEnd('.');
        return $"{cause} (see 'antmst{path} --help')";
    }
}
