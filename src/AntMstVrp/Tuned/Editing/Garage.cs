using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Editing;

/// <summary>Counts the vehicles that are not on a route.</summary>
internal sealed class Garage(SearchSpace space)
{
    private readonly int[] free = new int[space.Kinds.Length];
    private readonly int mostRoutes = space.Routes;

    /// <summary>The kinds that whole routes can have. They come before any pieces.</summary>
    public int Kinds { get; } = space.Kinds.Count(kind => !kind.IsPiece);

    public int RoutesInUse { get; private set; }

    public bool CanOpenRoute
    {
        [MethodImpl(Compile.Inline)]
        get => RoutesInUse < mostRoutes;
    }

    [MethodImpl(Compile.Inline)]
    public bool Has(int kind) => free[kind] > 0;

    public void Reset()
    {
        for (int kind = 0; kind < free.Length; kind++)
            free[kind] = space.Kinds[kind].Count;
        RoutesInUse = 0;
    }

    /// <summary>A route gives back one vehicle and takes another. A negative kind is none.</summary>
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
