using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments;

/// <summary>
/// A colony with a user's rules. It is logged as that user's solver, since the tool could not run it again.
/// </summary>
internal sealed class HookedColony : ISolverAdapter
{
    private readonly BuiltInSolver colony, unobserved;

    private HookedColony(VariantSpec spec, ColonyRules rules, string? version)
    {
        colony = new BuiltInSolver(spec);
        // An observer should see only the runs that count, and so no warm-up.
        ColonyOptions silent = spec.Options.Colony with { Rules = rules with { Observe = null } };
        unobserved = new BuiltInSolver(spec with { Options = spec.Options with { Colony = silent } });
        OrderedDictionary<string, string> parameters = new(colony.Variant.Parameters);
        List<string> builds = [colony.Variant.Fingerprint!];
        foreach ((string hook, Delegate rule) in HooksOf(rules))
        {
            parameters[hook] = "own";
            if (version is not null)
                continue;
            builds.Add(BuildFingerprint.Of(hook, rule));
            foreach ((string name, string value) in SolverSettings.CapturedBy(rule))
                parameters[$"{hook}.{name}"] = value;
        }
        if (version is not null)
            builds.Add(BuildFingerprint.OfVersion(version));
        Variant = colony.Variant with
        {
            Algorithm = Variant.Custom,
            Parameters = parameters,
            Fingerprint = Fingerprint.Join(builds),
        };
    }

    public Variant Variant { get; }

    /// <summary>Without rules, a colony is one of our own variants.</summary>
    public static ISolverAdapter For(NamedColony named, Limits limits)
    {
        var options = new SolveOptions { Algorithm = Algorithm.AcoMst, Colony = named.Options };
        options.ValidateLimits();
        var spec = new VariantSpec(named.Name, options, limits);
        return named.Options.Rules is { } rules ? new HookedColony(spec, rules, named.Version) : new BuiltInSolver(spec);
    }

    public void Admit(LoadedInstance loaded) => colony.Admit(loaded);

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation)
    {
        using IDisposable unguarded = FileGuard.Suspend();
        try
        {
            unobserved.WarmUp(loaded, cancellation);
        }
        catch (ColonyRuleException)
        {
            // Its runs will fail in the same way, and say so.
        }
    }

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
    {
        using IDisposable unguarded = FileGuard.Suspend();
        try
        {
            return colony.Run(loaded, seed, cancellation) with { Algorithm = Variant.Custom };
        }
        catch (ColonyRuleException error)
        {
            cancellation.ThrowIfCancellationRequested();
            return RunRecord.Blank(loaded, Variant, seed).Failed(RunStatus.Crash, error.Message);
        }
    }

    private static IEnumerable<(string Hook, Delegate Rule)> HooksOf(ColonyRules rules)
    {
        (string, Delegate?)[] hooks =
        [
            (nameof(rules.UpdatePheromone), rules.UpdatePheromone), (nameof(rules.UpdateWeights), rules.UpdateWeights),
            (nameof(rules.Score), rules.Score), (nameof(rules.Transition), rules.Transition),
            (nameof(rules.LocalSearch), rules.LocalSearch), (nameof(rules.Observe), rules.Observe),
        ];
        return hooks.Where(hook => hook.Item2 is not null)!;
    }
}
