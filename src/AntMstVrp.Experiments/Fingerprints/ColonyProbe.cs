using System.Security.Cryptography;
using System.Text;

namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>
/// Releases 1.0 and 1.1 knew the colony by the routes of four short runs. While this build finds the same, their
/// untimed runs count together with its own.
/// </summary>
internal static class ColonyProbe
{
    /// <summary>The fingerprint that those releases logged.</summary>
    public const string Released = "routes:1d8bfd07a8fe";

    private const int ProbeCustomers = 80;

    private static readonly Lazy<string> Today = new(Probe);

    public static bool IsAsReleased => Today.Value == Released;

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
