using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Experiments.Tests.Store;

/// <summary>A tiny plan with made-up records, for tests of the bookkeeping.</summary>
internal static class SmallStudy
{
    public static Plan Plan(int instances = 2, int variants = 2, int runs = 3) => new Plan
    {
        Kind = ExperimentKind.Compare,
        Command = "antmst compare",
        Runs = runs,
        Seed = 1,
        Limits = new Limits(),
        Instances = [.. Enumerable.Range(1, instances).Select(i => new PlanInstance { Name = $"i{i}", Hash = $"{i}", Customers = 2, Rounding = Rounding.Exact })],
        Variants = [.. Enumerable.Range(1, variants).Select(v => new BuiltInSolver(VariantSpec.Parse($"v{v}=aco:ants={v}", new Limits())).Variant)],
    }.Sealed();

    public static RunRecord Record(Plan plan, RunKey key) => new()
    {
        FormatVersion = Versions.Format,
        Instance = key.Instance,
        InstanceHash = plan.Instances.Single(instance => instance.Name == key.Instance).Hash,
        Algorithm = "aco",
        Variant = key.Variant,
        Run = key.Run,
        Seed = plan.SeedOf(key.Run),
        Rounding = Rounding.Exact,
        Status = RunStatus.Ok,
        Cost = 100.1 + key.Run,
        Seconds = 0.01,
        Threads = 1,
        Routes = [[2, 1]],
        PlanId = plan.Id,
        Trace = [new(0.005, 3, 100.1 + key.Run)],
    };

    public static string Write(string path, Plan plan, IEnumerable<RunKey> keys, Func<RunRecord, RunRecord> change = null)
    {
        using var folder = ExperimentFolder.Open(path, plan);
        foreach (RunRecord record in keys.Select(key => Record(plan, key)))
            folder.Add(change is null ? record : change(record));
        return path;
    }
}
