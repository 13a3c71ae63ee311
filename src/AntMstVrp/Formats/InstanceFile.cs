using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>
/// Reads instances in the CVRPLIB, Solomon, Li and Lim, Cordeau, OR-Library, Taillard and CSV layouts, told apart by
/// their content.
/// </summary>
public static class InstanceFile
{
    /// <summary>Reads an instance from a file.</summary>
    /// <param name="path">The file, or - for standard input.</param>
    /// <param name="options">Values that the file lacks, or that replace its own.</param>
    /// <exception cref="VrpFormatException">The content is not a valid instance.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Instance Read(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(Workbook.Open(path, Checked(options)));
    }

    /// <summary>Reads an instance from the content of a file.</summary>
    /// <param name="text">The content.</param>
    /// <param name="options">Values that the text lacks, or that replace its own.</param>
    /// <exception cref="VrpFormatException">The content is not a valid instance.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static Instance Parse(string text, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(new TextFile("instance", text, Checked(options)));
    }

    /// <summary>
    /// Writes an instance in the CVRPLIB layout, which has no place for node names. Any old file is replaced
    /// atomically.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(instance);
        AtomicFile.WriteText(path, writer => TsplibWriter.Write(writer, instance));
    }

    internal static Instance Read(Stream stream, string name, ReadOptions? options = null) =>
        Read(Workbook.Open(InputBytes.Of(stream, name), name, Checked(options)));

    private static Instance Read(Source source)
    {
        FileReading reading = source is Workbook workbook ? ReadWorkbook(workbook) : ReadText((TextFile)source);
        source.Options.OnRead?.Invoke(reading);
        return reading.Instance;
    }

    private static FileReading ReadWorkbook(Workbook workbook)
    {
        (Sheet stops, Companions companions) = WorkbookParts.Of(workbook);
        return ReadTables(stops, Header.Find(stops, TableKind.Stops), companions)
            ?? throw Layouts.UnknownHeadings(stops, [stops], Header.Guess([stops]));
    }

    private static FileReading ReadText(TextFile file)
    {
        Companions companions = Companions.Of(file.Options);
        return (Layouts.IsTsplib(file) ? null : ReadTables(file, Layouts.FindStops(file), companions))
            ?? Complete(Layouts.Read(file), file, companions);
    }

    /// <summary>Reads a list of stops, or a matrix that stands in for one; null if the source is neither.</summary>
    private static FileReading? ReadTables(Source source, Header? header, Companions companions)
    {
        if (header?.HasPlaces != true && companions.Matrix is null && LoneMatrix.StopsOf(source) is { } labels)
            return new StopsReader(labels, companions with { Matrix = source }).Read();
        return header is null ? null : new StopsReader(header, companions).Read();
    }

    /// <summary>Applies the options and their files to what one of the researchers' layouts gave.</summary>
    private static FileReading Complete(InstanceDraft draft, TextFile file, Companions companions)
    {
        ReadOptions options = file.Options;
        if (options.Capacities is not null || options.Depots is not null
            || (companions.Depots ?? companions.Loads) is not null)
            throw file.Error(null, "only a list of stops takes --depot, --loads, several capacities, or one with a unit");
        draft.IsOpen |= options.OpenRoutes;
        draft.AllowUnserved = options.AllowUnserved;
        if ((companions.Fleet ?? companions.Matrix ?? companions.Durations) is null && options.Speed is null)
            return new FileReading(draft.Build(file));

        FleetTable? fleet = companions.Fleet is { } source ? new FleetTable(source) : null;
        var roads = new Roads(draft, file, companions, hasTimeRules: false, fleetSpeed: fleet?.Speed);
        if (fleet is not null)
        {
            if (draft.Stops?.Any(stop => stop.AllowedTypes is not null) == true)
                throw file.Error(null, "its stops name its own vehicles, so another fleet (--fleet) cannot replace them");
            draft.Capacity ??= draft.Fleet?.SelectMany(type => type.Capacities).Max(size => (double?)size);
            var reader = new FleetReader(fleet, draft, new BenchmarkDepots(draft, fleet.Sheet), roads,
                new PlanDay(roads.HasClock, false));
            draft.Fleet = reader.Read(Array.ConvertAll(fleet.Capacities, capacity => capacity.Sizes));
            (draft.Vehicles, draft.TypeOfVehicle) = (null, null);
        }
        Instance instance = draft.Build(file);
        return new FileReading(instance)
        {
            DistanceUnit = roads.DistanceUnit?.Name ?? "",
            Sources = roads.Sources,
            Matrices = roads.Accounts,
            Fleet = fleet is null ? [] : [.. new FleetAccount(instance, [], roads.DistanceUnit).Lines()],
            FleetColumns = fleet is null ? [] : StopsAccount.UsedColumns(fleet.Table),
        };
    }

    private static ReadOptions Checked(ReadOptions? options)
    {
        options ??= new ReadOptions();
        options.Validate();
        SheetOptions.Validate(options);
        return options;
    }
}
