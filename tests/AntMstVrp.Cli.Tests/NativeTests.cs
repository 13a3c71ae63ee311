using System.Runtime.InteropServices;
using AntMstVrp.Cli.Tests.Studies;

namespace AntMstVrp.Cli.Tests;

/// <summary>The native program beside the portable build. They run under .ci/try-native.</summary>
public class NativeTests
{
    public NativeTests() => Assert.SkipWhen(Tool.Native is null, "ANTMST_NATIVE names no native program.");

    [Theory]
    [InlineData("uniform-100", "aco-mst")]
    [InlineData("uniform-100", "aco")]
    [InlineData("uniform-100", "genetic")]
    [InlineData("clustered-150", "tuned")]
    [InlineData("everything-100", "tuned")]
    public void A_seed_gives_the_same_routes_in_both(string instance, string algorithm)
    {
        string[] solve = ["solve", instance, "--algorithm", algorithm, "--iterations", "100", "--seed", "5", "--json"];
        string RoutesOf(string[] tool) => ToolRun.OfProcess([.. tool, .. solve]).Json.GetProperty("routes").ToString();

        Assert.Equal(RoutesOf(Tool.Portable), RoutesOf(Tool.Words));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_study_begun_with_one_resumes_with_the_other(bool beginsNative)
    {
        using var temp = new TempFolder();
        (string[] first, string[] second) = beginsNative ? (Tool.Words, Tool.Portable) : (Tool.Portable, Tool.Words);
        Assert.Equal(0, ToolRun.OfProcess([.. first, .. Study.Small, "--shard", "1/2", "--output", temp["both"]]).Exit);
        ToolRun resumed = ToolRun.OfProcess([.. second, .. Study.Small, "--output", temp["both"]]);
        Assert.Equal(0, resumed.Exit);
        Assert.Contains("6 of 12 runs already done", resumed.Error, StringComparison.Ordinal);

        Study.Succeed([.. Study.Small, "--output", temp["one"]]);
        Assert.Equal(Study.Outcomes(temp["one"]), Study.Outcomes(temp["both"]));
    }

    [Fact]
    public void On_a_processor_that_is_too_old_it_says_so()
    {
        const string Qemu = "/usr/bin/qemu-x86_64";
        Assert.SkipUnless(
            RuntimeInformation.OSArchitecture == Architecture.X64 && File.Exists(Qemu), "It needs QEMU on x64.");
        ToolRun run = ToolRun.OfProcess([Qemu, "-cpu", "core2duo", Tool.Native, "--version"]);
        Assert.Equal(2, run.Exit);
        Assert.Contains("which the processor lacks", run.Error, StringComparison.Ordinal);
    }
}
