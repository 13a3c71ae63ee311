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
        long iterations = options.HasNoLimit ? DefaultIterations : long.MaxValue;
        return options.Width switch
        {
            VectorWidth.Bits512 => new AntColony<Lanes512>(instance, options, monitor).Run(iterations),
            VectorWidth.Bits256 => new AntColony<Lanes256>(instance, options, monitor).Run(iterations),
            VectorWidth.Bits128 => new AntColony<Lanes128>(instance, options, monitor).Run(iterations),
            _ => new AntColony<ScalarLane>(instance, options, monitor).Run(iterations),
        };
    }
}
