using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace AntMstVrp.Cli.Tests;

/// <summary>One call of the tool, and what it printed.</summary>
internal sealed record ToolRun(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public static string Case(string name) => Repository.PathOf($"tests/cases/{name}");

    public static ToolRun Of(params string[] args) => Tool.Native is null
        ? Of(args, isInteractive: false, CancellationToken.None)
        : OfProcess([Tool.Native, .. args]);

    /// <summary>Runs the portable build in this process, which alone can play a terminal or Ctrl+C.</summary>
    public static ToolRun Of(string[] args, bool isInteractive, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int exit = Program.Run(args, new Terminal(output, error, isInteractive, cancellation));
        return new ToolRun(exit, output.ToString(), error.ToString());
    }

    /// <summary>Runs the tool as a process of its own, with one more environment variable.</summary>
    public static ToolRun InProcessWith(string variable, string value, params string[] args) =>
        OfProcess([.. Tool.Words, .. args], (variable, value));

    public static ToolRun OfProcess(string[] words, params (string Name, string Value)[] variables)
    {
        var start =
            new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        foreach ((string name, string value) in variables)
            start.Environment[name] = value;
        using Process process = Process.Start(start);
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output, error.GetAwaiter().GetResult());
    }

    public void AssertRefused(string cause)
    {
        Assert.Equal((2, ""), (Exit, Out));
        Assert.Contains(cause, Assert.Single(Error.TrimEnd().Split('\n')));
    }
}
