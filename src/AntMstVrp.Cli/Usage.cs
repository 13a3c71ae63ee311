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
        string cause = parsed.UnmatchedTokens is [string stray, ..] ? $"'{stray}' is not a known option, command or argument" : parsed.Errors[0].Message.TrimEnd('.');
        return $"{cause} (see 'antmst{path} --help')";
    }
}
