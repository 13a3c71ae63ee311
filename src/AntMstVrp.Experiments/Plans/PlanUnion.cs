namespace AntMstVrp.Experiments.Plans;

/// <summary>
/// The least plan that holds the runs of two others. A run is known by its instance's data, its solver's settings and
/// its seed. The first plan's runs keep their keys, and <see cref="KeyOf"/> gives those of the second's.
/// </summary>
internal sealed class PlanUnion
{
    private readonly Dictionary<string, string> names = [];
    private readonly Dictionary<string, string> labels = [];
    private readonly HashSet<string> runOnce;
    private readonly int[] runs;

    /// <exception cref="PlanConflictException">The plans use one name for different things.</exception>
    public PlanUnion(Plan first, Plan second)
    {
        long[] seeds = [.. first.AllSeeds().Union(second.AllSeeds())];
        Dictionary<long, int> runOf = seeds.Index().ToDictionary(seed => seed.Item, seed => seed.Index + 1);
        runs = [.. second.AllSeeds().Select(seed => runOf[seed])];
        runOnce = [.. second.Variants.Where(IsRunOnce).Select(variant => variant.Label)];

        Plan joined = first.WithSeeds(seeds) with { Instances = Instances(first, second), Variants = Variants(first, second) };
        joined = joined with
        {
            Kind = second.Kind,
            Variants = [.. joined.Variants.Select(WithRuns)],
            Baseline = first.Baseline ?? LabelOf(second.Baseline),
            By = first.By ?? second.By,
        };
        Plan = first.Kind != second.Kind ? joined.After(second)
            : Covers(first, joined) ? joined
            : Covers(second, joined)
                ? joined with { Command = second.Command, EarlierCommands = second.EarlierCommands, Limits = second.Limits }
            : joined.After(second);
        if (joined.Instances.Count > first.Instances.Count)
            Plan = Plan with { Set = joined.Instances.Count == second.Instances.Count ? second.Set : null };

        bool IsRunOnce(Variant variant) => variant.Role == SolverRole.Heuristic && second.RunsOf(variant) == 1;

        // More runs of some of a reproduction's solvers are no reason to miss runs of the others.
        Variant WithRuns(Variant variant)
        {
            IEnumerable<int> inFirst = first.Variants.Where(each => each.Label == variant.Label).Select(first.RunsOf);
            IEnumerable<int> inSecond =
                from each in second.Variants
                where labels[each.Label] == variant.Label
                from run in Enumerable.Range(1, second.RunsOf(each))
                select RunOf(each.Label, run);
            int last = inFirst.Concat(inSecond).Max();
            return variant with { Runs = variant.Role is not null && last < seeds.Length ? last : null };
        }
    }

    public Plan Plan { get; }

    /// <summary>The solvers of the second plan that the first has under another label.</summary>
    public IEnumerable<KeyValuePair<string, string>> Relabelled => labels.Where(label => label.Key != label.Value);

    public RunKey KeyOf(RunKey second) =>
        new(names[second.Instance], labels[second.Variant], RunOf(second.Variant, second.Run));

    public string NameOf(string instance) => names.GetValueOrDefault(instance, instance);

    public string? LabelOf(string? variant) => variant is null ? null : labels.GetValueOrDefault(variant, variant);

    // The one run of a solver that ignores its seed is the same run in every plan.
    private int RunOf(string label, int run) => runOnce.Contains(label) ? 1 : runs[run - 1];

    private static bool Covers(Plan part, Plan whole) =>
        (part.Runs, part.Instances.Count, part.Variants.Count) == (whole.Runs, whole.Instances.Count, whole.Variants.Count);

    // Known costs only ever fall, or are proven.
    private static Reference? Better(Reference? first, Reference? second) =>
        first is null || second?.Cost < first.Cost || (second?.Cost == first.Cost && second.Kind == ReferenceKind.Optimum) ? second : first;

    // Doing a repeatable run again under another label would only give the same routes.
    private static bool IsSameUnderAnotherLabel(Variant known, Variant added) =>
        added.IsRepeatable && known.Fingerprint == added.Fingerprint && Difference.Between(known, added) is null;

    private List<PlanInstance> Instances(Plan first, Plan second)
    {
        List<PlanInstance> all = [.. first.Instances];
        foreach (PlanInstance added in second.Instances)
        {
            int index = all.FindIndex(known => known.Name == added.Name);
            if (index < 0)
                index = all.FindIndex(0, first.Instances.Count, known => known.Hash == added.Hash);
            if (index < 0)
                all.Add(added);
            else if (Difference.Between(all[index], added) is { } difference)
                throw new PlanConflictException(difference);
            else
                all[index] = Merged(all[index], added);
            names[added.Name] = index < 0 ? added.Name : all[index].Name;
        }
        return all;
    }

    private List<Variant> Variants(Plan first, Plan second)
    {
        List<Variant> all = [.. first.Variants];
        HashSet<string> taken = [.. second.Variants.Select(variant => variant.Label)];
        foreach (Variant added in second.Variants)
        {
            int index = all.FindIndex(known => known.Label == added.Label);
            if (index < 0)
                index = all.FindIndex(known => !taken.Contains(known.Label) && IsSameUnderAnotherLabel(known, added));
            if (index < 0)
                all.Add(added);
            else if (Difference.Between(all[index], added) is { } difference)
                throw new PlanConflictException(difference, added.Label);
            else
                all[index] = Merged(all[index], added);
            labels[added.Label] = index < 0 ? added.Label : all[index].Label;
            taken.Add(labels[added.Label]);
        }
        return all;
    }

    private static PlanInstance Merged(PlanInstance known, PlanInstance added) =>
        known with { Reference = Better(known.Reference, added.Reference), Features = known.Features ?? added.Features };

    private static Variant Merged(Variant known, Variant added) => known with
    {
        Role = known.Role ?? added.Role,
        Compared = (known.Role is null) != (added.Role is null) ? true : known.Compared ?? added.Compared,
        Swept = added.Swept ?? known.Swept,
        SweptFrom = added.SweptFrom ?? known.SweptFrom,
        Format1Plans = added.Format1Plans is null ? known.Format1Plans : [.. (known.Format1Plans ?? []).Union(added.Format1Plans)],
    };
}
