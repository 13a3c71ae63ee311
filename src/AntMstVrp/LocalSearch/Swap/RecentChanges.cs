using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// The customers whose routes have changed since a time. Routes are scanned in turn, so that time keeps rising, and
/// each answer is the last with a few routes added and removed.
/// </summary>
internal sealed class RecentChanges(Routes routes, int nodes)
{
    private readonly NodeSet customers = new(nodes);
    private long from, to;

    [MethodImpl(Compile.Inline)]
    public NodeSet Since(long time)
    {
        if (time < from || time > to || routes.Clock - from > Routes.ChangesKept)
            Restart(time);
        while (to < routes.Clock)
            customers.UnionWith(routes.MembersOf(routes.ChangedRoute(++to)));
        while (from < time)
        {
            int route = routes.ChangedRoute(++from);
            if (routes.ChangedAt(route) == from)
                customers.ExceptWith(routes.MembersOf(route));
        }
        return customers;
    }

    [MethodImpl(Compile.Apart)]
    private void Restart(long time)
    {
        customers.Clear();
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.ChangedAt(route) > time)
                customers.UnionWith(routes.MembersOf(route));
        }
        (from, to) = (time, routes.Clock);
    }
}
