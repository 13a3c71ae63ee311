using System.Reflection;
using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Fingerprints;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AntMstVrp.Experiments.Tests.Fingerprints;

public sealed class FingerprintTests : IDisposable
{
    private const string Source = "class Root { double Solve() => 0.25; }";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void The_colony_still_finds_the_routes_of_the_release() => Assert.True(ColonyProbe.IsAsReleased);

    [Fact]
    public void A_users_class_is_told_from_a_changed_build_and_not_from_a_repeated_one()
    {
        Assert.Equal(FingerprintOf(Source), FingerprintOf(Source));
        Assert.NotEqual(FingerprintOf(Source), FingerprintOf(Source.Replace("0.25", "0.26", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_algorithm_is_known_by_its_folders_and_its_defaults()
    {
        AlgorithmEntry colony = AlgorithmTable.Of(Algorithm.AcoMst);
        AlgorithmEntry[] changed =
        [
            colony,
            colony with { Sources = ["Colony"] },
            colony with { DefaultIterations = 201 },
            colony with { Defaults = colony.Defaults with { Colony = new() { Beta = 3 } } },
        ];
        Assert.Distinct(changed.Select(SourceFingerprint.Compute));
    }

    [Theory]
    [InlineData("python3", "-u {script}", "script", true)]
    [InlineData("sh", "-c 'cd . && ruby {script} --fast'", "script", true)]
    [InlineData("java", "-jar {script}", "solver.jar", true)]
    [InlineData("solver", "--settings={script}", "tuning.yaml", true)]
    [InlineData("solver", "{script}", "calls.log", false)]
    public void A_commands_scripts_count_and_its_logs_do_not(string program, string arguments, string file, bool counts)
    {
        string path = temp.Write(file, "one");
        var files = new SolverFiles(temp.Write(program, "program"), Processes.CommandText.Split(arguments.Replace("{script}", path, StringComparison.Ordinal)), []);
        temp.Write(file, "another");
        Assert.Equal(counts ? file : null, files.Changes());
    }

    private static string FingerprintOf(string source)
    {
        string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        string[] libraries = ["System.Private.CoreLib.dll", "System.Runtime.dll", "System.Console.dll"];
        var compilation = CSharpCompilation.Create(
            "solver",
            [CSharpSyntaxTree.ParseText(source)],
            libraries.Select(library => MetadataReference.CreateFromFile(Path.Combine(runtime, library))),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, deterministic: true));
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        return BuildFingerprint.Of(Assembly.Load(image.ToArray()).GetType("Root"));
    }
}
