using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// Gives a study's instances their reference costs: the user's table, else the catalogue, else a solution beside the
/// file.
/// </summary>
internal static class UserReferences
{
    /// <exception cref="ExperimentException">The table does not fit the instances.</exception>
    public static List<LoadedInstance> Apply(List<LoadedInstance> instances, ReferenceTable? table, Action<string> warn)
    {
        table?.Require(
            instances.ConvertAll(loaded => loaded.Entry), instances.Exists(loaded => Listed(loaded) is not null));
        List<LoadedInstance> all = instances.ConvertAll(loaded =>
            (Listed(loaded) ?? (loaded.Entry.Reference is null ? Beside(loaded, warn) : null)) is { } reference
                ? new(loaded.Source with { Reference = reference }, loaded.Entry.Name)
                : loaded);
        string[] lacking = [.. all.Where(loaded => loaded.Entry.Reference is null).Select(loaded => loaded.Entry.Name)];
        if (table is not null && lacking.Length > 0)
            warn($"{table.Location} does not list {Phrases.List(lacking)}");
        return all;

        Reference? Listed(LoadedInstance loaded) => table?.Find(loaded.Entry.Name, loaded.Source.Path);
    }

    /// <summary>The checker's price of <c>NAME.sol</c>, if it is feasible for the instance as it was read.</summary>
    private static Reference? Beside(LoadedInstance loaded, Action<string> warn)
    {
        string? path = Path.ChangeExtension(loaded.Source.Path, ".sol");
        if (!File.Exists(path) || loaded.Entry.FewestVehicles || loaded.Entry.AllowUnserved)
            return null;
        try
        {
            SolutionFile file = SolutionFile.Read(path);
            Verdict verdict = loaded.Check(file.Solution);
            if (!verdict.IsFeasible)
            {
                warn($"{path} is not used as a reference, since it is infeasible: {verdict.Faults[0]}");
                return null;
            }
            if (file.ScaleOf(loaded.Instance, verdict) is null)
            {
                warn($"{path} states a cost of {SafeText.Cost(file.StatedCost!.Value)}, but the reference is "
                    + $"what its routes cost here, {SafeText.Cost(verdict.Cost)}; check --rounding");
            }
            return verdict.Cost > 0 ? new(verdict.Cost, ReferenceKind.Given, file.Solution.Routes.Length) : null;
        }
        catch (Exception error) when (error is VrpFormatException or IOException or UnauthorizedAccessException)
        {
            warn($"{error.Message}; it is not used as a reference");
            return null;
        }
    }
}
