using AntMstVrp.Problem;

namespace AntMstVrp.Diagnosis;

/// <summary>
/// Shows why an instance has no plan that serves every required stop. Finding no reason proves nothing.
/// </summary>
internal sealed class Obstacles(Instance instance)
{
    private const Features RouteRules =
        Features.TimeWindows | Features.ServiceTimes | Features.TravelTimes | Features.SeveralDepots | Features.OpenRoutes
        | Features.MixedFleet | Features.VehicleCosts | Features.DistanceLimits | Features.StopLimits | Features.AllowedTypes
        | Features.SeveralCapacities | Features.Pickups | Features.Prizes | Features.Sequences;

    private readonly Reach reach = new(instance);
    private List<Obstacle>? obvious;

    /// <summary>
    /// Whether a search is sure to fail. It takes linear time, unless some direct trip breaks a rule.
    /// </summary>
    public bool AreInsurmountable =>
        !instance.WasScreened
            && Obvious.Exists(obstacle => reach.IsCertain || obstacle.Rule <= Rule.Capacity || obstacle.Stops.IsEmpty);

    private List<Obstacle> Obvious => obvious ??= FindObvious();

    /// <summary>Whether each vehicle makes one trip at the common speed, and each stop stands alone.</summary>
    public static bool HasOnlyRouteRules(Instance instance) => !instance.Has(~RouteRules);

    /// <summary>
    /// Those of single stops and of the whole fleet; failing the latter, those of groups, which take longer to find.
    /// </summary>
    public List<Obstacle> FindAll()
    {
        if (Obvious.Exists(obstacle => obstacle.Stops.IsEmpty))
            return Obvious;
        int[] stops = Servable(Obvious);
        List<Obstacle> groups = [.. Shortages.OfSomeTypes(instance, stops, new UnservableStops(instance, reach))];
        if (groups.Count == 0 && new IncompatibleStops(instance, reach).Find(stops) is { } clash)
            groups.Add(clash);
        if (groups.Count == 0 && HasOnlyRouteRules(instance) && FindConflict(stops) is { } conflict)
            groups.Add(conflict);
        return [.. Obvious, .. groups];
    }

    private Obstacle? FindConflict(int[] stops) =>
        new CrowdedStops(instance).Find(stops) ?? new SmallConflicts(instance, reach, new(instance, reach)).Find(stops);

    private List<Obstacle> FindObvious()
    {
        List<Obstacle> found = [.. Servable([]).Select(new UnservableStops(instance, reach).Explain).OfType<Obstacle>()];
        if (Shortages.OfFleet(instance, Servable(found)) is { } shortage)
            found.Add(shortage);
        return found;
    }

    /// <summary>The required stops that are not already known to be lost.</summary>
    private int[] Servable(List<Obstacle> known)
    {
        HashSet<int> lost = [.. known.SelectMany(obstacle => obstacle.Stops)];
        IEnumerable<int> stops = Enumerable.Range(instance.DepotCount, instance.CustomerCount);
        return [.. stops.Where(stop => instance.Prize(stop) is null && !lost.Contains(stop))];
    }
}
