using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>Does the runs of a plan.</summary>
internal sealed class ExperimentRunner(Plan plan, IReadOnlyList<LoadedInstance> loadedInstances, IReadOnlyList<ISolverAdapter> adapters)
{
    public Plan Plan => plan;

    public IReadOnlyList<LoadedInstance> LoadedInstances => loadedInstances;

    /// <summary>The coordinates of the instances that have any.</summary>
    public Dictionary<string, NodeMap> Maps() => loadedInstances
        .Where(loaded => !loaded.Instance.Coordinates.IsEmpty)
        .ToDictionary(loaded => loaded.Entry.Name, loaded => NodeMap.Of(loaded.Instance));

    /// <summary>Fails now for what would otherwise fail in the middle of the experiment.</summary>
    /// <exception cref="ArgumentException">
    /// The plan is faulty, a solver cannot take an instance, or a timed one wants more threads than there are cores.
    /// </exception>
    public void Check(int cores)
    {
        if (plan.Fault() is { } fault)
            throw new ExperimentException(fault);
        foreach (ISolverAdapter adapter in adapters)
        {
            Variant variant = adapter.Variant;
            if (variant.Limits.IsTimed && variant.Threads > cores)
            {
                throw new ExperimentException(
                    $"{variant.Label} asks for {variant.Threads} threads, but timed runs get no more than the cores: {cores}");
            }
            foreach (LoadedInstance loaded in loadedInstances)
                adapter.Admit(loaded);
        }
    }

    /// <summary>
    /// Does <paramref name="keys"/>, giving each record to <paramref name="finished"/>, one at a time. A cancelled run
    /// gives none.
    /// </summary>
    public void Run(IEnumerable<RunKey> keys, int cores, Action<RunRecord> finished, CancellationToken cancellation)
    {
        Dictionary<string, LoadedInstance> loadedNamed = loadedInstances.ToDictionary(loaded => loaded.Entry.Name);
        Dictionary<string, ISolverAdapter> adapterNamed = adapters.ToDictionary(adapter => adapter.Variant.Label);

        // Wide runs go first, and long before short, so that the runs left at the end fill the cores evenly.
        List<PlannedRun> jobs = keys
            .Select(key => new PlannedRun(loadedNamed[key.Instance], adapterNamed[key.Variant], key.Run))
            .OrderBy(job => job.Run)
            .ThenByDescending(job => job.Variant.Threads)
            .ThenByDescending(job => job.Variant.Limits.SecondsFor(job.LoadedInstance.Entry.Customers) ?? 0)
            .ThenByDescending(job => job.LoadedInstance.Entry.Customers)
            .ToList();

        // A comparison sets its solvers' times side by side, even where iterations end their runs.
        bool comparesTimes = plan is { Kind: ExperimentKind.Compare, Variants.Count: > 1 };
        IEnumerable<PlannedRun> measured = jobs.Where(job => comparesTimes || job.Variant.Limits.IsTimed);
        SolverWarmUp.Run(measured.Select(job => (job.Adapter, job.LoadedInstance)), cancellation);

        var gate = new Lock();
        new Scheduler<PlannedRun>(jobs, job => Math.Min(job.Variant.Threads, cores), cores).Run(
            (job, stop) =>
            {
                RunRecord record = Stamped(job.Adapter.Run(job.LoadedInstance, plan.SeedOf(job.Run), stop), job);
                lock (gate)
                    finished(record);
            },
            cancellation);
    }

    private RunRecord Stamped(RunRecord record, PlannedRun job) => record with
    {
        FormatVersion = Versions.Format,
        Status = record.IsLate ? RunStatus.Late : record.Status,
        Instance = job.LoadedInstance.Entry.Name,
        InstanceHash = job.LoadedInstance.Entry.Hash,
        BestKnown = job.LoadedInstance.Entry.Reference?.Cost,
        Variant = job.Variant.Label,
        Parameters = job.Variant.Parameters,
        Run = job.Run,
        PlanId = plan.Id,
        Fingerprint = job.Variant.Fingerprint,
        ProductVersion = Versions.Product,
        Machine = Machine.Current,
    };

    private sealed record PlannedRun(LoadedInstance LoadedInstance, ISolverAdapter Adapter, int Run)
    {
        public Variant Variant => Adapter.Variant;
    }
}
