using System.Security.Cryptography;
using System.Text;
using AntMstVrp.Classical;
using AntMstVrp.Colony;
using AntMstVrp.Tuned;

namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>Fingerprints of our own searches. They are computed, so there is no version number to forget.</summary>
internal static class SearchFingerprint
{
    private const int ProbeCustomers = 80;

    private static readonly Lazy<string> ColonyRoutes = new(Probe);

    /// <summary>
    /// The paper's algorithm is fixed while its code gets faster, so where time does not count it is known by the routes that
    /// it finds. All else is known by its code.
    /// </summary>
    public static string Of(Algorithm algorithm, bool isTimed) => algorithm switch
    {
        Algorithm.AcoMst or Algorithm.Aco => isTimed ? CodeFingerprint.Of(typeof(ColonySearch)) : ColonyRoutes.Value,
        Algorithm.Savings or Algorithm.Sweep => CodeFingerprint.Of(typeof(ClassicalSearch)),
        _ => CodeFingerprint.Of(typeof(TunedSolver)),
    };

    // Whole distances and the default exponents need nothing from the system's maths library.
    private static string Probe()
    {
        var rounded = new InstanceOptions { Rounding = Rounding.Nearest };
        var everyMove = new ColonyOptions { LocalSearch = Moves.Swap | Moves.Relocate | Moves.Tails | Moves.ThreeOpt };
        string[] outcomes =
        [
            Outcome(Algorithm.AcoMst, new ColonyOptions(), capacity: 60, rounded),
            Outcome(Algorithm.AcoMst, new ColonyOptions { LocalSearch = Moves.None }, capacity: 60, rounded),
            Outcome(Algorithm.AcoMst, new ColonyOptions(), capacity: 1000, rounded),
            Outcome(Algorithm.Aco, everyMove, capacity: 90, rounded with { MaxDuration = 400, ServiceTime = 10 }),
        ];
        return Fingerprint.Part("routes", SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', outcomes))));
    }

    private static string Outcome(Algorithm algorithm, ColonyOptions colony, double capacity, InstanceOptions options)
    {
        IEnumerable<int> nodes = Enumerable.Range(0, ProbeCustomers + 1);
        Point[] scattered = [.. nodes.Select(node => new Point((50 + 37 * node) % 101, (50 + 11 * node * node) % 103))];
        double[] demands = [.. nodes.Select(node => node == 0 ? 0 : 1 + node * 7 % 9)];
        SolveResult result = Solver.Solve(
            Instance.FromCoordinates(scattered, demands, capacity, options),
            new SolveOptions { Algorithm = algorithm, Colony = colony with { Ants = 4 }, Iterations = 8, Threads = 1 });
        return string.Join('/', result.Solution!.Routes.Select(route => string.Join(' ', route)));
    }
}
