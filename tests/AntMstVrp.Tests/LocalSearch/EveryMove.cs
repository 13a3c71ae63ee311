namespace AntMstVrp.Tests.LocalSearch;

/// <summary>Every move, by brute force: it builds each neighbouring route and prices it whole.</summary>
internal sealed class EveryMove(Instance instance)
{
    /// <summary>An improving feasible move of the given kinds, in words; null at a local optimum.</summary>
    public string? Improvement(Solution solution, Moves moves)
    {
        int[][] routes = [.. solution.Routes.Select(route => route.ToArray())];
        foreach (int[] a in routes)
        {
            if (moves.HasFlag(Moves.ThreeOpt) && Reorderings(a).FirstOrDefault(other => Improves([a], [other])) is { } order)
                return $"3-opt: {string.Join(' ', a)} becomes {string.Join(' ', order)}";
            foreach (int[] b in routes.Where(b => b != a))
            {
                if (Exchanges(a, b, moves).FirstOrDefault(pair => Improves([a, b], pair)) is { } pair)
                    return $"{string.Join(' ', a)} and {string.Join(' ', b)} become {string.Join(' ', pair[0])} and {string.Join(' ', pair[1])}";
            }
        }
        return null;
    }

    public bool Fits(int[] route) =>
        route.Sum(customer => (decimal)instance.Demands[customer]) <= (decimal)instance.Capacity
        && !(Length(route) + route.Length * instance.ServiceTime > instance.MaxDuration);

    private static IEnumerable<int[][]> Exchanges(int[] a, int[] b, Moves moves)
    {
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                if (moves.HasFlag(Moves.Swap) && i < a.Length && j < b.Length)
                    yield return [[.. a[..i], b[j], .. a[(i + 1)..]], [.. b[..j], a[i], .. b[(j + 1)..]]];
                if (moves.HasFlag(Moves.Relocate) && i < a.Length)
                    yield return [[.. a[..i], .. a[(i + 1)..]], [.. b[..j], a[i], .. b[j..]]];
                if (moves.HasFlag(Moves.Tails))
                    yield return [[.. a[..i], .. b[j..]], [.. b[..j], .. a[i..]]];
            }
        }
    }

    private static IEnumerable<int[]> Reorderings(int[] route) =>
        from i in Enumerable.Range(0, route.Length)
        from j in Enumerable.Range(i + 1, route.Length - i - 1)
        from k in Enumerable.Range(j + 1, route.Length - j)
        from first in BothWays(route[i..j])
        from second in BothWays(route[j..k])
        from order in new int[][] { [.. route[..i], .. first, .. second, .. route[k..]], [.. route[..i], .. second, .. first, .. route[k..]] }
        select order;

    private static int[][] BothWays(int[] segment) => [segment, [.. Enumerable.Reverse(segment)]];

    /// <summary>The search ignores gains below a millionth of the arcs that a move removes.</summary>
    private bool Improves(int[][] before, int[][] after)
    {
        double gain = before.Sum(Length) - after.Sum(Length);
        return gain > 0 && after.All(Fits) && gain > 1e-14 * before.Sum(Length) + 2e-6 * Removed(before, after);
    }

    private double Removed(int[][] before, int[][] after) => before.SelectMany(Arcs).Except(after.SelectMany(Arcs)).Sum(arc => instance.Distance(arc.From, arc.To));

    private static IEnumerable<(int From, int To)> Arcs(int[] route) => route.Prepend(0).Zip(route.Append(0));

    private double Length(int[] route)
    {
        (double length, int at) = (0, 0);
        foreach (int next in route)
            (length, at) = (length + instance.Distance(at, next), next);
        return length + instance.Distance(at, 0);
    }
}
