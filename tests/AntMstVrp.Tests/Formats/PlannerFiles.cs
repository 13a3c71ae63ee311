namespace AntMstVrp.Tests.Formats;

/// <summary>
/// A list of stops that has been read, with the warnings that it gave. In the texts, a bar with spaces parts the lines.
/// </summary>
internal sealed record PlannerFiles(FileReading Reading, string Warnings)
{
    public Instance Instance => Reading.Instance;

    public static PlannerFiles Read(string stops, ReadOptions options = null, string fleet = null, string matrix = null, string durations = null)
    {
        using var folder = new TempFolder();
        string Write(string name, string text) => text is null ? null : folder.Write(name, text.Replace(" | ", "\n"));
        List<string> warnings = [];
        FileReading reading = null;
        InstanceFile.Read(Write("stops.csv", stops), (options ?? new ReadOptions { Capacity = fleet is null ? 10 : null }) with
        {
            FleetPath = Write("fleet.csv", fleet),
            MatrixPath = Write("roads.csv", matrix),
            DurationsPath = Write("times.csv", durations),
            OnWarning = warnings.Add,
            OnRead = read => reading = read,
        });
        return new PlannerFiles(reading, string.Join('\n', warnings));
    }

    public static void AssertRefused(string cause, Func<PlannerFiles> read) => Assert.Contains(cause, Assert.Throws<VrpFormatException>(read).Message);
}
