using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Which moves open the steps on a problem, and how often.</summary>
internal static class MoveTable
{
    private const int TailPercent = 20, BlockPercent = 10, VehiclePercent = 15, SplitPercent = 3, DropPercent = 2;

    // Strings reach as far as blocks do on routes of fewer customers.
    private const int ShortestForBlocks = 16;

    // Swaps get this share of the steps on routes of up to so many customers. It falls to nothing on long ones.
    private const double MostSwapPercent = 50, ShortRoute = 5, LongRoute = 16;

    /// <summary>How many steps in a hundred swap customers instead of removing strings.</summary>
    public static int SwapPercent(Subproblem problem, ArcScale scale)
    {
        if (!problem.Data.CanReorderByLength || problem.Data.Has(Traits.OpenRoutes))
            return 0;
        double shortness = (LongRoute - scale.Stops) / (LongRoute - ShortRoute);
        return (int)(MostSwapPercent * Math.Clamp(shortness, 0, 1));
    }

    /// <summary>A hundred entries, to draw from. Null is a step without a move.</summary>
    public static RouteMove?[] For<TLanes>(SearchState<TLanes> search, Neighbourhood near, VehicleChoice<TLanes> vehicles)
        where TLanes : struct, ILanes<TLanes>
    {
        Subproblem problem = search.Problem;
        var table = new RouteMove?[100];
        int filled = 0;
        Add(new SwapTails<TLanes>(search, near, vehicles), TailPercent);
        if (problem.Data.CanReorderByLength && near.Scale.Stops >= ShortestForBlocks)
            Add(new OrOpt<TLanes>(search, near), BlockPercent);
        if (vehicles.HasChoice)
            Add(new VehicleChange<TLanes>(search), VehiclePercent);
        if (!problem.Data.IsClassical)
            Add(new RouteSplit<TLanes>(search, vehicles), SplitPercent);
        if (problem.Data.Has(Traits.Prizes))
            Add(new RouteDrop<TLanes>(search), DropPercent);
        return table;

        void Add(RouteMove move, int percent)
        {
            Array.Fill(table, move, filled, percent);
            filled += percent;
        }
    }
}
