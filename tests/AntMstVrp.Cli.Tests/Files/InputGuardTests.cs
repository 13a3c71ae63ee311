using System.Text.RegularExpressions;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli.Tests.Files;

/// <summary>No command replaces a file that it has read.</summary>
public sealed partial class InputGuardTests : IDisposable
{
    private const string Stops = "name,x,y,demand\nDepot,0,0,0\nA,1,2,3\nB,4,1,2\nC,3,5,1\n";
    private const string Fleet = "name,count,capacity\nvan,3,5\n";
    private const string Matrix = "0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n";
    private const string Routes = "Route #1: 1\nRoute #2: 2\nRoute #3: 3\n";

    // VICTIM is the file that an output leads to.
    private static readonly (string Arguments, string Content)[] Inputs =
    [
        ("VICTIM --capacity 5", Stops),
        ("@stops.csv --fleet VICTIM", Fleet),
        ("@stops.csv --capacity 5 --matrix VICTIM", Matrix),
        ("@stops.csv --capacity 5 --durations VICTIM", Matrix),
    ];

    private readonly TempFolder folder = new();

    public InputGuardTests()
    {
        folder.Write("stops.csv", Stops);
        Directory.CreateDirectory(folder["d"]);
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("solve INPUT --output @d/out.csv", "out.csv")]
    [InlineData("solve INPUT --plot @d/out.svg", "out.svg")]
    [InlineData("profile INPUT --csv @d/out.csv", "out.csv")]
    [InlineData("profile INPUT --chart @d/out.svg", "out.svg")]
    [InlineData("profile INPUT --output @d/out.csv", "out.csv")]
    [InlineData("profile INPUT --plot @d/out.html", "out.html")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d", "comparison.csv")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d", "comparison-effects.csv")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d", "report.html")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d", "runs.jsonl")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d", ".lock")]
    [InlineData("compare --instances INPUT --algorithms tuned --output @d --slurm 2 --dry-run", "comparison.csv")]
    public void An_output_that_leads_to_an_input_is_refused_before_any_work(string command, string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege.");
        string output = folder[$"d/{name}"];
        Directory.CreateSymbolicLink(folder["link"], "d");
        foreach ((string input, string content) in Inputs)
        {
            File.WriteAllText(output, content);
            AssertSpared(command.Replace("INPUT", input), output, content);
            AssertSpared(command.Replace("INPUT", input), folder[$"link/{name}"], content);
            File.Move(output, folder["elsewhere.csv"], overwrite: true);
            File.CreateSymbolicLink(output, "../elsewhere.csv");
            AssertSpared(command.Replace("INPUT", input), folder["elsewhere.csv"], content);
            File.Delete(output);
        }
    }

    [Fact]
    public void An_instance_that_was_found_by_its_name_is_spared() =>
        AssertSpared("profile u --data-dir @d --capacity 5 --csv VICTIM", folder.Write("d/u.csv", Stops), Stops);

    [Fact]
    public void A_reproduction_spares_its_input() => AssertSpared(
        "reproduce --instances VICTIM --capacity 5 --output @d", folder.Write("d/table1.csv", Stops), Stops);

    [Fact]
    public void A_report_spares_the_instances_that_it_checks()
    {
        Assert.Equal(0, Run("compare --instances @stops.csv --capacity 5 --runs 1 --iterations 1 --output @study").Exit);
        string input = folder.Write("d/comparison.csv", Stops);
        AssertSpared("report @study --instances VICTIM --capacity 5 --output @d", input, Stops);
    }

    [Fact]
    public void A_study_may_share_a_folder_with_its_instances()
    {
        folder.Write("d/mine.csv", Stops);
        Assert.Equal(0, Run("compare --instances @d/mine.csv --capacity 5 --runs 1 --iterations 1 --output @d").Exit);
    }

    [Fact]
    public void Only_the_new_routes_may_replace_the_initial_ones()
    {
        string plan = folder.Write("d/plan.sol", Routes);
        AssertSpared("profile @stops.csv --capacity 5 --initial VICTIM --csv VICTIM", plan, Routes);
        Assert.Equal(0, Run($"solve @stops.csv --capacity 5 --iterations 50 --initial {plan} --output {plan}").Exit);
        Assert.Equal(2, SolutionFile.Read(plan).Solution.Routes.Length);

        string stops = folder.Write("d/plan.sol", Stops);
        AssertSpared("solve VICTIM --capacity 5 --initial VICTIM --output VICTIM", stops, Stops);
    }

    [Fact]
    public void Two_outputs_cannot_be_one_file() =>
        Run("profile @stops.csv --capacity 5 --csv @d/a.csv --output @d/../d/a.csv").AssertRefused("another output");

    [Fact]
    public void Any_write_on_any_thread_of_a_command_is_guarded()
    {
        string path = folder["stops.csv"];
        using (FileGuard.Begin(CancellationToken.None))
        {
            InputBytes.Of(path);
            Exception fault = null;
            var writer = new Thread(() => fault = Record.Exception(() => AtomicFile.WriteAllText(path, "")));
            writer.Start();
            writer.Join();
            AtomicFile.Delete(path);
            Assert.Contains("it is an input", fault.Message);
            Assert.Equal(Stops, File.ReadAllText(path));
        }
        AtomicFile.WriteAllText(path, "a program may");
        Assert.Equal("a program may", File.ReadAllText(path));
    }

    [Fact]
    public void No_code_reads_or_writes_a_users_file_past_the_guard()
    {
        // These touch only scratch files, the system's files, the cache, and the files that make up a study.
        string[] exempt =
        [
            "AtomicFile", "ScratchFile", "InputBytes", "RunFiles", "PeerFile", "TuningFolder", "WrittenSolution", "SolverFiles", "SlurmScript", "ProcessState",
            "DownloadCache", "FolderLock", "FolderReader", "RunLog", "Gallery",
        ];
        string[] direct =
        [
            .. from path in Directory.EnumerateFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
               where !path.Split(Path.DirectorySeparatorChar).Contains("obj")
               where DirectAccess().IsMatch(File.ReadAllText(path))
               select Path.GetFileNameWithoutExtension(path),
        ];
        Assert.Contains("AtomicFile", direct);
        Assert.Empty(direct.Except(exempt));
    }

    private ToolRun Run(string command) =>
        ToolRun.Of([.. command.Split(' ').Select(word => word is ['@', .. var name] ? folder[name] : word)]);

    private void AssertSpared(string command, string victim, string content)
    {
        Run(command.Replace("VICTIM", victim)).AssertRefused("it is an input");
        Assert.Equal(content, File.ReadAllText(victim));
        Assert.Single(Directory.GetFileSystemEntries(folder["d"]));
    }

    [GeneratedRegex(@"\bFile\.(Read|Write|Append|Open|Create\(|CreateText|Copy|Move|Replace|Delete)|new FileStream\(")]
    private static partial Regex DirectAccess();
}
