using System.Text;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>Writes routes as a CSV for planners and drivers.</summary>
public static class RoutesFile
{
    /// <summary>
    /// Writes a row for each stop and for each return to the depot, with the load delivered and the distance driven
    /// so far. Any old file is replaced atomically.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance, Solution solution)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        AtomicFile.WriteText(path, writer => Write(writer, instance, solution));
    }

    private static void Write(TextWriter writer, Instance instance, Solution solution)
    {
        // Excel reads UTF-8 as such only after a byte-order mark.
        if (instance.NodeNames.Any(name => !Ascii.IsValid(name)))
            writer.Write('\uFEFF');
        string position = instance.Coordinates.IsEmpty ? "" : instance.IsOnGlobe ? ",latitude,longitude" : ",x,y";
        writer.WriteLine($"vehicle,order,name,load,distance,customer,demand,leg{position}");
        for (int route = 0; route < solution.Routes.Length; route++)
        {
            decimal load = 0;
            double distance = 0;
            int at = 0, order = 0;
            foreach (int node in solution.Routes[route].Add(0))
            {
                double leg = instance.Distance(at, node);
                (at, load, distance) = (node, load + (decimal)instance.Demands[node], distance + leg);
                string name = !instance.NodeNames.IsEmpty ? SafeText.Csv(instance.NodeNames[node]) : node == 0 ? "depot" : Invariant($"{node}");
                writer.Write(Invariant($"{route + 1},{++order},{name},{(double)load},{SafeText.Cost(distance)},{node},{instance.Demands[node]},{SafeText.Cost(leg)}"));
                writer.WriteLine(instance.Coordinates.IsEmpty ? "" : Invariant($",{instance.Coordinates[node].X},{instance.Coordinates[node].Y}"));
            }
        }
    }
}
