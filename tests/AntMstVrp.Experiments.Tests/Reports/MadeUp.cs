using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Experiments.Tests.Reports;

/// <summary>Experiments whose costs a test chooses.</summary>
internal static class MadeUp
{
    public const double Crash = double.NaN, Missing = -1;

    public static PlanInstance Instance(string name, double? reference = 100, string set = null, ReferenceKind kind = ReferenceKind.Optimum) => new()
    {
        Name = name,
        Hash = name,
        Set = set,
        Customers = 2,
        Rounding = Rounding.Exact,
        Reference = reference is { } cost ? new(cost, kind, 2) : null,
    };

    public static PlanInstance[] Instances(int count) => [.. Enumerable.Range(0, count).Select(index => Instance($"i{index}"))];

    /// <summary><paramref name="cost"/> takes the instance, the variant and the run, each from 0.</summary>
    public static Experiment Experiment(
        PlanInstance[] instances, string[] labels, int runs, Func<int, int, int, double> cost, ExperimentKind kind = ExperimentKind.Compare)
    {
        var limits = new Limits { Iterations = 200 };
        var plan = new Plan
        {
            Kind = kind,
            Command = "antmst " + string.Join(' ', labels),
            Runs = runs,
            Seed = 1,
            Limits = limits,
            Instances = instances,
            Variants = [.. labels.Select(label => new Variant { Label = label, Algorithm = label == "aco" ? label : "aco-mst", Threads = 2, Limits = limits, Parameters = new Dictionary<string, string>() })],
        };
        plan = ImpliedRoles.Added(plan);
        IEnumerable<RunRecord> records =
            from instance in instances.Index()
            from label in labels.Index()
            from run in Enumerable.Range(0, runs)
            where cost(instance.Index, label.Index, run) != Missing
            select Record(instance.Item.Name, label.Item, run + 1, cost(instance.Index, label.Index, run));
        return new(plan, records, instances.ToDictionary(instance => instance.Name, _ => new NodeMap([0, 3, 0], [0, 4, 4], Geographic: false)));
    }

    /// <summary>The same experiment with its variants, or its runs, changed.</summary>
    public static Experiment With(this Experiment experiment, Func<Variant, Variant> variant = null, Func<RunRecord, RunRecord> run = null) => new(
        experiment.Plan with { Variants = [.. experiment.Plan.Variants.Select(variant ?? (same => same))] },
        experiment.Records.Select(run ?? (same => same)), experiment.Maps);

    private static RunRecord Record(string instance, string label, int run, double cost)
    {
        bool feasible = !double.IsNaN(cost);
        return new()
        {
            Instance = instance,
            Algorithm = "aco",
            Variant = label,
            Run = run,
            Seed = run,
            Rounding = Rounding.Exact,
            Status = feasible ? RunStatus.Ok : RunStatus.Crash,
            Message = feasible ? null : "exit code 3",
            Cost = feasible ? cost : null,
            Iterations = 200,
            Seconds = 2,
            Threads = 2,
            Routes = feasible ? [[1, 2]] : [],
            Trace = feasible ? [new(0.5, 1, 2 * cost), new(1, 100, cost)] : [],
        };
    }
}
