using System.CommandLine;
using AntMstVrp.Colony;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Maps;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>The files that <c>solve</c> writes. All are checked before the search, so that no run is lost at its end.</summary>
internal sealed class SolveOutputs
{
    // The tree takes quadratic time.
    private const int MostCustomersWithTree = 10_000;

    private readonly Option<string[]> routes = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "Write the routes: a table if FILE ends in .csv, else a CVRPLIB solution. May be repeated",
    };

    private readonly Option<string> plot = new("--plot") { HelpName = "FILE", Description = "Draw the routes, as .svg or .png" };
    private readonly Option<bool> tree = new("--plot-tree") { Description = "Also draw the spanning tree, each branch in its own colour" };

    public void AddTo(Command command) => command.AddAll(routes, plot, tree);

    public bool KeepsRoutes(ParseResult parsed) => parsed.GetValue(routes) is [_, ..];

    /// <summary>Loads the instance, and fails if an output could not be written for it.</summary>
    public FoundInstance LoadChecked(string name, InstanceFlags reading, ParseResult parsed, Terminal terminal)
    {
        CheckPaths(parsed, name, reading.Read(parsed, terminal).MatrixPath);
        FoundInstance found = reading.Load(name, parsed, terminal);
        CheckPlot(parsed, found.Instance);
        return found;
    }

    public void WriteRoutes(ParseResult parsed, Instance instance, Solution solution, double cost)
    {
        foreach (string path in parsed.GetValue(routes) ?? [])
        {
            if (path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
                RoutesFile.Write(path, instance, solution);
            else
                SolutionFile.Write(path, solution, cost);
        }
    }

    public void WritePlot(ParseResult parsed, Instance instance, Solution solution)
    {
        if (parsed.GetValue(plot) is { } path)
            RouteMap.Write(path, instance, solution, parsed.GetValue(tree) ? SpanningTree.Of(instance) : null);
    }

    private void CheckPaths(ParseResult parsed, params string?[] inputs)
    {
        if (parsed.GetValue(tree) && parsed.GetValue(plot) is null)
            throw new ArgumentException("--plot-tree needs --plot FILE");
        List<string> taken = [.. inputs.Where(File.Exists).Select(path => Resolve(path!))];
        foreach (string path in (parsed.GetValue(routes) ?? []).Append(parsed.GetValue(plot)).OfType<string>())
        {
            if (path.StartsWith("--", StringComparison.Ordinal))
                throw new ArgumentException($"a file name is missing before {path}");
            AtomicFile.EnsureWritable(path);
            if (taken.Contains(Resolve(path), OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase))
                throw new ArgumentException($"cannot write {path}: it is an input or another output of this run");
            taken.Add(Resolve(path));
        }
    }

    private void CheckPlot(ParseResult parsed, Instance instance)
    {
        if (parsed.GetValue(plot) is { } path)
            RouteMap.Require(path, instance);
        if (parsed.GetValue(tree) && instance.CustomerCount > MostCustomersWithTree)
            throw new ArgumentException(Invariant($"--plot-tree is for up to {MostCustomersWithTree:N0} customers, and {instance.Name} has {instance.CustomerCount:N0}"));
    }

    private static string Resolve(string path) => (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);
}
