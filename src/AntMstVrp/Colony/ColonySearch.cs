using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Runs the colony at the chosen vector width.</summary>
internal static class ColonySearch
{
    /// <summary>At this size the colony's five matrices take 2 GB.</summary>
    public const int MaxCustomers = 10_000;

    public const int DefaultIterations = 200;

    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        options.Width.Run(new ColonyJob(instance, options, monitor));

    private sealed class ColonyJob(Instance instance, SolveOptions options, SearchMonitor monitor) : ILanesJob<Solution?>
    {
        public Solution? Run<TLanes>()
            where TLanes : struct, ILanes<TLanes> =>
            new AntColony<TLanes>(instance, options, monitor).Run(options.Iterations ?? long.MaxValue);
    }
}
