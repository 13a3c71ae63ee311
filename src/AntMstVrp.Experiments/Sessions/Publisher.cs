using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// The way from stored runs to their report: it checks them again, writes the tables, and says what is amiss.
/// </summary>
internal sealed class Publisher(InstanceSearch search, IProgressListener listener, CancellationToken cancellation)
{
    /// <summary>Reference costs to put in place of the stored ones.</summary>
    public ReferenceTable? References { get; init; }

    /// <summary>Whether each figure is written as PDF too.</summary>
    public bool WithPdf { get; init; }

    /// <summary>Joins folders into <paramref name="output"/>, and reports on all that it then holds.</summary>
    /// <returns>Its runs as they are logged, and their instances that are at hand, by hash.</returns>
    /// <exception cref="ExperimentException">
    /// A folder is damaged or conflicts with another; nothing is written then.
    /// </exception>
    public (Experiment Stored, Dictionary<string, FoundInstance> AtHand) Join(
        IReadOnlyList<string> folders, string output, Revision revision, string? baseline, IReadOnlyList<string>? by = null)
    {
        // The output is read twice, and its warnings would be too.
        HashSet<string> said = [];
        bool isSource = folders.Any(folder => FullPath(folder) == FullPath(output));
        IReadOnlyList<string> sources = FolderReader.IsStarted(output) && !isSource ? [output, .. folders] : folders;
        Experiment joined = FolderReader.Read(sources, WarnOnce, revision);

        // One study written to a new place is cut down to the given instances. A merge must lose no run.
        if (sources is [_] && !isSource && search.Given is [_, ..])
            joined = Only(search.Select(joined.Plan, cancellation), joined);
        if (References is not null)
            joined = new Experiment(References.ApplyTo(joined.Plan), joined.Records, joined.Maps);
        if (baseline is not null)
            Plan.RequireLabel(baseline, joined.Plan.Variants);
        Grouping.RequirePair((joined.Plan with { Baseline = baseline ?? joined.Plan.Baseline, By = by }).Comparison());
        Dictionary<string, FoundInstance> atHand = search.Find(joined.Plan, [.. folders, output], [], cancellation);
        Report.RequireNoInputIn(output, joined.Plan);

        Revision checkedAlready = revision with { Mix = [.. joined.Plan.Variants.Select(variant => variant.Label)] };
        using var target = ExperimentFolder.Open(output, joined.Plan, checkedAlready, WarnOnce);
        target.Add(joined);
        if (!isSource || folders.Count > 1)
        {
            var instances = joined.Plan.Instances.Select(entry => atHand.GetValueOrDefault(entry.Hash));
            KeptInstances.Add(output, instances.OfType<FoundInstance>(), WarnOnce);
        }
        Experiment all = target.Experiment;
        Plan shown = all.Plan with { Baseline = baseline ?? all.Plan.Baseline, By = by ?? all.Plan.By };
        Write(new Experiment(shown, all.Records, all.Maps), output, atHand);
        return (all, atHand);

        void WarnOnce(string text)
        {
            if (said.Add(text))
                listener.Warn(text);
        }
    }

    /// <summary>Reports on an open folder, and gives the experiment as the report shows it.</summary>
    public Experiment Publish(ExperimentFolder folder, IEnumerable<FoundInstance> atHand) =>
        Write(folder.Experiment, folder.Location, search.Find(folder.Plan, [folder.Location], atHand, cancellation));

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private Experiment Only(PlanInstance[] instances, Experiment whole)
    {
        if (instances.Length == whole.Plan.Instances.Count)
            return whole;
        listener.Note($"Reporting on {instances.Length} of the study's {whole.Plan.Instances.Count} instances");
        HashSet<string> names = [.. instances.Select(entry => entry.Name)];
        return new Experiment(
            whole.Plan with { Set = null, Instances = instances },
            whole.Records.Where(run => names.Contains(run.Instance)),
            whole.Maps.Where(map => names.Contains(map.Key)).ToDictionary());
    }

    private Experiment Write(Experiment stored, string folder, Dictionary<string, FoundInstance> atHand)
    {
        Experiment experiment = LogAudit.Of(stored, atHand, cancellation);
        Report.Write(experiment, folder, listener.Results, withPdf: WithPdf, cancellation: cancellation);
        foreach (string caveat in experiment.Caveats)
            listener.Warn(caveat);
        if (experiment.Unchecked.Count > 0)
        {
            listener.Warn($"the routes on {Phrases.List(experiment.Unchecked)} were not checked again, "
                + "because the instances are not at hand; "
                + "give 'antmst report' their --data-dir or --instances, and the options that they were read with");
        }
        if (experiment.Missing.Count > 0)
        {
            string missing = Phrases.List(experiment.Missing.Select(key => key.ToString()));
            listener.Warn($"{Phrases.Count(experiment.Missing.Count, "run is", "runs are")} missing: {missing}");
        }
        if (experiment.Plan.Kind == ExperimentKind.Reproduce)
            listener.Results.WriteLine(SafeText.Terminal(Path.Combine(folder, Report.PageName)));
        else
            listener.Note($"The runs, the tables and {Report.PageName} are in {folder}");
        return experiment;
    }
}
