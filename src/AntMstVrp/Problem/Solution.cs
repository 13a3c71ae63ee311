using System.Collections.Immutable;

namespace AntMstVrp;

/// <summary>An immutable set of routes. <see cref="Checker"/> gives its cost and says whether it is feasible.</summary>
public sealed class Solution
{
    /// <summary>Copies the routes, leaving out empty ones.</summary>
    /// <param name="routes">For each vehicle, its customers in order: numbered from 1, without the depot.</param>
    public Solution(IEnumerable<IEnumerable<int>> routes)
    {
        ArgumentNullException.ThrowIfNull(routes);
        Routes = [.. routes.Select(route => route.ToImmutableArray()).Where(route => !route.IsEmpty)];
    }

    /// <summary>For each vehicle, its customers in order: numbered from 1, without the depot.</summary>
    public ImmutableArray<ImmutableArray<int>> Routes { get; }
}
