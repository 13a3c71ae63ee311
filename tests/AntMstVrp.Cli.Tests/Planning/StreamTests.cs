using System.Diagnostics;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>Links, redirections and standard streams, through a real shell.</summary>
public sealed class StreamTests : IDisposable
{
    private readonly TempFolder folder = new();

    public StreamTests()
    {
        File.Copy(ToolRun.Case("planner/clean.csv"), folder["c.csv"]);
        File.Copy(ToolRun.Case("planner/t.vrp"), folder["t.vrp"]);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("ln -s . here; solve c.csv --capacity 10 --output here/c.csv")]
    [InlineData("ln -s c.csv link.csv; solve link.csv --capacity 10 --output c.csv")]
    [InlineData("mkdir -p a/b; ln -s a/b deep; ln -s ../../c.csv a/b/up.csv; solve c.csv --capacity 10 --output deep/up.csv")]
    [InlineData("solve t.vrp --fleet c.csv --output ./c.csv")]
    public void No_way_to_an_input_lets_an_output_replace_it(string script)
    {
        Shell(script).AssertRefused("it is an input");
        Assert.Equal(File.ReadAllText(ToolRun.Case("planner/clean.csv")), File.ReadAllText(folder["c.csv"]));
    }

    [Fact]
    public void A_redirected_log_keeps_what_it_had()
    {
        Assert.Equal(0, Shell("echo earlier > log; solve t.vrp --output /dev/stdout >> log").Exit);
        Assert.Matches(@"^earlier\n(Route #\d: [\d ]+\n)+Cost \d+\nInstance ", File.ReadAllText(folder["log"]));
    }

    [Fact]
    public void A_dash_is_standard_input_and_output()
    {
        ToolRun run = Shell("cat c.csv | solve - --capacity 10 --output -");
        Assert.Matches(@"^(Route #\d: [\d ]+\n){2}Cost 44.954\n$", run.Out);
        Assert.Contains("depot 'Depot' and 4 stops", run.Error);
        Assert.False(File.Exists(folder["-"]));
    }

    [Theory]
    [InlineData(">&-", "standard output is closed")]
    [InlineData("> /dev/full", "standard output failed (No space left on device")]
    public void Routes_that_cannot_be_printed_go_to_standard_error(string redirection, string cause)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It needs /dev/full.");
        ToolRun run = Shell($"solve t.vrp {redirection}");
        Assert.Equal(2, run.Exit);
        Assert.Contains("Route #1", run.Error);
        Assert.Contains(cause, run.Error.TrimEnd().Split('\n')[^1]);
    }

    [Fact]
    public void A_study_writes_its_files_though_standard_output_is_full()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It needs /dev/full.");
        ToolRun run = Shell("""
            "$HOST" "$TOOL" compare --instances t.vrp --algorithms savings,sweep --runs 2 --output d > /dev/full
            """);
        Assert.Equal(2, run.Exit);
        Assert.Contains("standard output failed", run.Error);
        Assert.All(["d/comparison.csv", "d/report.html"], name => Assert.True(File.Exists(folder[name])));
    }

    // The runtime itself needs a large file unless it may write to code.
    [Theory]
    [InlineData("solve uniform-200 --iterations 1 -o u.xlsx", "u.xlsx")]
    [InlineData("compare --instances uniform-50 --algorithms tuned --iterations 1 --runs 25 --output d", "runs.jsonl")]
    public void A_limit_on_file_size_names_the_file(string command, string file)
    {
        ToolRun run = Shell($"""trap "" XFSZ; ulimit -f 12; DOTNET_EnableWriteXorExecute=0 "$HOST" "$TOOL" {command}""");
        Assert.Equal(2, run.Exit);
        Assert.Contains($"{file}: it is larger than the file system or the limit on file size allows", run.Error);
    }

    // Opening the pipe for writing returns once the tool reads it, and so has its handlers.
    [Theory]
    [InlineData("TERM", "pipe")]
    [InlineData("HUP", "c.csv --matrix pipe")]
    public void A_signal_ends_the_wait_for_a_silent_pipe(string signal, string input)
    {
        ToolRun run = Shell($"""
            mkfifo pipe
            timeout -s KILL 60 "$HOST" "$TOOL" solve {input} --capacity 10 & tool=$!
            exec 3> pipe; kill -{signal} $tool; wait $tool
            """);
        Assert.Equal((130, "interrupted\n"), (run.Exit, run.Error));
    }

    // The pipe takes no more than 64 KB until the tool reads it.
    [Fact]
    public void A_signal_ends_the_wait_for_standard_input()
    {
        ToolRun run = Shell("""
            mkfifo pipe
            timeout -s KILL 60 "$HOST" "$TOOL" solve - --capacity 10 < pipe & tool=$!
            exec 3> pipe; seq 100000 >&3; kill -TERM $tool; wait $tool
            """);
        Assert.Equal((130, "interrupted\n"), (run.Exit, run.Error));
    }

    [Fact]
    public void A_closed_error_stream_does_not_cost_the_routes() =>
        Assert.Contains("Route #1", Shell("solve t.vrp --output r.pdf 2>&- > /dev/null; cat r.pdf").Out);

    [Fact]
    public void A_file_is_what_its_name_promises_or_a_warning_says_otherwise()
    {
        ToolRun run = ToolRun.Of("solve", folder["t.vrp"], "--iterations", "5", "-o", folder["r.xlsx"], "-o", folder["r.ods"]);
        Assert.Equal("PK"u8.ToArray(), File.ReadAllBytes(folder["r.xlsx"])[..2]);
        Assert.Contains("r.ods will hold a CVRPLIB solution", run.Error);
        ToolRun.Of("solve", folder["t.vrp"], "-o", folder["r.geojson"]).AssertRefused("needs latitudes and longitudes");
    }

    private ToolRun Shell(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs a POSIX shell.");
        const string Solve = """solve() { "$HOST" "$TOOL" solve "$@" --iterations 5 --threads 1; }; """;
        var start = new ProcessStartInfo("sh", ["-c", Solve + script])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOST"] = Tool.Native is null ? Tool.Portable[0] : "env", ["TOOL"] = Tool.Words[^1] },
        };
        using Process process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd(), error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new ToolRun(process.ExitCode, output, error);
    }
}
