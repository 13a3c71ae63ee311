using System.Diagnostics;
using System.Text.Json;

namespace AntMstVrp.Cli.Tests;

/// <summary>One call of the tool, and what it printed.</summary>
internal sealed record ToolRun(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public static string Case(string name) => Repository.PathOf($"tests/cases/{name}");

    public static ToolRun Of(params string[] args) => Of(args, isInteractive: false, CancellationToken.None);

    public static ToolRun Of(string[] args, bool isInteractive, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int exit = Program.Run(args, new Terminal(output, error, isInteractive, cancellation));
        return new ToolRun(exit, output.ToString(), error.ToString());
    }

    /// <summary>Runs the tool as a process of its own, with one more environment variable.</summary>
    public static ToolRun InProcessWith(string variable, string value, params string[] args)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Program).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [variable] = value },
        };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd(), error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output, error);
    }

    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (Exit, Out));
        Assert.Contains(cause, Assert.Single(Error.TrimEnd().Split('\n')));
    }
}
