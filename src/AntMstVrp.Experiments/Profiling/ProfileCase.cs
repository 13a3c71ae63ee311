using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>One thing to profile: a variant on an instance, with the options of its first seed.</summary>
/// <param name="Loaded">The instance.</param>
/// <param name="Variant">The algorithm, its settings and its threads.</param>
/// <param name="Options">The same, as the solver takes them.</param>
/// <param name="Seeds">The number of seeds, which follow each other.</param>
internal sealed record ProfileCase(LoadedInstance Loaded, Variant Variant, SolveOptions Options, int Seeds)
{
    public string InstanceName => Loaded.Entry.Name;

    public int Customers => Loaded.Entry.Customers;

    public AlgorithmEntry Entry => AlgorithmTable.Of(Options.Algorithm);

    /// <summary>The variant and its threads, which tell the cases of one instance apart.</summary>
    public string Solver => $"{Variant.Label}, {Phrases.Count(Variant.Threads, "thread")}";

    public override string ToString() => $"{InstanceName}, {Solver}";
}
