using System.CommandLine;
using System.Text;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>The options that say where instances are found and how they are read.</summary>
internal sealed class InstanceFlags
{
    private readonly Option<Rounding?> rounding = Flags.Rounding("Rounding of each distance [default: the instance's convention]");
    private readonly Option<double?> capacity = Positive("--capacity", "What a vehicle carries; a CSV of stops needs it");
    private readonly Option<long?> vehicles = Flags.Whole("--vehicles", "Most routes allowed", max: int.MaxValue);
    private readonly Option<double?> maxDuration = Positive("--max-duration", "Most distance plus service time on a route");
    private readonly Option<double?> serviceTime = Flags.Number(
        "--service-time", "X", "Time at each customer, in units of distance", "a number from 0 to 1e15, such as 2.5", value => value is >= 0 and <= InstanceRules.MaxValue);
    private readonly Option<string> matrix = new("--matrix") { HelpName = "FILE", Description = "CSV of distances from each row to each column" };
    private readonly Option<string> encoding = new("--encoding") { HelpName = "NAME", Description = "Code page of files that are not Unicode [default: windows-1252]" };
    private readonly Option<char?> decimalMark = Flags.Choice("--decimal-mark", "Settles numbers such as 1,234", ("point", '.'), ("comma", ','));

    public StoreFlags Store { get; } = new();

    /// <summary>The argument of a command that works on one instance.</summary>
    public static Argument<string> Argument() => new("INSTANCE") { Description = "A file (CVRPLIB, OR-Library, Taillard or CSV), or a name from 'antmst data list'" };

    public void AddTo(Command command)
    {
        command.AddAll(rounding, capacity, vehicles, maxDuration, serviceTime, matrix, encoding, decimalMark);
        Store.AddTo(command);
    }

    public FoundInstance Load(string pathOrName, ParseResult parsed, Terminal terminal) =>
        Store.Read(parsed, terminal).Load(pathOrName, Read(parsed, terminal), terminal.Cancellation);

    public ReadOptions Read(ParseResult parsed, Terminal terminal) => new()
    {
        Rounding = parsed.GetValue(rounding),
        Capacity = parsed.GetValue(capacity),
        Vehicles = (int?)parsed.GetValue(vehicles),
        MaxDuration = parsed.GetValue(maxDuration),
        ServiceTime = parsed.GetValue(serviceTime),
        MatrixPath = parsed.GetValue(matrix),
        Encoding = parsed.GetValue(encoding) is { } name ? EncodingNamed(name) : null,
        DecimalMark = parsed.GetValue(decimalMark),
        OnWarning = terminal.Warn,
    };

    private static Option<double?> Positive(string name, string help) =>
        Flags.Number(name, "X", help, "a number above 0 and up to 1e15, such as 2.5", value => value is > 0 and <= InstanceRules.MaxValue);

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
            throw new ArgumentException($"--encoding must be a name such as windows-1250 or shift_jis, not '{name}'", error);
        }
    }
}
