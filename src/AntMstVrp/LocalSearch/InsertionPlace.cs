using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>A place for a customer, between two nodes, and the length that it adds.</summary>
internal readonly record struct InsertionPlace(int Before, int After, float Detour)
{
    /// <summary>The cheapest in a route, as if the customer <paramref name="leaving"/> had left it.</summary>
    [MethodImpl(Compile.Apart)]
    public static InsertionPlace Cheapest(RouteEditor editor, int customer, int route, int leaving = -1)
    {
        FlatMatrix distances = editor.Network.From;
        Row arrivals = editor.Network.To[customer], departures = distances[customer];
        Routes routes = editor.Routes;
        Segment whole = routes.Whole(route);
        // A detour's bits order as it does, and carry its two nodes, so the least is found without a branch.
        long least = long.MaxValue;
        for (int position = whole.Start, before = 0; position <= whole.End; position++)
        {
            int after = routes.StopAt(position);
            if (after == leaving)
                continue;
            float detour = float.MaxNative(arrivals[before] + departures[after] - distances[before, after], 0);
            long key = (long)BitConverter.SingleToInt32Bits(detour) << 32 | (uint)(before << 16 | after);
            least += (key - least) & ((key - least) >> 63);
            before = after;
        }
        (int from, int to) = ((ushort)(least >> 16), (ushort)least);
        return new InsertionPlace(from, to, editor.Detour(from, customer, to));
    }

    [MethodImpl(Compile.Inline)]
    public Segment GapIn(Routes routes, int route) =>
        new(route, Before == 0 ? routes.Whole(route).Start : routes[Before].Position + 1, 0);
}
