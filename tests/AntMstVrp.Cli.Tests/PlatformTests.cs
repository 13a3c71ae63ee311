using System.Diagnostics;
using AntMstVrp.Cli.Tests.Studies;

namespace AntMstVrp.Cli.Tests;

/// <summary>Where shells, terminals and file systems differ.</summary>
public sealed class PlatformTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("a/*.vrp", "a/1.vrp a/2.vrp")]
    [InlineData("?/1.*", "a/1.sol a/1.vrp b/1.vrp")]
    [InlineData("*/2.vrp", "a/2.vrp")]
    [InlineData("a/*.vr", "a/*.vr")]
    [InlineData("none/*", "none/*")]
    public void Wildcards_expand_as_in_a_shell(string pattern, string expected)
    {
        Directory.CreateDirectory(temp["a"]);
        Directory.CreateDirectory(temp["b"]);
        Array.ForEach(["a/2.vrp", "a/1.vrp", "a/1.sol", "b/1.vrp"], name => temp.Write(name, ""));
        IEnumerable<string> found = Wildcards.Expand(temp[pattern]).Select(path => path[(temp.Root.Length + 1)..].Replace('\\', '/'));
        Assert.Equal(expected, string.Join(' ', found));
    }

    [Fact]
    public void Lists_of_paths_take_wildcards()
    {
        foreach (string name in (string[])["uniform-50", "clustered-75"])
            File.Copy(Repository.PathOf($"data/bundled/{name}.vrp"), temp[$"{name}.vrp"]);
        string[] compare = ["compare", "--instances", temp["*.vrp"], "--algorithms", "savings", "--runs", "1"];
        Study.Succeed([.. compare, "--shard", "1/2", "--output", temp["part1"]]);
        Study.Succeed([.. compare, "--shard", "2/2", "--output", temp["part2"]]);
        Study.Succeed("report", temp["part?"], "--output", temp["all"]);
        Assert.Equal(2, Study.Lines(temp["all"]).Length);
    }

    [Fact]
    public void Closing_the_terminal_interrupts_a_solve_and_saves_every_file()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux() && File.Exists("/usr/bin/script"), "It needs util-linux's script for a terminal.");
        // The shell outlives the hang-up, to pass it on and to note the exit code.
        temp.Write("session", $$"""
            trap 'kill -HUP $tool' HUP
            env --default-signal=HUP {{Tool.Quoted}} solve uniform-200 --time-limit 100 --threads 1 -o a.sol --plot a.svg &
            tool=$!
            wait $tool; trap '' HUP; wait $tool
            echo $? > code.new; mv code.new code
            """);
        using Process terminal = Study.Start(
            temp.Root, "env", "--default-signal=HUP", "TERM=xterm", "SHELL=/bin/sh", "script", "-qfc", "exec sh session", "screen");
        Study.WaitUntil(() => File.Exists(temp["screen"]) && File.ReadAllText(temp["screen"]).Contains("best", StringComparison.OrdinalIgnoreCase));
        terminal.Kill();
        Study.WaitUntil(() => File.Exists(temp["code"]));
        Assert.Equal("130\n", File.ReadAllText(temp["code"]));
        Assert.Equal(0, ToolRun.Of("verify", "uniform-200", temp["a.sol"]).Exit);
        Assert.Contains("</svg>", File.ReadAllText(temp["a.svg"]));
    }

    [Fact]
    public void The_null_device_takes_an_output() =>
        Assert.Equal(0, Solve(OperatingSystem.IsWindows() ? "nul" : "/dev/null").Exit);

    [Fact]
    public void A_name_that_Windows_cannot_hold_is_refused_before_the_search()
    {
        Assert.SkipUnless(OperatingSystem.IsWindows(), "Other systems take such a name.");
        Solve(temp["plan 12:30.csv"]).AssertRefused("a file's name cannot have");
    }

    [Fact]
    public void A_plan_that_is_open_elsewhere_is_refused_before_the_search()
    {
        Assert.SkipUnless(OperatingSystem.IsWindows(), "Other systems replace an open file.");
        using FileStream held = File.Open(temp.Write("plan.csv", "old"), FileMode.Open, FileAccess.Read, FileShare.Read);
        Solve(temp["plan.csv"]).AssertRefused("cannot write");
    }

    private static ToolRun Solve(string output) => ToolRun.Of("solve", "uniform-50", "--iterations", "5", "--output", output);
}
