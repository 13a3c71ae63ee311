using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AntMstVrp.Experiments.Tests.Docs;

/// <summary>
/// Each <c>csharp</c> block of the manual is compiled against the public API, as a new console project would be, and
/// run in a folder that holds <c>town.vrp</c> and <c>stops.csv</c>. A <c>text</c> block right after it is its output.
/// </summary>
public partial class ExampleTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks;";

    private static readonly string[] Library =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "*.dll")
            .Where(file => Regex.IsMatch(Path.GetFileName(file), @"^(AntMstVrp(?!.*Tests)|Community|System|MathNet|OxyPlot)")),
    ];

    private static readonly MetadataReference[] References =
    [
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll")
            .Where(file => !file.Contains("Native", StringComparison.Ordinal)).Concat(Library).Select(file => MetadataReference.CreateFromFile(file)),
    ];

    public static TheoryData<string, int> Examples { get; } = new(
        from folder in new[] { ".", "docs", "src/AntMstVrp" }
        from path in Directory.GetFiles(Repository.PathOf(folder), "*.md")
        from index in Enumerable.Range(0, Block().Count(File.ReadAllText(path)))
        select (Path.GetRelativePath(Repository.Root, path), index));

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_compiles_and_runs_as_shown(string page, int index)
    {
        Match block = Block().Matches(File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n"))[index];
        using var folder = new TempFolder();
        Compile(block.Groups["code"].Value, folder["example.dll"]);
        foreach (string file in Library)
            File.Copy(file, folder[Path.GetFileName(file)]);
        File.Copy(Path.Combine(AppContext.BaseDirectory, "AntMstVrp.Experiments.Tests.runtimeconfig.json"), folder["example.runtimeconfig.json"]);
        File.Copy(Repository.PathOf("data/bundled/uniform-50.vrp"), folder["town.vrp"]);
        folder.Write("stops.csv", "name,x,y,demand\nDepot,0,0,0\nBakery,3,4,4\nSchool,3,0,5\nMill,-5,0,7\n");

        string output = await Run(folder.Root);
        if (block.Groups["output"].Success)
            Assert.Equal(block.Groups["output"].Value, output.ReplaceLineEndings("\n"));
    }

    private static void Compile(string code, string path)
    {
        var options = new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable);
        var compilation = CSharpCompilation.Create("example", [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)], References, options);
        Assert.DoesNotContain(compilation.Emit(path).Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    private static async Task<string> Run(string folder)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = Process.Start(new ProcessStartInfo(dotnet, "example.dll") { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true });
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var killer = deadline.Token.Register(process.Kill);
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, streams[1]);
        return streams[0];
    }

    [GeneratedRegex(@"```(?:csharp|cs|c#)\r?\n(?<code>.*?)```(?:\s*```text\n(?<output>.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex Block();
}
