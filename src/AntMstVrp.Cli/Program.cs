using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

internal static class Program
{
    /// <summary>
    /// Runs a command line and gives its exit code. Bad usage or input ends in one line on standard error.
    /// </summary>
    public static int Run(string[] args, Terminal terminal)
    {
        RootCommand root = new("Plans vehicle routes, and runs experiments on routing solvers.")
        {
            SolveCommand.Create(terminal),
        };
        // Building the other commands would be a noticeable share of a short solve.
        if (args is [TuneCommand.RunnerName, ..])
            root.Add(TuneCommand.CreateRunner(terminal));
        else if (args is not ["solve", ..])
            AddOtherCommands(root, terminal);
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Examples((HelpAction)help.Action!);
        root.WithExamples("solve uniform-100 --plot routes.svg", "solve stops.csv --capacity 40 --output routes.csv", "reproduce");

        var noResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, noResponseFiles);
        if (parsed.Action is ParseErrorAction)
            return terminal.Fail(Usage.Complaint(parsed));
        int code = Invoke(parsed, terminal);
        if (terminal.OutputFault is not { } fault)
            return code;
        terminal.Fail(fault);
        return code == ExitCode.Interrupted ? code : ExitCode.BadInput;
    }

    private static int Invoke(ParseResult parsed, Terminal terminal)
    {
        using IDisposable guarded = FileGuard.Begin(terminal.Cancellation);
        try
        {
            return parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (OperationCanceledException error) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Note(error is InterruptedException ? $"interrupted: {error.Message}" : "interrupted");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (error is VrpFormatException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(error.Message);
        }
        catch (Exception error) when (error.GetBaseException() is OutOfMemoryException)
        {
            return terminal.Fail("there is not enough memory for this input");
        }
    }

    private static void AddOtherCommands(RootCommand root, Terminal terminal)
    {
        root.Add(VerifyCommand.Create(terminal));
        root.Add(ReproduceCommand.Create(terminal));
        root.Add(CompareCommand.Create(terminal));
        root.Add(TuneCommand.Create(terminal));
        root.Add(ProfileCommand.Create(terminal));
        root.Add(ReportCommand.Create(terminal));
        root.Add(DataCommand.Create(terminal));
        root.Add(GenerateCommand.Create(terminal));
    }

    private static int Main(string[] args)
    {
        using var interruption = new Interruption();
        return Run(args, Terminal.OfProcess(Interruption.Token));
    }
}
