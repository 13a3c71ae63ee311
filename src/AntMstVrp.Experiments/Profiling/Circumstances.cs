using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// What a stored profile says of itself, by column. A baseline is compared with today by the same facts.
/// </summary>
internal static class Circumstances
{
    public static string Compiler => RuntimeFeature.IsDynamicCodeCompiled ? "jit" : "native";

    public static string Clock => CpuMeter.FineClock is null ? "wall" : "cpu";

    public static OrderedDictionary<string, string> OfMachine() => new()
    {
        ["processor"] = Machine.Current.Processor,
        ["cores"] = Numbers.Whole(Machine.Current.Cores),
        ["vector_bits"] = Numbers.Whole(Machine.Current.VectorBits),
        ["system"] = Machine.Current.System,
        ["runtime"] = Machine.Current.Runtime,
        ["compiler"] = Compiler,
        ["clock"] = Clock,
    };

    public static OrderedDictionary<string, string> OfWork(ProfileCase work) => new()
    {
        ["algorithm"] = work.Variant.Algorithm,
        ["threads"] = Numbers.Whole(work.Variant.Threads),
        ["instance_hash"] = $"h{work.Loaded.Entry.Hash}",
        ["seed"] = Numbers.Whole(work.Options.Seed),
        ["limits"] = LimitsOf(work),
        ["parameters"] = string.Join(' ', work.Entry.ValuesIn(work.Options).Select(each => $"{each.Key}={each.Value}")),
    };

    /// <summary>A sentence for the foot of a table or a figure.</summary>
    public static string InWords() =>
        $"AntMstVrp {Versions.Product}, {(Compiler == "jit" ? "portable" : "native")} build, on {Machine.Current}.";

    private static string LimitsOf(ProfileCase work) =>
        work.Variant.Limits + (work.Options.Target is { } cost ? $" or until a cost of {Numbers.Short(cost)}" : "");
}
