using System.Globalization;
using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>A solution in CVRPLIB's <c>.sol</c> layout, or in LKH-3's.</summary>
public sealed class SolutionFile
{
    internal SolutionFile(Solution solution, double? statedCost, double lastDigit) => (Solution, StatedCost, LastDigit) = (solution, statedCost, lastDigit);

    /// <summary>The routes.</summary>
    public Solution Solution { get; }

    /// <summary>The cost that the file claims, if it has one. <see cref="Checker"/> gives the true cost.</summary>
    public double? StatedCost { get; }

    /// <summary>The place value of the stated cost's last digit.</summary>
    internal double LastDigit { get; }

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

    internal static void Write(TextWriter writer, Solution solution, double cost)
    {
        for (int route = 0; route < solution.Routes.Length; route++)
            writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Route #{route + 1}: {string.Join(' ', solution.Routes[route])}"));
        writer.WriteLine($"Cost {SafeText.Cost(cost)}");
    }

    /// <summary>
    /// Whether the stated cost, if any, is <paramref name="cost"/> to the digits given. Published costs were summed in
    /// lower precision, so a fractional cost may also be off by one part in a million.
    /// </summary>
    internal bool States(double cost) =>
        StatedCost is not { } stated || Math.Abs(stated - cost) <= LastDigit / 2 + (double.IsInteger(cost) ? 0 : 1e-6 * cost);
}
