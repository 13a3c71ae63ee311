using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>What is tuned, on what and for how long, and the texts that say it to irace 3.5 and 4.</summary>
/// <param name="Spec">The algorithm, with its limits and the values that the winner must beat.</param>
/// <param name="Ranges">The parameters to tune.</param>
/// <param name="Instances">The instances to tune on.</param>
internal sealed record Scenario(VariantSpec Spec, TuningRange[] Ranges, IReadOnlyList<LoadedInstance> Instances)
{
    public const string ScenarioFile = "scenario.txt";
    public const string ParametersFile = "parameters.txt";
    public const string InstancesFile = "instances.txt";
    public const string StartFile = "configurations.txt";

    public static readonly string RunnerFile = OperatingSystem.IsWindows() ? "target-runner.bat" : "target-runner";

    private readonly Conditions conditions = new(Spec, Ranges);

    /// <summary>The most runs that irace may ask for.</summary>
    public required int Budget { get; init; }

    /// <summary>The seed of irace's own choices.</summary>
    public required int Seed { get; init; }

    /// <summary>The words that start this tool and name the command that does one run.</summary>
    public required IReadOnlyList<string> RunCommand { get; init; }

    public static string PathOf(LoadedInstance loaded) => $"instances/{InstanceCopy.NameOf(loaded.Instance)}";

    public string ScenarioText() => Lines(
        "# 'antmst tune' writes this file anew each time.",
        $"# The code of {Spec.Entry.Name} is {SourceFingerprint.Of(Spec.Entry)}.",
        "execDir = \"./\"",
        $"targetRunner = \"./{RunnerFile}\"",
        $"parameterFile = \"./{ParametersFile}\"",
        StartText() is null ? null : $"configurationsFile = \"./{StartFile}\"",
        "trainInstancesDir = \"\"",
        $"trainInstancesFile = \"./{InstancesFile}\"",
        "logFile = \"./irace.Rdata\"",
        Invariant($"maxExperiments = {Budget}"),
        Invariant($"seed = {Seed}"),
        "# Friedman's test uses ranks, so instances with large costs weigh no more than others.",
        "testType = \"F-test\"");

    public string ParametersText() => Lines(
    [
        $"# {Spec.Text()}",
        .. from range in Ranges
           let condition = conditions.Of(range)
           select $"{range.Identifier} \"{range.Switch}\" {range.InIrace}{(condition is null ? "" : $" | {condition}")}",
    ]);

    public string InstancesText() => Lines([.. Instances.Select(PathOf)]);

    /// <summary>The present values, as a first candidate; null when the ranges do not hold them.</summary>
    public string? StartText()
    {
        OrderedDictionary<string, string> values = Spec.Entry.ValuesIn(Spec.Options);
        string?[] cells =
            [.. Ranges.Select(range => conditions.Holds(range, values) ? range.ToIrace(values[range.Name]) : "NA")];
        return cells.Contains(null)
            ? null
            : Lines(string.Join(' ', Ranges.Select(range => range.Identifier)), string.Join(' ', cells));
    }

    public string RunnerText()
    {
        string[] words = [.. RunCommand, Spec.Text()];
        if (!OperatingSystem.IsWindows())
            return Lines("#!/bin/sh", $"exec {CommandText.Join(words)} \"$@\"");
        BatchFile.RequireQuotable(words);
        return $"@{string.Join(' ', words.Select(word => $"\"{word}\""))} %*\r\n";
    }

    private static string Lines(params string?[] lines) =>
        string.Concat(lines.OfType<string>().Select(line => line + "\n"));
}
