using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Reads logs, and accepts only sound runs of one plan.</summary>
internal sealed class LogCheck(Plan plan)
{
    private readonly Dictionary<string, PlanInstance> instances = plan.Instances.ToDictionary(instance => instance.Name);
    private readonly Dictionary<string, (Variant Variant, string Id)> variants =
        plan.Variants.ToDictionary(variant => variant.Label, variant => (variant, variant.SettingsId()));

    /// <exception cref="ExperimentException">A line is damaged, or belongs to another plan.</exception>
    public List<RunRecord> Read(string path) => RunLog.Read(path).ConvertAll(line =>
        Fault(line.Record) is { } fault ? throw new ExperimentException($"{line.Place}: {fault}; {RunLog.Remedy}") : line.Record);

    private string? Fault(RunRecord record) =>
        !IsPlanned(record) ? $"this run ({record.Key}) belongs to another plan"
        : record.Feasible != record.Cost.HasValue ? "damaged: its status and its cost disagree"
        : !RoutesFit(record, instances[record.Instance]) ? "damaged: its routes do not fit the instance"
        : null;

    private bool IsPlanned(RunRecord record)
    {
        RunKey key = record.Key;
        if (!instances.TryGetValue(key.Instance, out PlanInstance? instance) || !variants.TryGetValue(key.Variant, out var solver))
            return false;
        if (key.Run < 1 || key.Run > plan.RunsOf(solver.Variant) || plan.SeedOf(key.Run) != record.Seed)
            return false;
        return record.FormatVersion == 1
            ? solver.Variant.Format1Plans?.Contains(record.PlanId) == true
            : record.SettingsId == solver.Id && record.InstanceHash == instance.Hash;
    }

    private static bool RoutesFit(RunRecord record, PlanInstance instance)
    {
        int first = instance.Depots ?? 1;
        int last = first + instance.Customers - 1;
        return Array.TrueForAll(record.Routes, route => route is not null && !route.AsSpan().ContainsAnyExceptInRange(first, last))
            && (!record.Feasible || record.RouteVehicles is null || record.RouteVehicles.Length == record.Routes.Length);
    }
}
