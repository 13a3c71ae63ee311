using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Cli;

/// <summary>The usual help, followed by the command's examples.</summary>
internal sealed class Examples(HelpAction help) : SynchronousCommandLineAction
{
    public static ConditionalWeakTable<Command, string[]> ByCommand { get; } = [];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        help.Invoke(parseResult);
        if (ByCommand.TryGetValue(parseResult.CommandResult.Command, out string[]? examples))
        {
            TextWriter output = parseResult.InvocationConfiguration.Output;
            output.WriteLine("Examples:");
            foreach (string example in examples)
                output.WriteLine($"  antmst {example}");
        }
        return ExitCode.Done;
    }
}
