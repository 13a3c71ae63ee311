using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Joins experiments, keeping one record of each run.</summary>
internal sealed class RunMerger(Plan plan, Action<string>? warn)
{
    private readonly Dictionary<RunKey, RunRecord> found = [];
    private readonly Dictionary<string, NodeMap> maps = [];
    private readonly List<RunKey> unrepeated = [];
    private int remeasured;

    public Plan Plan { get; private set; } = plan;

    /// <summary>Adds runs of <see cref="Plan"/>.</summary>
    public void Add(IEnumerable<RunRecord> records)
    {
        foreach (RunRecord record in records)
        {
            if (!found.TryAdd(record.Key, record))
                NoteRepeat(record);
        }
    }

    /// <summary>Grows <see cref="Plan"/> by another, and adds that one's runs.</summary>
    /// <exception cref="PlanConflictException">
    /// The plans conflict, or a solver's code differs and it may not be mixed.
    /// </exception>
    public void Add(Plan other, IEnumerable<RunRecord> records, IReadOnlyDictionary<string, NodeMap> more, Func<string, bool> mayMix)
    {
        var union = new PlanUnion(Plan, other);
        RunRecord[] adopted = [.. records.Select(new Adoption(union).Of)];
        ILookup<string?, RunRecord> known = found.Values.ToLookup(record => record.Variant);
        ILookup<string?, RunRecord> added = adopted.ToLookup(record => record.Variant);
        foreach (string label in union.Plan.Variants.Select(variant => variant.Label).Where(label => !mayMix(label)))
            Builds.RequireNoNewMixture(label, Builds.Of(known[label]), Builds.Of(added[label]));
        Plan = union.Plan;
        Add(adopted);
        foreach ((string name, NodeMap map) in more)
            maps.TryAdd(union.NameOf(name), map);
    }

    public Experiment Finish()
    {
        if (remeasured > 0)
        {
            warn?.Invoke($"{remeasured} timed or external runs were done more than once, with different results; "
                + "the first of each is used");
        }
        if (unrepeated.Count > 0)
        {
            warn?.Invoke($"{unrepeated.Count} untimed runs, such as {unrepeated[0]}, were done more than once with different results, "
                + "as happens between builds and between machines whose maths libraries differ; the first of each is used");
        }
        return new Experiment(Plan, found.Values, maps);
    }

    // The first record stays, never the better one: picking the better would flatter the solver.
    private void NoteRepeat(RunRecord again)
    {
        RunRecord first = found[again.Key];
        if (first.Status == again.Status && first.Cost == again.Cost)
            return;
        if (Plan.Variants.First(variant => variant.Label == again.Key.Variant).IsRepeatable)
            unrepeated.Add(again.Key);
        else
            remeasured++;
    }
}
