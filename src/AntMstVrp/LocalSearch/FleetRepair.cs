using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Fits a plan to the fleet by dealing out its lightest routes, at the price of overload or overtime. A search with
/// penalties can mend those; it has no move that is drawn to a smaller fleet.
/// </summary>
internal static class FleetRepair
{
    /// <summary>Says whether it changed the plan.</summary>
    public static bool Apply(RouteEditor editor, SearchMonitor monitor)
    {
        bool hasMoved = false;
        while (editor.ExceedsFleet && !monitor.IsInterrupted && CheapestMove(editor, Lightest(editor.Routes)) is { } move)
        {
            editor.Apply(move);
            hasMoved = true;
        }
        return hasMoved;
    }

    private static int Lightest(Routes routes) => Enumerable.Range(0, routes.Count)
        .Where(route => routes.Whole(route).Count > 0)
        .MinBy(route => (routes.LoadOf(route), routes.Whole(route).Count));

    private static Move? CheapestMove(RouteEditor editor, int emptied)
    {
        Routes routes = editor.Routes;
        Segment leaving = routes.Whole(emptied) with { Count = 1 };
        (Move? best, double lowest) = (null, double.PositiveInfinity);
        for (int route = 0; route < routes.Count; route++)
        {
            Segment whole = routes.Whole(route);
            for (int start = whole.Start; route != emptied && whole.Count > 0 && start <= whole.End; start++)
            {
                var move = new Move(leaving, new Segment(route, start, 0));
                double price = editor.Price(move);
                if (price < lowest)
                    (best, lowest) = (move, price);
            }
        }
        return best;
    }
}
