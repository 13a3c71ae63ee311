using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>What becomes of a folder's stored runs when a plan is run in it. Working this out writes nothing.</summary>
internal sealed class Extension
{
    private readonly PlanUnion union;
    private readonly Adoption adoption;
    private readonly HashSet<RunKey> done;
    private readonly List<string> warnings = [];

    /// <exception cref="ExperimentException">The plan conflicts with what is stored.</exception>
    public Extension(string path, Experiment stored, Plan wanted, Revision revision)
    {
        Dictionary<string, Variant> replacing = wanted.Variants.Where(variant => revision.Replace.Contains(variant.Label))
            .ToDictionary(variant => variant.Label);
        HashSet<string> leaving = [.. stored.Plan.Variants.Where(Leaves).Select(variant => variant.Label)];
        ILookup<bool, RunRecord> byStaleness = stored.Records.ToLookup(IsStale);
        Kept = [.. byStaleness[false]];
        done = [.. Kept.Select(record => record.Key)];
        HashSet<string> affected = [.. leaving, .. byStaleness[true].Select(record => record.Key.Variant)];
        if (affected.Count > 0)
            SetAside = new Experiment(stored.Plan.Only(affected.Contains), byStaleness[true]);

        try
        {
            Plan revised = stored.Plan.Only(label => !revision.Drop.Contains(label));
            union = new PlanUnion(revised with { Variants = [.. revised.Variants.Select(Revised)] }, wanted);
            ILookup<string?, RunRecord> byLabel = Kept.ToLookup(record => record.Variant);
            foreach (Variant variant in wanted.Variants.Where(variant => !revision.Mix.Contains(variant.Label)))
                CheckBuild(variant, byLabel[union.LabelOf(variant.Label)]);
        }
        catch (PlanConflictException conflict)
        {
            throw new ExperimentException($"{path} holds another plan ({conflict.Message}); {Remedy(conflict)}");
        }
        adoption = new Adoption(union);
        Plan = Updated(SetAside is null ? union.Plan : union.Plan.After(wanted), wanted).Sealed();
        if (Plan.Fault() is { } fault)
            throw new ExperimentException(fault);
        warnings.AddRange(union.Relabelled.Select(label => $"{label.Key} is already in {path} as {label.Value}, and keeps that name"));

        bool Leaves(Variant old) =>
            revision.Drop.Contains(old.Label)
            || (replacing.TryGetValue(old.Label, out Variant? today) && Difference.Between(old, today) is not null);

        bool IsStale(RunRecord record) => leaving.Contains(record.Key.Variant)
            || (replacing.TryGetValue(record.Key.Variant, out Variant? today) && !Builds.IsOf(record, today.Fingerprint));

        Variant Revised(Variant old) => !replacing.TryGetValue(old.Label, out Variant? today) ? old
            : leaving.Contains(old.Label) ? today
            : old with { Fingerprint = today.Fingerprint };
    }

    /// <summary>The folder's plan from now on.</summary>
    public Plan Plan { get; }

    /// <summary>The stored runs that still count.</summary>
    public IReadOnlyList<RunRecord> Kept { get; }

    /// <summary>
    /// The stored runs that no longer count, with their plan; null when nothing is replaced or dropped.
    /// </summary>
    public Experiment? SetAside { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Whether a run of the wanted plan is among those kept.</summary>
    public bool Has(RunKey wanted) => done.Contains(KeyOf(wanted));

    /// <summary>The folder's key for a run of the wanted plan.</summary>
    public RunKey KeyOf(RunKey wanted) => union.KeyOf(wanted);

    /// <summary>The folder's name for an instance of the wanted plan.</summary>
    public string NameOf(string instance) => union.NameOf(instance);

    /// <summary>A record of the wanted plan, as the folder logs it.</summary>
    public RunRecord Adopt(RunRecord record) => adoption.Of(record);

    private static string Remedy(PlanConflictException conflict) => conflict switch
    {
        { Label: null } => "choose another --output",
        { IsOfCode: false } => $"give the new solver another label, or add --replace {conflict.Label} to set the old runs aside",
        _ => $"add --replace {conflict.Label} to set the old runs aside, give the new solver another label, "
            + $"or add --mix {conflict.Label} if the change cannot matter",
    };

    private void CheckBuild(Variant variant, IEnumerable<RunRecord> kept)
    {
        if (variant.Fingerprint is not { } today)
            return;
        string label = union.LabelOf(variant.Label)!;
        HashSet<string> known = Builds.Of(kept);
        Builds.RequireNoNewMixture(label, known, [today]);
        if (known.Count == 0 && kept.Any(Builds.IsOfUnknownCode))
        {
            warnings.Add($"the stored runs of {label} are of an earlier release, which left no fingerprint of today's kind, "
                + $"so it may have changed since; they are kept, and --replace {label} would do them again");
        }
    }

    // Today's command has the last word on what does not decide a run: the reference costs, the baseline and the
    // groups.
    private Plan Updated(Plan plan, Plan wanted)
    {
        ILookup<string, Reference?> references =
            wanted.Instances.ToLookup(instance => NameOf(instance.Name), instance => instance.Reference);
        return plan with
        {
            Baseline = union.LabelOf(wanted.Baseline),
            By = wanted.By,
            Instances = [.. plan.Instances.Select(Referenced)],
        };

        PlanInstance Referenced(PlanInstance instance) =>
            instance with { Reference = references[instance.Name].FirstOrDefault() ?? instance.Reference };
    }
}
