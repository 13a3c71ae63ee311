using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Colony;

/// <summary>Runs the colony at the chosen vector width.</summary>
internal static class ColonySearch
{
    /// <summary>At this size the colony's five matrices take 2 GB.</summary>
    public const int MaxCustomers = 10_000;

    public const int DefaultIterations = 200;

    /// <exception cref="ArgumentException">The instance is too large.</exception>
    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        if (instance.CustomerCount > MaxCustomers)
        {
            throw new ArgumentException(Invariant(
                $"aco-mst and aco keep matrices of every arc and take at most {MaxCustomers} customers, not {instance.CustomerCount}; use the tuned algorithm"));
        }
        return options.Width.Run(new Job(instance, options, monitor));
    }

    private sealed class Job(Instance instance, SolveOptions options, SearchMonitor monitor) : ILanesJob<Solution?>
    {
        public Solution? Run<TLanes>()
            where TLanes : struct, ILanes<TLanes> =>
            new AntColony<TLanes>(instance, options, monitor).Run(options.HasNoLimit ? DefaultIterations : long.MaxValue);
    }
}
