using System.Runtime.InteropServices;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.Tests.External;

public sealed class BatchFileTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("-0.5", "-0.5")]
    [InlineData(@"C:\a\b.vrp", @"C:\a\b.vrp")]
    [InlineData("", "\"\"")]
    [InlineData("a&b|c>d^e", "\"a&b|c>d^e\"")]
    [InlineData("--seed=1,2", "\"--seed=1,2\"")]
    [InlineData(@"C:\a b\", "\"C:\\a b\\\\\"")]
    public void A_word_is_quoted_unless_it_is_plain(string word, string quoted) =>
        Assert.Equal($"/d /v:off /s /c \"\"my solver.cmd\" {quoted}\"", BatchFile.ShellArguments("my solver.cmd", [word]));

    [Theory]
    [InlineData("%PATH%")]
    [InlineData("a\"&echo")]
    [InlineData("a\nb")]
    public void A_word_that_no_quotes_protect_is_refused(string word) =>
        Assert.Contains(word, Assert.Throws<ExperimentException>(() => BatchFile.ShellArguments("a.cmd", ["1", word])).Message);

    [Theory]
    [InlineData("R&D.vrp", true)]
    [InlineData("100%.vrp", true)]
    [InlineData("two wörds.vrp", false)]
    public void A_script_gets_a_copy_of_a_file_whose_name_it_might_act_on(string name, bool isCopied)
    {
        string path = temp.Write(name, Bundled.Text("uniform-50.vrp"));
        Assert.SkipUnless(BatchFile.IsInert(temp.Root), "The temporary folder's own name is such a one.");
        using var files = new RunFiles(
            new FoundInstance(InstanceFile.Read(path), path, null, null), new ExternalCommand("x"), isForCmd: true);
        Assert.Equal(isCopied, files.Instance != path);
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(files.Instance));
    }

    [Fact]
    public void Words_reach_a_script_as_text()
    {
        ProcessOutcome outcome = Run("echo [%1] [%2] [%3]", "a&echo b", "x=1", "7");
        Assert.Equal("[\"a&echo b\"] [\"x=1\"] [7]", outcome.Output.Trim());
    }

    [Fact]
    public void An_orphan_does_not_outlive_its_run()
    {
        // The orphan holds a file open for as long as it lives.
        temp.Write("orphan.cmd", "@echo off\r\necho started\r\n:again\r\ngoto again\r\n");
        temp.Write("holder.cmd", "@cmd /c orphan.cmd > held\r\n");
        Run("start /b cmd /c holder.cmd\r\n:wait\r\nif not exist held goto wait");
        File.Open(temp["held"], FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
    }

    [Fact]
    public void A_script_is_measured()
    {
        ResourceUsage usage = Run("for /l %%i in (1,1,30000) do set n=%%i").ResourceUsage;
        bool isWine = NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll"), "wine_get_version", out _);
        Assert.SkipWhen(isWine, "Wine keeps no accounts of a job.");
        Assert.True(usage.CpuSeconds > 0);
        Assert.InRange(usage.PeakBytes ?? 0, 100_000, 1_000_000_000);
    }

    private ProcessOutcome Run(string script, params string[] arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsWindows(), "It needs cmd.exe.");
        string path = temp.Write("my script.cmd", $"@echo off\r\ncd /d \"%~dp0\"\r\n{script}\r\n");
        return new ChildProcess(path, arguments) { Timeout = TimeSpan.FromMinutes(1) }.Run(TestContext.Current.CancellationToken);
    }
}
