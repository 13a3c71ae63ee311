using System.Globalization;
using System.Text.RegularExpressions;
using AntMstVrp.Formats;

namespace AntMstVrp.Tests.Formats;

/// <summary>
/// Headings are built from what they mean: words for a role, a unit, and words that leave the meaning alone or change
/// it. The reader may give the right problem or refuse the column by name, and nothing else.
/// </summary>
public sealed class HeadingPropertyTests : IDisposable
{
    private const int Trials = 1500;
    private const double Value = 360;

    private static readonly (string Word, double Size)[] Lengths =
        [("km", 1), ("kilometres", 1), ("miles", 1.609344), ("metres", 0.001)];
    private static readonly (string Word, double Size)[] Times =
        [("min", 1), ("minutes", 1), ("h", 60), ("hours", 60), ("sec", 1 / 60.0)];
    private static readonly (string Word, double Size)[] Weights = [("kg", 1), ("tonnes", 1000), ("lbs", 0.45359237)];
    private static readonly (string Word, double Size)[] Money = [("EUR", 1), ("usd", 1), ("£", 1)];

    private static readonly string[] Harmless = ["vehicle", "route", "daily", "total", "planned", "the"];

    /// <summary>With any of these, a column is no longer what its other words say.</summary>
    private static readonly string[] Spoilers =
        ["per week", "per pallet", "minimum", "overtime", "xyzzy", "per 100", "after break"];

    private static readonly Meaning[] Meanings =
    [
        new(true, ["max distance", "maximum distance", "distance limit", "range", "max. Strecke", "distancia máxima"],
            Lengths,
            read => read.VehicleTypes[0].MaxDistance),
        new(true, ["max duration", "max time", "time limit", "shift length", "Höchstdauer", "durée max"], Times,
            read => read.VehicleTypes[0].MaxDuration),
        new(true, ["max stops", "stop limit", "maximum number of stops", "max deliveries", "paradas máx"], [],
            read => read.VehicleTypes[0].MaxStops),
        new(true, ["fixed cost", "cost per day", "cost per vehicle", "day rate", "Fixkosten", "coût fixe"], Money,
            read => read.VehicleTypes[0].FixedCost is not 0 and double cost ? cost : null),
        new(true, ["cost per km", "km rate", "price per kilometre", "Kosten je km", "coste por km"], Money,
            read => read.VehicleTypes[0].CostPerDistance is not 1 and double rate ? rate : null),
        new(true, ["shift end", "latest return", "available until", "Schichtende"], Times[..2],
            read => Finite(read.VehicleTypes[0].ShiftEnd)),
        new(false, ["service time", "unloading time", "time on site", "Standzeit", "tiempo de servicio"], Times,
            read => read.Stops[0].ServiceTime is not 0 and double time ? time : null),
        new(false, ["window end", "latest arrival", "deadline", "closing time", "Zeitfenster bis"], Times[..2],
            read => Finite(read.Stops[0].Close)),
        new(false, ["pickup", "pickup quantity", "collection amount", "Abholmenge"], Weights,
            read => read.Stops[0].Pickups.FirstOrDefault() is not 0 and double amount ? amount : null),
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_heading_is_read_rightly_or_refused_by_name()
    {
        var random = new Random(27);
        int sound = 0, understood = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            Meaning meaning = Pick(Meanings, random);
            (string heading, double? expected) = Build(meaning, random);
            Instance read = null;
            var refusal = Record.Exception(() => read = Read(meaning, heading, null));
            sound += expected is null ? 0 : 1;
            if (refusal is null)
            {
                Assert.True(expected is not null, $"'{heading}' was accepted");
                AssertOnly(meaning, expected, read, heading);
                understood++;
                continue;
            }
            Assert.IsType<VrpFormatException>(refusal);
            Assert.Contains(heading[..Math.Min(heading.Length, 40)], refusal.Message);
            string advice = Regex.Match(refusal.Message, "--columns ignore='([^']*)'").Groups[1].Value;
            AssertOnly(meaning, null, Read(meaning, heading, advice), heading);
        }
        // Refusing everything must not pass.
        Assert.InRange(understood, 0.75 * sound, sound);
    }

    [Fact]
    public void Every_role_is_known_by_its_own_name() =>
        Assert.Each(Columns.All.Where(column => column.Role != Role.Returns), column =>
    {
        var heading = new Heading(Columns.NameOf(column.Role), 0);
        TableKind table = Enum.GetValues<TableKind>().First(kind => column.Tables.HasFlag(kind));
        Assert.Contains(column.Role, Columns.Fits(heading, table).Select(fit => fit.Role));
    });

    private static double? Finite(double time) => double.IsFinite(time) ? time : null;

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];

    /// <summary>A heading, and the value that it gives its role; null if it has none.</summary>
    private static (string Heading, double? Value) Build(Meaning meaning, Random random)
    {
        string words = Pick(meaning.Words, random);
        double? value = Value;
        if (random.Next(3) == 0)
            words = $"{Pick(Harmless, random)} {words}";
        if (random.Next(5) == 0)
        {
            // Unknown words after "pickup" may name the goods.
            words = $"{words} {Pick(meaning.Units == Weights ? Spoilers[..4] : Spoilers, random)}";
            value = null;
        }
        string unit = "";
        if (random.Next(6) == 0 && !words.Contains("deliveries", StringComparison.Ordinal))
        {
            // No unit can stand for the word that it contradicts: "max distance (kg)" is nothing. But deliveries can be
            // weighed, so "max deliveries (kg)" is a capacity.
            unit = meaning.Units == Weights ? "km" : "kg";
            value = null;
        }
        else if (meaning.Units.Length > 0 && random.Next(2) == 0)
        {
            (unit, double size) = Pick(meaning.Units, random);
            value *= size;
        }
        string[] parts = $"{words} {unit}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string heading = random.Next(5) switch
        {
            0 => string.Join('_', parts),
            1 => string.Concat(parts.Select(part => char.ToUpperInvariant(part[0]) + part[1..].ToLowerInvariant())),
            2 => string.Join(' ', parts).ToUpperInvariant(),
            3 when unit.Length > 0 => $"{words} [{unit}]",
            _ => unit.Length > 0 ? $"{words} ({unit})" : words,
        };
        return (heading, value);
    }

    private static void AssertOnly(Meaning meant, double? value, Instance read, string heading)
    {
        foreach (Meaning meaning in Meanings)
        {
            double? expected = meaning == meant ? value : null, actual = meaning.Find(read);
            Assert.True(expected is null ? actual is null : Math.Abs(actual - expected ?? 1) < 1e-6,
                $"'{heading}' gave {actual} for {meaning.Words[0]}");
        }
        Assert.Equal((2, 1e6, 3), (read.VehicleTypes[0].Count, read.VehicleTypes[0].Capacities.Single(), read.Demands[1]));
    }

    private Instance Read(Meaning meaning, string heading, string ignored)
    {
        string cell = Value.ToString(CultureInfo.InvariantCulture);
        string fleet = meaning.IsOfFleet
            ? $"name,count,capacity (kg),{heading}\nVan,2,1000000,{cell}\n"
            : "name,count,capacity (kg)\nVan,2,1000000\n";
        string stops = meaning.IsOfFleet
            ? "name,lat,lon,demand (kg)\nDepot,50,8,\nA,50.1,8,3\n"
            : $"name,lat,lon,demand (kg),{heading}\nDepot,50,8,,\nA,50.1,8,3,{cell}\n";
        return InstanceFile.Parse(stops, new ReadOptions
        {
            Speed = 30,
            FleetPath = folder.Write("fleet.csv", fleet),
            Columns = ignored is null ? null : new Dictionary<string, string> { ["ignore"] = ignored },
        });
    }

    private sealed record Meaning(bool IsOfFleet, string[] Words, (string Word, double Size)[] Units, Func<Instance,
        double?> Find);
}
