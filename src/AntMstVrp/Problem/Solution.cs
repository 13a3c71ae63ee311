using System.Collections.Immutable;
using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>An immutable set of routes. <see cref="Checker"/> gives its cost and says whether it is feasible.</summary>
public sealed class Solution
{
    /// <summary>Copies the routes, leaving out empty ones, and gives them to the vehicles 1, 2, 3 and so on.</summary>
    /// <param name="routes">For each vehicle, its customers in order: by node number, without the depots.</param>
    public Solution(IEnumerable<IEnumerable<int>> routes)
    {
        ArgumentNullException.ThrowIfNull(routes);
        Routes = [.. routes.Select(route => route.ToImmutableArray()).Where(route => !route.IsEmpty)];
        RouteVehicles = [.. Enumerable.Range(1, Routes.Length)];
    }

    /// <summary>Copies the routes and their vehicles, leaving out empty routes.</summary>
    /// <param name="routes">For each vehicle, its customers in order: by node number, without the depots.</param>
    /// <param name="vehicles">Each route's vehicle, as in <see cref="RouteVehicles"/>.</param>
    /// <exception cref="ArgumentException">There are not as many vehicles as routes.</exception>
    public Solution(IEnumerable<IEnumerable<int>> routes, IEnumerable<int> vehicles)
    {
        ArgumentNullException.ThrowIfNull(routes);
        ArgumentNullException.ThrowIfNull(vehicles);
        ImmutableArray<int>[] all = [.. routes.Select(route => route.ToImmutableArray())];
        int[] numbers = [.. vehicles];
        if (numbers.Length != all.Length)
            throw new ArgumentException("There must be one vehicle for each route.", nameof(vehicles));
        Routes = [.. all.Where(route => !route.IsEmpty)];
        RouteVehicles = [.. numbers.Where((_, route) => !all[route].IsEmpty)];
    }

    /// <summary>
    /// For each vehicle, its customers in order, without its start and end. A depot among them is a reload. With one
    /// depot
    /// the customers are numbered from 1.
    /// </summary>
    public ImmutableArray<ImmutableArray<int>> Routes { get; }

    /// <summary>
    /// Each route's vehicle. Vehicles count from 1, in the order of the file or else type after type; a type of
    /// unlimited count takes one number for each stop. Where all vehicles are alike, the numbers do not matter.
    /// </summary>
    public ImmutableArray<int> RouteVehicles { get; }

    /// <summary>What a routes file called the stops that the instance no longer has.</summary>
    internal ImmutableArray<string> GoneStops { get; init; } = [];

    /// <summary>What a routes file called the vehicles for which it had a name in place of a number.</summary>
    internal IReadOnlyDictionary<int, string> Labels { get; init; } = ImmutableDictionary<int, string>.Empty;

    /// <summary>For a message: its label in quotes, or else its number.</summary>
    internal string VehicleName(int vehicle) =>
        Labels.TryGetValue(vehicle, out string? label) ? SafeText.Quote(label) : Numbers.Whole(vehicle);

    /// <summary>
    /// Gives each route that is not empty the next free vehicle of its type, and orders the routes by vehicle.
    /// </summary>
    internal static Solution OfTypes(Instance instance, IEnumerable<(int Type, int[] Stops)> routes)
    {
        int[] used = new int[instance.VehicleTypes.Length];
        (int Vehicle, int[] Stops)[] numbered =
        [
            .. routes.Where(route => route.Stops.Length > 0)
                .Select(route => (Vehicle: instance.VehicleNumbering.Vehicle(route.Type, used[route.Type]++), route.Stops))
                .OrderBy(route => route.Vehicle),
        ];
        return new Solution(numbered.Select(route => route.Stops), numbered.Select(route => route.Vehicle));
    }

    /// <summary>The reverse of <see cref="OfTypes"/>. A vehicle that the instance lacks gives the type -1.</summary>
    internal (int Type, int[] Stops)[] ByType(Instance instance) =>
        [.. Routes.Select((route, index) => (instance.VehicleNumbering.TypeOf(RouteVehicles[index]) ?? -1, route.ToArray()))];
}
