using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// One of the seven ways to join a route again after cutting the arcs that leave positions i &lt; j &lt; k.
/// The cuts free two segments; either may be reversed, and they may change places.
/// </summary>
internal readonly record struct Reconnection(double Cost, bool ReverseFirst, bool ReverseSecond, bool Exchange)
{
    /// <summary>
    /// The cheapest of the seven. Its cost is that of the three new arcs, plus the lengths given for the segments.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Reconnection Cheapest(
        FlatMatrix d, ReadOnlySpan<int> route, int i, int j, int k,
        (double Forward, double Backward) first = default, (double Forward, double Backward) second = default)
    {
        // The route is … a, b … c, e … f, g …
        int a = route[i], b = route[i + 1], c = route[j], e = route[j + 1], f = route[k], g = route[k + 1];
        var best = new Reconnection(first.Backward + second.Forward + d[a, c] + d[b, e] + d[f, g], true, false, false);
        best = best.Or(new(first.Forward + second.Backward + d[a, b] + d[c, f] + d[e, g], false, true, false));
        best = best.Or(new(first.Backward + second.Backward + d[a, c] + d[b, f] + d[e, g], true, true, false));
        best = best.Or(new(first.Backward + second.Backward + d[a, f] + d[e, c] + d[b, g], true, true, true));
        best = best.Or(new(first.Forward + second.Forward + d[a, e] + d[f, b] + d[c, g], false, false, true));
        best = best.Or(new(first.Backward + second.Forward + d[a, e] + d[f, c] + d[b, g], true, false, true));
        return best.Or(new(first.Forward + second.Backward + d[a, f] + d[e, b] + d[c, g], false, true, true));
    }

    /// <summary>The length of the three arcs that are cut.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Removed(FlatMatrix d, ReadOnlySpan<int> route, int i, int j, int k) =>
        (double)d[route[i], route[i + 1]] + d[route[j], route[j + 1]] + d[route[k], route[k + 1]];

    [MethodImpl(Compile.Hot)]
    public void Apply(Span<int> route, int i, int j, int k)
    {
        // Reversing both segments as one makes them change places, and turns each of them round.
        if (ReverseFirst != Exchange)
            route[(i + 1)..(j + 1)].Reverse();
        if (ReverseSecond != Exchange)
            route[(j + 1)..(k + 1)].Reverse();
        if (Exchange)
            route[(i + 1)..(k + 1)].Reverse();
    }

    [MethodImpl(Compile.Inline)]
    private Reconnection Or(Reconnection other) => other.Cost < Cost ? other : this;
}
