using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Counts the vehicles that are not on a route.</summary>
internal sealed class FreeVehicles(Subproblem problem)
{
    private readonly int[] free = new int[problem.Types.Length];
    private readonly int mostRoutes = problem.MostRoutes;

    /// <summary>The types that whole routes can have. They come before any parts.</summary>
    public int Types { get; } = problem.Types.Count(type => !type.IsSegment);

    public int RoutesInUse { get; private set; }

    public bool CanOpenRoute
    {
        [MethodImpl(Compile.Inline)]
        get => RoutesInUse < mostRoutes;
    }

    [MethodImpl(Compile.Inline)]
    public bool Has(int type) => free[type] > 0;

    public void Reset()
    {
        for (int type = 0; type < free.Length; type++)
            free[type] = problem.Types[type].Count;
        RoutesInUse = 0;
    }

    /// <summary>A route gives back one vehicle and takes another. A negative type is none.</summary>
    public void Exchange(int returned, int taken)
    {
        if (returned >= 0)
        {
            free[returned]++;
            RoutesInUse--;
        }
        if (taken >= 0)
        {
            free[taken]--;
            RoutesInUse++;
        }
    }
}
