using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>An instance, where it came from and what is known of it.</summary>
/// <param name="Instance">The problem.</param>
/// <param name="Path">Its file; null for a bundled instance.</param>
/// <param name="Set">Its set in the catalogue; null for a user's own.</param>
/// <param name="Reference">Its reference cost, only for the same data, rounding and constraints.</param>
internal sealed record FoundInstance(Instance Instance, string? Path, string? Set, Reference? Reference)
{
    /// <summary>
    /// Whether the reference is the least cost only among the plans with its number of vehicles, the fewest known.
    /// </summary>
    public bool HasFewestVehiclesFirst => Set == "LiLim";

    /// <summary>The reference, if a plan with so many routes can be measured against it.</summary>
    public Reference? ReferenceFor(int routes, bool fewestVehicles) =>
        (HasFewestVehiclesFirst ? routes == Reference?.Vehicles : !fewestVehicles) ? Reference : null;

    /// <summary>The instance's own file, or a copy of the bundled one written into <paramref name="folder"/>.</summary>
    public string PathOrCopyIn(string folder)
    {
        if (Path is not null)
            return Path;
        string copy = System.IO.Path.Combine(folder, $"{Instance.Name}.vrp");
        AtomicFile.WriteAllText(copy, Bundled.Text($"{Instance.Name}.vrp"));
        return copy;
    }
}
