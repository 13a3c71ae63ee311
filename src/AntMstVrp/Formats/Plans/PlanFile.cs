using System.Text.Json;
using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>
/// Writes a plan for other programs, with each stop's times, load and the input's other columns.
/// Any old file is replaced atomically.
/// </summary>
public static class PlanFile
{
    /// <summary>Writes one JSON object with the routes and their schedule.</summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <param name="reading">What <see cref="ReadOptions.OnRead"/> received for the instance, if anything.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteJson(string path, Instance instance, Solution solution, FileReading? reading = null) =>
        SaveJson(path, new Itinerary(instance, solution, reading));

    /// <summary>
    /// Writes a GeoJSON feature collection (RFC 7946): a line for each route, and a point for each depot and stop.
    /// </summary>
    /// <inheritdoc cref="WriteJson" path="/param"/>
    /// <exception cref="ArgumentException">The instance has no latitudes and longitudes.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void WriteGeoJson(string path, Instance instance, Solution solution, FileReading? reading = null) =>
        SaveGeoJson(path, new Itinerary(instance, solution, reading));

    internal static void SaveJson(string path, Itinerary plan) =>
        Write(path, writer => new PlanJson(writer, plan).Write());

    internal static void SaveGeoJson(string path, Itinerary plan)
    {
        PlanGeoJson.Require(plan.Instance);
        Write(path, writer => new PlanGeoJson(writer, plan).Write());
    }

    private static void Write(string path, Action<Utf8JsonWriter> write)
    {
        ArgumentNullException.ThrowIfNull(path);
        AtomicFile.Write(path, stream =>
        {
            using (var writer = new Utf8JsonWriter(stream, PlanJson.Options with { Indented = true, NewLine = "\n" }))
                write(writer);
            stream.WriteByte((byte)'\n');
        });
    }
}
