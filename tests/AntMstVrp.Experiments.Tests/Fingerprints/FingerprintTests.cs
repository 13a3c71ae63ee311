using System.Reflection;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Store;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AntMstVrp.Experiments.Tests.Fingerprints;

public sealed class FingerprintTests : IDisposable
{
    private const string Source = """
        class Unrelated { public static int Runs() { System.Console.WriteLine("runs"); return 5; } }
        class Root { double Solve() => Helper.Step(x => x * 0.25); /* remark */ }
        static class Helper { static int[] Table = { 1, 2, 3, 4 }; public static double Step(System.Func<double, double> f) => f(Table[0]); }
        """;

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void The_colony_still_finds_the_routes_of_the_release() =>
        Assert.Equal(Format1.ColonyFingerprint, SearchFingerprint.Of(Algorithm.AcoMst, isTimed: false));

    [Theory]
    [InlineData("0.25", "0.26", true)]
    [InlineData("Table[0]", "Table[1]", true)]
    [InlineData("3, 4", "3, 5", true)]
    [InlineData("remark", "another remark", false)]
    [InlineData("return 5;", "return int.Parse(\"10\") + new int[] { 7, 8, 9 }.Length;", false)]
    public void Only_an_edit_to_reachable_code_changes_a_fingerprint(string from, string to, bool changes) =>
        Assert.Equal(changes, FingerprintOf(Source) != FingerprintOf(Source.Replace(from, to, StringComparison.Ordinal)));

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
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        return CodeFingerprint.Of(Assembly.Load(image.ToArray()).GetType("Root"));
    }
}
