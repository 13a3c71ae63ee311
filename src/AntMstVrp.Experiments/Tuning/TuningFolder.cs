using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>
/// The folder that irace works in: its scenario, its log, and the cost of every run that it has asked for.
/// </summary>
internal sealed class TuningFolder(string location)
{
    public const string LogFile = "irace.log";

    private const string CostsFolder = "costs";

    public string Location => location;

    public string PathOf(string name) => Path.Combine(location, name);

    /// <summary>Writes the scenario. A log that was made with another budget, seed or code is removed.</summary>
    /// <exception cref="ExperimentException">The folder holds the tuning of something else.</exception>
    public void Write(Scenario scenario)
    {
        bool isUsed = Directory.Exists(location) && Directory.EnumerateFileSystemEntries(location).Any();
        string? other =
            isUsed && Read(Scenario.ParametersFile) != scenario.ParametersText() ? "algorithm, limits or ranges"
            : Read(Scenario.InstancesFile) is { } listed && listed != scenario.InstancesText() ? "instances"
            : null;
        if (other is not null)
            throw new ExperimentException($"{location} holds a tuning with other {other}; choose another --output");

        Directory.CreateDirectory(location);
        Write(Scenario.ParametersFile, scenario.ParametersText());
        Directory.CreateDirectory(PathOf("instances"));
        foreach (LoadedInstance loaded in scenario.Instances.Where(loaded => !File.Exists(PathOf(Scenario.PathOf(loaded)))))
            InstanceCopy.Write(PathOf(Scenario.PathOf(loaded)), loaded.Instance);
        Write(Scenario.InstancesFile, scenario.InstancesText());
        if (scenario.StartText() is { } start)
            Write(Scenario.StartFile, start);
        if (Read(Scenario.ScenarioFile) != scenario.ScenarioText())
            AtomicFile.Delete(PathOf(LogFile));
        Write(Scenario.ScenarioFile, scenario.ScenarioText());
        Write(Irace.ScriptFile, Irace.Script);
        Write(Scenario.RunnerFile, scenario.RunnerText());
        if (!OperatingSystem.IsWindows())
        {
            string runner = PathOf(Scenario.RunnerFile);
            File.SetUnixFileMode(runner, File.GetUnixFileMode(runner) | UnixFileMode.UserExecute);
        }
    }

    /// <summary>Null when there is no such file.</summary>
    public string? Read(string name) => File.Exists(PathOf(name)) ? File.ReadAllText(PathOf(name)) : null;

    public void Write(string name, string text) => AtomicFile.WriteAllText(PathOf(name), text);

    /// <summary>
    /// The cost of a run, which is done only if it is not saved. With the same seed irace asks for the same runs again,
    /// so an interrupted tuning soon gets to where it was.
    /// </summary>
    public string CostOf(string run, Func<string> evaluate)
    {
        string name = Path.Combine(CostsFolder, $"{Digest.Of(run)}.txt");
        if (Read(name)?.Split('\n') is [var saved, var cost, ""] && saved == run)
            return cost;
        cost = evaluate();
        Directory.CreateDirectory(PathOf(CostsFolder));
        Write(name, $"{run}\n{cost}\n");
        return cost;
    }
}
