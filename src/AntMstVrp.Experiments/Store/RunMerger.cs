using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Gathers one plan's runs from any number of logs, keeping one record of each.</summary>
internal sealed class RunMerger(Plan plan)
{
    private readonly HashSet<RunKey> planned = [.. plan.Keys()];
    private readonly Dictionary<string, int> customers = plan.Instances.ToDictionary(instance => instance.Name, instance => instance.Customers);
    private readonly Dictionary<RunKey, (RunRecord Record, string Place)> found = [];

    public IEnumerable<RunRecord> Records => found.Values.Select(entry => entry.Record);

    /// <summary>How many timed or external runs were met again with another outcome, and left out.</summary>
    public int Repeats { get; private set; }

    /// <exception cref="ExperimentException">A run belongs to another plan, or contradicts one seen before.</exception>
    public void AddLog(string path)
    {
        foreach ((RunRecord record, string place) in RunLog.Read(path))
        {
            if (record.PlanId != plan.Id || !planned.Contains(record.Key))
                throw new ExperimentException($"{place}: this run ({record.Key}) belongs to another plan");
            if (record.Feasible != record.Cost.HasValue)
                throw new ExperimentException($"{place}: damaged: its status and its cost disagree");
            if (!VisitsOnlyCustomers(record))
                throw new ExperimentException($"{place}: damaged: its routes do not fit the instance");
            if (!found.TryAdd(record.Key, (record, place)))
                NoteRepeat(record, place);
        }
    }

    private bool VisitsOnlyCustomers(RunRecord record) =>
        Array.TrueForAll(record.Routes, route => route is not null && !route.AsSpan().ContainsAnyExceptInRange(1, customers[record.Instance]));

    // The first record stays, never the better one: picking the better would flatter the solver.
    private void NoteRepeat(RunRecord again, string place)
    {
        (RunRecord first, string firstPlace) = found[again.Key];
        if (first.Status == again.Status && first.Cost == again.Cost)
            return;
        if (again.TimeLimit is null && again.Algorithm != Variant.External)
            throw new ExperimentException($"{place}: {again.Key} should repeat exactly, but has another result in {firstPlace}; remove one of the two lines");
        Repeats++;
    }
}
