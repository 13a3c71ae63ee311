using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Makes a required customer dearer to leave out the longer it has been left out, so that it ejects others that are
/// easier to place. The idea is that of the absence counters of Christiaens and Vanden Berghe.
/// </summary>
internal sealed class AbsenceCounters<TLanes>(SearchState<TLanes> search, double arcCost)
    where TLanes : struct, ILanes<TLanes>
{
    public const int StepsBetweenCounts = 10;

    // What each count adds, in mean arcs.
    private const double Increase = 1;

    // So many steps in a hundred start at a customer that is absent.
    private const int SeedPercent = 30;

    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] absent = new int[search.Problem.Customers];
    private int count;

    [MethodImpl(Compile.Hot)]
    public void Count()
    {
        count = 0;
        for (int customer = 1; routes.Score.Missed > 0 && customer <= absent.Length; customer++)
        {
            bool isRequired = search.Problem.Prizes[customer] == Subproblem.Required;
            if (!isRequired || routes.RouteOf(customer) != FeasibleSolution.Unassigned)
                continue;
            absent[count++] = customer;
            routes.RaiseAbsencePenalty(customer, Increase * arcCost);
        }
    }

    /// <summary>Where the next step should start, if not at <paramref name="seed"/>.</summary>
    public int Redirect(int seed) =>
        count > 0 && search.Rng.Next(100) < SeedPercent ? absent[search.Rng.Next(count)] : seed;
}
