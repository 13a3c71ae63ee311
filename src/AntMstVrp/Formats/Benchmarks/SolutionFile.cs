using System.Collections.Immutable;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>
/// A solution in CVRPLIB's <c>.sol</c> layout, or in LKH-3's. Where vehicles differ, <c>Route #k</c> is vehicle k's.
/// </summary>
public sealed class SolutionFile
{
    private const int MostLinesWithIdleVehicles = 1_000_000;
    private const double PublishedPrecision = 1e-6;

    // A cost with few digits could otherwise pass for a scaled one by chance.
    private const double MostScaledError = 1e-4;

    internal SolutionFile(Solution solution, double? statedCost, double lastDigit)
    {
        Solution = solution;
        StatedCost = statedCost;
        LastDigit = lastDigit;
    }

    /// <summary>The routes.</summary>
    public Solution Solution { get; }

    /// <summary>The cost that the file claims, if it has one. <see cref="Checker"/> gives the true cost.</summary>
    public double? StatedCost { get; }

    /// <summary>The place value of the stated cost's last digit.</summary>
    internal double LastDigit { get; }

    /// <summary>
    /// The vehicle type of each route, from 0, where a line "Vehicle types" gives them as PyVRP once did.
    /// </summary>
    internal IReadOnlyList<int>? RouteTypes { get; init; }

    /// <summary>Reads a solution from a file.</summary>
    /// <param name="path">The file.</param>
    /// <exception cref="VrpFormatException">The content is not a solution.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static SolutionFile Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return SolutionReader.Read(TextFile.Load(path, new ReadOptions()));
    }

    /// <summary>Reads a solution from the content of a file.</summary>
    /// <param name="text">The content.</param>
    /// <exception cref="VrpFormatException">The content is not a solution.</exception>
    public static SolutionFile Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return SolutionReader.Read(new TextFile("solution", text, new ReadOptions()));
    }

    /// <summary>Writes a solution, replacing any old file atomically.</summary>
    /// <param name="path">The file.</param>
    /// <param name="solution">The routes.</param>
    /// <param name="cost">Their cost.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Solution solution, double cost)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(solution);
        AtomicFile.WriteText(path, writer => Write(writer, solution, cost));
    }

    /// <summary>
    /// The routes on the vehicles of an instance: of their <see cref="RouteTypes"/> if there are any.
    /// </summary>
    internal Solution On(Instance instance, Source source)
    {
        if (RouteTypes is null || instance.VehicleTypes.Length == 1)
            return Solution;
        if (RouteTypes.Count != Solution.Routes.Length)
            throw source.Error(null, Invariant($"'Vehicle types' has {RouteTypes.Count} types for {Solution.Routes.Length} routes"));
        int[] used = new int[instance.VehicleTypes.Length];
        int VehicleOf(int type) => type < used.Length && instance.VehicleNumbering.Vehicle(type, used[type]++) is > 0 and int vehicle
            ? vehicle
            : throw source.Error(null, Invariant($"'Vehicle types' has more routes of type {type} than the instance has such vehicles"));
        return new Solution(Solution.Routes.Select(route => route.AsEnumerable()), [.. RouteTypes.Select(VehicleOf)]);
    }

    /// <summary>The routes alone, whatever the text says of their cost.</summary>
    /// <exception cref="VrpFormatException">The content is not a solution.</exception>
    internal static Solution ParseRoutes(string text) =>
        SolutionReader.Read(new TextFile("solution", text, new ReadOptions()), readsCost: false).Solution;

    internal static void Write(TextWriter writer, Solution solution, double cost)
    {
        bool numbersAreSound = solution.RouteVehicles.Where(vehicle => vehicle >= 1).Distinct().Count() == solution.Routes.Length;
        IEnumerable<int> vehicles = numbersAreSound ? solution.RouteVehicles : Enumerable.Range(1, solution.Routes.Length);
        int last = 0;
        foreach ((int vehicle, ImmutableArray<int> route) in vehicles.Zip(solution.Routes).OrderBy(pair => pair.First))
        {
            // Other tools go by a line's place and not by its number, so an idle vehicle has a line too.
            while (vehicle <= MostLinesWithIdleVehicles && ++last < vehicle)
                writer.WriteLine(Invariant($"Route #{last}:"));
            writer.WriteLine(Invariant($"Route #{vehicle}: {string.Join(' ', route)}"));
        }
        if (solution.Routes.IsEmpty)
            writer.WriteLine("Route #1:");
        writer.WriteLine($"Cost {SafeText.Cost(cost)}");
    }

    /// <summary>
    /// The factor by which the stated cost is the verdict's: 1, or beyond the plain problem a power of ten that
    /// published files use. Null when the stated cost is wrong.
    /// </summary>
    internal double? ScaleOf(Instance instance, Verdict verdict)
    {
        if (States(verdict.Cost))
            return 1;
        if (instance.IsPlain)
            return null;
        // A solver that works in thousandths rounds each leg, and then prices it at its vehicle's rate.
        int legs = Solution.Routes.Sum(route => route.Length + 1);
        double legError = instance.Rounding == Rounding.Exact ? 0.5 * legs * instance.VehicleTypes.Max(type => type.CostPerDistance) : 0;
        foreach (double scale in (double[])[10, 100, 1000, 0.01])
        {
            double scaled = verdict.Cost * scale;
            double allowed = LastDigit / 2 + PublishedPrecision * scaled + (scale == 1000 ? legError : 0);
            if (Math.Abs(StatedCost!.Value - scaled) <= Math.Min(allowed, MostScaledError * scaled))
                return scale;
        }
        return null;
    }

    /// <summary>
    /// Whether the stated cost, if any, is <paramref name="cost"/> to the digits given. Published costs were summed in
    /// lower precision, so a fractional cost may also be off by one part in a million.
    /// </summary>
    internal bool States(double cost) =>
        StatedCost is not { } stated || Math.Abs(stated - cost) <= LastDigit / 2 + (double.IsInteger(cost) ? 0 : PublishedPrecision * cost);
}
