using System.CommandLine;
using System.Text;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using AntMstVrp.Workbooks;

namespace AntMstVrp.Cli;

/// <summary>The options that say where instances are found and how they are read.</summary>
internal sealed class InstanceFlags
{
    private readonly Option<Rounding?> rounding =
        Flags.Rounding("Rounding of each distance [default: the instance's convention]");
    private readonly Option<string[]> capacity = Flags.Repeated(
        "--capacity", "X", "What a vehicle carries, such as 40, 1.2t or, for several demands, 1200kg,8m3");

    private readonly Option<long?> vehicles = Flags.Whole("--vehicles", "Most routes allowed", max: int.MaxValue);
    private readonly Option<double?> maxDuration = Positive(
        "--max-duration", "Longest route: minutes with --speed or --durations, else distance plus service time");

    private readonly Option<double?> serviceTime = Flags.Number(
        "--service-time", "X", "Time at each customer, in the units of --max-duration",
        "a number from 0 to 1e15, such as 2.5", value => value is >= 0 and <= InstanceRules.MaxValue);

    private readonly Option<string> matrix = Flags.File(
        "--matrix", "Road distances: a square, a triangle, a list of pairs, or OSRM's table");

    private readonly Option<string> durations = Flags.File("--durations", "Travel times in minutes, in the same shapes");
    private readonly Option<double?> speed = Positive(
        "--speed", "Distance covered in an hour, such as 30 for km; times are then HH:MM or minutes");

    private readonly Option<string> fleet = Flags.File(
        "--fleet", "A row for each vehicle or type: name, count, capacity, shift, costs and so on");

    private readonly Option<bool> open = Flags.Switch("--open", "End every route at its last stop");
    private readonly Option<bool> backhaulsLast = Flags.Switch(
        "--backhauls-last", "Make all of a trip's deliveries, at least one, before any pickup");

    private readonly UncertaintyFlags uncertainty = new();
    private readonly Option<string[]> depots = Flags.Repeated(
        "--depot", "NAME|LAT,LON|FILE",
            "The depot of a list of stops: a row's name or id, a position, or a table. May be repeated");

    private readonly Option<string> loads =
        Flags.File("--loads", "The stops' loads, where they are in a table of their own");

    private readonly Option<string[]> columns = Flags.Repeated(
        "--columns", "ROLE=HEADING,...", "Which column is which, such as demand=Cases,lat=Breite");

    private readonly Option<string[]> units = Flags.Repeated(
        "--units", "ROLE=UNIT,...", "Units that the tables do not give, such as times=s,service_time=s,distance=m");

    private readonly Option<string[]> sheets = Flags.Repeated(
        "--sheet", "[PART=]NAME,...",
            "A workbook's sheet of stops, or that for depots, loads, fleet, matrix or durations");

    private readonly Option<string> encoding = Flags.Text(
        "--encoding", "NAME", "Code page of files that are not Unicode [default: windows-1252]");

    private readonly Option<char?> decimalMark = Flags.Choice(
        "--decimal-mark", "Settles numbers such as 1,234", ("point", '.'), ("comma", ','));

    public StoreFlags Store { get; } = new();

    /// <summary>The argument of a command that works on one instance.</summary>
    public static Argument<string> Argument() => new("INSTANCE")
    {
        Description = "A file (CSV, workbook, CVRPLIB, Solomon and others), - for standard input, "
            + "or a name from 'antmst data list'",
    };

    public void AddTo(Command command)
    {
        command.AddAll(rounding, capacity, vehicles, maxDuration, serviceTime, matrix, durations, speed, fleet, open);
        command.AddAll(backhaulsLast);
        uncertainty.AddTo(command);
        command.AddAll(depots, loads, columns, units, sheets, encoding, decimalMark);
        Store.AddTo(command);
    }

    public FoundInstance Load(string pathOrName, ReadOptions options, ParseResult parsed, Terminal terminal) =>
        Store.Read(parsed, terminal).Load(pathOrName, options, terminal.Cancellation);

    public ReadOptions Read(ParseResult parsed, Terminal terminal) => WithCapacities(parsed.GetValue(capacity) ?? [], new()
    {
        Rounding = parsed.GetValue(rounding),
        Vehicles = (int?)parsed.GetValue(vehicles),
        MaxDuration = parsed.GetValue(maxDuration),
        ServiceTime = parsed.GetValue(serviceTime),
        MatrixPath = parsed.GetValue(matrix),
        DurationsPath = parsed.GetValue(durations),
        Speed = parsed.GetValue(speed),
        FleetPath = parsed.GetValue(fleet),
        OpenRoutes = parsed.GetValue(open),
        Depots = parsed.GetValue(depots)?.Where(depot => !IsTable(depot)).ToArray() is [_, ..] names ? names : null,
        DepotsPath = parsed.GetValue(depots)?.Where(IsTable).ToArray() switch
        {
            null or [] => null,
            [string path] => path,
            _ => throw new ArgumentException("--depot takes only one file; put all depots in it"),
        },
        BackhaulsLast = parsed.GetValue(backhaulsLast),
        Uncertainty = uncertainty.Read(parsed),
        LoadsPath = parsed.GetValue(loads),
        Columns = parsed.GetValue(columns) is [_, ..] roles ? Pairs(columns.Name, roles, null) : null,
        Units = parsed.GetValue(units) is [_, ..] given ? Pairs(units.Name, given, null) : null,
        Sheets = parsed.GetValue(sheets) is [_, ..] parts ? Pairs(sheets.Name, parts, "stops") : null,
        Encoding = parsed.GetValue(encoding) is { } name ? EncodingNamed(name) : null,
        DecimalMark = parsed.GetValue(decimalMark),
        OnWarning = terminal.Warn,
        OpenWorkbook = OpenWorkbook,
    });

    // A method of its own, so that the workbook libraries are loaded only when there is a workbook.
    private static IReadOnlyList<Sheet> OpenWorkbook(Stream stream, string name, ReadOptions options) =>
        SheetReader.ReadAll(stream, name, options);

    // A file that happens to have a depot's name must not take its place.
    private static bool IsTable(string depot) =>
        Path.GetExtension(depot)
            .ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" or ".XLSX" or ".XLSM" or ".XLSB" or ".XLS"
        || (Path.GetDirectoryName(depot) is { Length: > 0 } && File.Exists(depot));

    private static ReadOptions WithCapacities(string[] given, ReadOptions options)
    {
        if (given is [string one] && Flags.ParseNumber(one) is double size and > 0 and <= InstanceRules.MaxValue)
            return options with { Capacity = size };
        string[] all = [.. given.SelectMany(text => text.Split(','))];
        if (all.Any(text => CapacityDimension.Parse(text) is null))
        {
            const string Expected = "a number above 0 and up to 1e15, such as 2.5, 1.2t or 1200kg,8m3";
            throw new ArgumentException($"--capacity must be {Expected}, not '{string.Join(',', given)}'");
        }
        return all.Length == 0 ? options : options with { Capacities = all };
    }

    /// <summary>
    /// Reads a=1,b=2. A comma that no key follows belongs to the value, and the values of a repeated key are joined by
    /// +.
    /// </summary>
    private static Dictionary<string, string> Pairs(string flag, string[] lists, string? usualKey)
    {
        Dictionary<string, string> pairs = [];
        foreach (string list in lists)
        {
            string? key = null;
            foreach (string piece in list.Split(','))
            {
                int equals = piece.IndexOf('=', StringComparison.Ordinal);
                string joint = equals < 0 && key is not null ? "," : "+", value = piece[(equals + 1)..];
                key = equals >= 0 ? piece[..equals].Trim().ToLowerInvariant()
                    : key ?? usualKey
                        ?? throw new ArgumentException(
                            $"{flag} must be "
                                + $"like {(flag == "--units" ? "times=s,distance=m" : "demand=Cases,lat=Breite")}, "
                                + $"not '{list}'");
                pairs[key] = pairs.TryGetValue(key, out string? before) ? before + joint + value : value;
            }
        }
        return pairs;
    }

    private static Option<double?> Positive(string name, string help) =>
        Flags.Number(name, "X", help, "a number above 0 and up to 1e15, such as 2.5",
            value => value is > 0 and <= InstanceRules.MaxValue);

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(digits, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new ArgumentException($"--encoding must be a name such as windows-1250 or shift_jis, not '{name}'",
                error);
        }
    }
}
