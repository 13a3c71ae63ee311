using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.External;

/// <summary>What the placeholders of a command stand for in one run.</summary>
internal sealed record Placeholders(
    string Instance, string Solution, string SolutionFolder, double? Seconds, long Seed, Rounding Rounding, int? Vehicles)
{
    /// <summary>
    /// The seeds from 1 to this all differ in C++'s minstd_rand, which HGS-CVRP uses; 0 is the same as 1.
    /// </summary>
    private const int LargestSeed = int.MaxValue - 1;

    /// <summary>Those of release 1.0, whose names no sweep can have.</summary>
    private static readonly OrderedDictionary<string, Func<Placeholders, string>> Reserved = new()
    {
        ["instance"] = run => run.Instance,
        ["solution"] = run => run.Solution,
        ["seconds"] = run => Invariant($"{run.Seconds:0.######}"),
        ["seed"] = run => Numbers.Whole(run.Seed),
        ["rounding"] = run => run.Rounding.Word(),
        ["round"] = run => run.Rounding == Rounding.Nearest ? "1" : "0",
        ["rounded"] = run => run.Rounding == Rounding.Nearest ? "true" : "false",
    };

    private static readonly OrderedDictionary<string, Func<Placeholders, string>> All = new(Reserved)
    {
        ["integer-instance"] = run => run.Instance,
        ["solution-folder"] = run => run.SolutionFolder,
        ["whole-seconds"] = run => Numbers.Whole((long)(run.Seconds ?? 0)),
        ["positive-seed"] = run => Numbers.Whole((run.Seed % LargestSeed + 2L * LargestSeed - 1) % LargestSeed + 1),
        ["vehicles"] = run => Numbers.Whole(run.Vehicles ?? int.MaxValue),
        ["pyvrp-rounding"] = run => run.Rounding switch
        {
            Rounding.Nearest => "round",
            Rounding.Truncate => "trunc",
            _ => run.Rounding.Word(),
        },
    };

    public static IEnumerable<string> Names => All.Keys;

    public string this[string name] => All[name](this);

    public static bool IsReserved(string name) => Reserved.ContainsKey(name);
}
