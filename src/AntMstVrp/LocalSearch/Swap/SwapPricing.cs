using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>Prices the swaps of listed pairs, as the routes stand now.</summary>
internal sealed class SwapPricing(Network network, Plane? plane, Routes routes, ISubstitutes substitutes)
{
    /// <summary>The pairs from the first whose swap is shorter and feasible; none when there is no such pair.</summary>
    [MethodImpl(Compile.Apart)]
    public ReadOnlySpan<SwapPair> FromImproving(ReadOnlySpan<SwapPair> pairs)
    {
        for (; ; pairs = pairs[1..])
        {
            pairs = pairs[(plane is null ? FirstShorter(pairs) : FirstMaybeShorter(pairs, plane))..];
            if (pairs.IsEmpty || (IsFeasible(pairs[0]) && (plane is null || Confirm(pairs[0]))))
                return pairs;
        }
    }

    [MethodImpl(Compile.Inline)]
    private bool IsFeasible(SwapPair pair)
    {
        Segment a = routes.Only(pair.Customer), b = routes.Only(pair.Partner);
        return a.Route != b.Route && routes.CanExchange(a, b);
    }

    [MethodImpl(Compile.Apart)]
    private bool Confirm(SwapPair pair) => FirstShorter([pair]) == 0 && substitutes.Confirm(pair.Customer, pair.Partner);

    [MethodImpl(Compile.Apart)]
    private int FirstShorter(ReadOnlySpan<SwapPair> pairs)
    {
        (FlatMatrix from, FlatMatrix to) = (network.From, network.To);
        ref Routes.Placement visits = ref Unsafe.AsRef(in routes[0]);
        Row held = routes.Held;
        for (int index = 0; index < pairs.Length; index++)
        {
            int a = pairs[index].Customer, b = pairs[index].Partner;
            ref Routes.Placement atA = ref Unsafe.Add(ref visits, (uint)a), atB = ref Unsafe.Add(ref visits, (uint)b);
            float added = from[atA.Before, b] + to[atA.After, b] + (to[a, atB.Before] + from[a, atB.After]);
            if (added < (held[a] + held[b]) * Network.Margin)
                return index;
        }
        return pairs.Length;
    }

    [MethodImpl(Compile.Apart)]
    private int FirstMaybeShorter(ReadOnlySpan<SwapPair> pairs, Plane points)
    {
        ref Routes.Placement visits = ref Unsafe.AsRef(in routes[0]);
        Row held = routes.Held, xs = points.Xs, ys = points.Ys;
        float slack = 4 * points.Slack;
        for (int index = 0; index < pairs.Length; index++)
        {
            int a = pairs[index].Customer, b = pairs[index].Partner;
            ref Routes.Placement atA = ref Unsafe.Add(ref visits, (uint)a), atB = ref Unsafe.Add(ref visits, (uint)b);
            if (Plane.Swapped(xs, ys, a, atA, b, atB) < held[a] + held[b] + slack)
                return index;
        }
        return pairs.Length;
    }
}
