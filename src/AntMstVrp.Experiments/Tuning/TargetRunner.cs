using System.Globalization;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>One run that irace asks for.</summary>
internal static class TargetRunner
{
    /// <summary>Added to irace's seeds, so that the winner is tested on none that it was tuned on.</summary>
    private const long SeedOffset = 1L << 32;

    /// <summary>
    /// The cost of a run without a solution. It ranks last, whereas Inf would reject the candidate for good.
    /// </summary>
    private const string Failure = "1e300";

    /// <summary>The cost, as irace reads it.</summary>
    /// <param name="variant">The algorithm with its limits.</param>
    /// <param name="arguments">
    /// irace's: the numbers of the candidate and of the instance, a seed, a file and the settings.
    /// </param>
    /// <param name="folder">Where costs are saved.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="ArgumentException">The arguments are wrong.</exception>
    public static string Run(string variant, string[] arguments, TuningFolder folder, CancellationToken cancellation)
    {
        if (arguments is not [_, _, var seedText, var path, .. var values]
            || !int.TryParse(seedText, CultureInfo.InvariantCulture, out int drawn))
        {
            throw new ExperimentException("irace's arguments are CANDIDATE INSTANCE-NUMBER SEED FILE NAME=VALUE...");
        }
        VariantSpec spec = With(VariantSpec.Parse(variant, new Limits()), values.Select(TuningRange.SettingOf));
        var solver = new BuiltInSolver(spec);
        long seed = SeedOffset + drawn;
        return folder.CostOf(Invariant($"{spec.Text()} on {path} with seed {seed} by {solver.Variant.Fingerprint}"), () =>
        {
            Instance instance = InstanceCopy.Read(folder.PathOf(path), allowUnserved: false);
            var loaded = new LoadedInstance(new FoundInstance(instance, path, null, null), instance.Name);
            if (spec.Limits.IsTimed)
                SolverWarmUp.Run([(solver, loaded)], cancellation);
            return solver.Run(loaded, seed, cancellation).Cost is { } cost ? RealRange.Format(cost) : Failure;
        });
    }

    public static VariantSpec With(VariantSpec spec, IEnumerable<Setting> settings) =>
        settings.Aggregate(spec, (changed, setting) => changed.With(setting.Name, setting.Value));
}
