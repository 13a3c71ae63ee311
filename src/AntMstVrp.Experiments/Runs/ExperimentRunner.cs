using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>Does the runs of a plan.</summary>
internal sealed class ExperimentRunner(Plan plan, IReadOnlyList<Subject> subjects, IReadOnlyList<IContestant> contestants)
{
    public Plan Plan => plan;

    public IReadOnlyList<Subject> Subjects => subjects;

    /// <summary>The coordinates of the instances that have any.</summary>
    public Dictionary<string, NodeMap> Maps() => subjects
        .Where(subject => !subject.Instance.Coordinates.IsEmpty)
        .ToDictionary(subject => subject.Entry.Name, subject => NodeMap.Of(subject.Instance));

    /// <summary>Fails now for what would otherwise fail in the middle of the experiment.</summary>
    /// <exception cref="ArgumentException">
    /// The plan is faulty, a solver cannot take an instance, or a timed one wants more threads than there are cores.
    /// </exception>
    public void Check(int cores)
    {
        if (plan.Fault() is { } fault)
            throw new ExperimentException(fault);
        foreach (IContestant contestant in contestants)
        {
            Variant variant = contestant.Variant;
            if (variant.Limits.IsTimed && variant.Threads > cores)
            {
                throw new ExperimentException(
                    $"{variant.Label} asks for {variant.Threads} threads, but timed runs get no more than the cores: {cores}");
            }
            foreach (Subject subject in subjects)
                contestant.Admit(subject);
        }
    }

    /// <summary>
    /// Does <paramref name="keys"/>, giving each record to <paramref name="finished"/>, one at a time. A cancelled run
    /// gives none.
    /// </summary>
    public void Run(IEnumerable<RunKey> keys, int cores, Action<RunRecord> finished, CancellationToken cancellation)
    {
        Dictionary<string, Subject> subjectNamed = subjects.ToDictionary(subject => subject.Entry.Name);
        Dictionary<string, IContestant> contestantNamed = contestants.ToDictionary(contestant => contestant.Variant.Label);

        // Wide runs go first, and long before short, so that the runs left at the end fill the cores evenly.
        IEnumerable<Job> jobs = keys
            .Select(key => new Job(subjectNamed[key.Instance], contestantNamed[key.Variant], key.Run))
            .OrderBy(job => job.Run)
            .ThenByDescending(job => job.Variant.Threads)
            .ThenByDescending(job => job.Variant.Limits.SecondsFor(job.Subject.Entry.Customers) ?? 0)
            .ThenByDescending(job => job.Subject.Entry.Customers);

        var gate = new Lock();
        new Scheduler<Job>(jobs, job => Math.Min(job.Variant.Threads, cores), cores).Run(
            (job, stop) =>
            {
                RunRecord record = Stamped(job.Contestant.Run(job.Subject, plan.SeedOf(job.Run), stop), job);
                lock (gate)
                    finished(record);
            },
            cancellation);
    }

    private RunRecord Stamped(RunRecord record, Job job) => record with
    {
        FormatVersion = Versions.Format,
        Status = record.IsLate ? RunStatus.Late : record.Status,
        Instance = job.Subject.Entry.Name,
        InstanceHash = job.Subject.Entry.Hash,
        BestKnown = job.Subject.Entry.Reference?.Cost,
        Variant = job.Variant.Label,
        Parameters = job.Variant.Parameters,
        Run = job.Run,
        PlanId = plan.Id,
        Fingerprint = job.Variant.Fingerprint,
        ProductVersion = Versions.Product,
        Machine = Machine.Current,
    };

    private sealed record Job(Subject Subject, IContestant Contestant, int Run)
    {
        public Variant Variant => Contestant.Variant;
    }
}
