using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>A plan and the runs done so far: everything that tables and reports are made from.</summary>
internal sealed class Experiment
{
    private readonly ILookup<(string Instance, string Variant), RunRecord> cells;
    private readonly HashSet<string> seenImproving;

    /// <summary>Takes at most one record for each run of <paramref name="plan"/>, in any order.</summary>
    public Experiment(Plan plan, IEnumerable<RunRecord> records, IReadOnlyDictionary<string, NodeMap>? maps = null)
    {
        Dictionary<RunKey, RunRecord> done = records.ToDictionary(record => record.Key);
        Plan = plan;
        Records = [.. plan.Keys().Where(done.ContainsKey).Select(key => done[key])];
        Missing = [.. plan.Keys().Where(key => !done.ContainsKey(key))];
        Maps = maps ?? new Dictionary<string, NodeMap>();
        seenImproving = [.. Records.Where(record => record.Trace.Length > 1).Select(record => record.Key.Variant)];
        cells = Records.ToLookup(record => (record.Key.Instance, record.Key.Variant));
    }

    public Plan Plan { get; }

    /// <summary>The finished runs, failed ones included, in the plan's order.</summary>
    public IReadOnlyList<RunRecord> Records { get; }

    /// <summary>The planned runs that have no record.</summary>
    public IReadOnlyList<RunKey> Missing { get; }

    /// <summary>Coordinates by instance name. Any instance may lack them.</summary>
    public IReadOnlyDictionary<string, NodeMap> Maps { get; }

    /// <summary>
    /// The names of the instances that were not at hand, so that their runs' routes were not checked again.
    /// </summary>
    public IReadOnlyList<string> Unchecked { get; init; } = [];

    /// <summary>
    /// What a reader of the results must know, in whole sentences: runs that failed a second check, mixed builds.
    /// </summary>
    public IReadOnlyList<string> Caveats { get; init; } = [];

    /// <summary>The machines that the runs were made on.</summary>
    public IReadOnlyList<Machine> Machines => [.. Records.Select(record => record.Machine).OfType<Machine>().Distinct()];

    /// <summary>The same runs, as far as another plan has them.</summary>
    public Experiment Under(Plan plan) => new(plan, Records, Maps) { Unchecked = Unchecked, Caveats = Caveats };

    /// <summary>
    /// Whether the variant's traces show its progress. Otherwise only each run's last answer is known.
    /// </summary>
    public bool HasCurves(Variant variant) => variant.IsBuiltIn || seenImproving.Contains(variant.Label);

    /// <summary>The finished runs of one variant on one instance, by repetition.</summary>
    public IReadOnlyList<RunRecord> RunsOf(PlanInstance instance, Variant variant) => [.. cells[(instance.Name, variant.Label)]];
}
