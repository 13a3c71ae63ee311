using System.Text;
using AntMstVrp.Formats;
using static AntMstVrp.Tests.Formats.PlannerFiles;

namespace AntMstVrp.Tests.Formats;

public class StopListTests
{
    [Theory]
    [InlineData("Nom;Latitude;Longitude;Quantité | Dépôt;48,5;-11,25;0 | A;48,6;-11,3;3")]
    [InlineData("Kunde;Breite;Länge;Gewicht [kg] | Lager;48,5;-11,25; | A;48,6;-11,3;3 kg")]
    [InlineData("StoreName,geoLat,geoLng,No. of pallets | Hub,N 48.5,W 11.25,0 | A,48.6,-11.3,3")]
    [InlineData("Cliente,Latitud,Longitud,Peso total | Almacén,48°30'N,11°15'00\"O,0 | A,48.6,-11.3,3")]
    [InlineData("name,Coordinates,qty | Depot,\"48.5, -11.25\",0 | A,\"(48.6,-11.3)\",3")]
    [InlineData("name;Location;qty | Depot;11°15′W 48°30′0″N;0 | A;48,6 -11,3;3")]
    [InlineData("name,lng_lat,qty | Depot,-11.25 48.5,0 | A,-11.3 48.6,3")]
    [InlineData("WKT,name,qty | POINT (-11.25 48.5),Depot,0 | POINT (-11.3 48.6),A,3")]
    public void Headings_and_positions_are_read_as_people_write_them(string text)
    {
        PlannerFiles read = Read(text);
        Assert.Equal<Point>([new(48.5, -11.25), new(48.6, -11.3)], read.Instance.Coordinates);
        Assert.Equal<double>([0, 3], read.Instance.Demands);
        Assert.Equal((Metric.GreatCircle, ""), (read.Instance.Metric, read.Warnings));
    }

    [Theory]
    [InlineData("DIMENSION : 5")]
    [InlineData("NODE_COORD_SECTION")]
    [InlineData("Route #1")]
    [InlineData("Pickup Point VRPTW")]
    [InlineData("\"name;x;y;demand;id;type\"")]
    [InlineData("\"a\nDIMENSION : 3\nDEMAND_SECTION\nVEHICLE\nCUST NO. XCOORD. READY\nb\"")]
    public void No_name_changes_the_layout(string name) =>
        Assert.Equal<double>([0, 3, 4], Read($"name,x,y,demand | Depot,0,0,0 | {name},1,2,3 | B,2,2,4").Instance.Demands);

    [Theory]
    [InlineData(",", "1.250 2.375", 9, 1.25)]
    [InlineData(",", "1.250 0.5", 3000, 1.25)]
    [InlineData(",", "1.125 3", 9, 1.125)]
    [InlineData(";", "1,250 2,500", 9, 1.25)]
    [InlineData(";", "1.250 2,5", 3000, 1250.0)]
    [InlineData(",", "1.200 900", 1000, null)]
    [InlineData(",", "1.200 1.500", 3000, null)]
    [InlineData(";", "1,200 1,500", 3000, null)]
    [InlineData("\t", "1.200kg 900kg", 3000, null)]
    public void Thousands_are_told_from_decimals_or_refused(string separator, string demands, double capacity, double? first)
    {
        string[] cells = demands.Split(' ');
        PlannerFiles Reading() => Read($"x_y_demand | 0_0_0 | 1_1_{cells[0]} | 2_2_{cells[1]}".Replace("_", separator), new() { Capacity = capacity });
        if (first is null)
            AssertRefused("--decimal-mark", Reading);
        else
            Assert.Equal(first, Reading().Instance.Demands[1]);
    }

    [Theory]
    [InlineData("Yard,0,0,0 | Home Depot,1,1,5", "Yard", "")]
    [InlineData("Shop,1,1,5 | Zentrallager Nord,0,0,", "Zentrallager Nord", "")]
    [InlineData("Shop,1,1,5 | Central Distribution Centre,0,0,0", "Central Distribution Centre", "")]
    [InlineData("Acme,0,0,0 | Kiosk,1,1,0 | Shop,1,2,5", "Acme", "and not 'Kiosk'")]
    [InlineData("Depot,0,0,0 | Warehouse,1,1,0 | Shop,1,2,5", "Depot", "'Warehouse' has no demand and is named like a depot")]
    [InlineData("Depot,0,0,0 | Shop,1,2,5 | Depot 2,1,1,0", "Depot+Depot 2", "several depots")]
    public void The_depot_is_found_and_a_doubt_is_said(string rows, string depots, string warning)
    {
        PlannerFiles read = Read($"name,x,y,demand | {rows}");
        Assert.Equal(depots, string.Join('+', read.Instance.Depots.Select(depot => depot.Name)));
        Assert.Contains(warning, read.Warnings);
        Assert.Equal(warning.Length == 0, read.Warnings.Length == 0);
    }

    [Theory]
    [InlineData("name,x,y,demand | Shop,1,1,5 | Acme,0,0,0", "--depot")]
    [InlineData("name,x,y,demand | Home Depot,1,1,0 | Warehouse,0,0,0 | Shop,1,2,5", "--depot")]
    [InlineData("name,x,y,Cases,Pallets | Depot,0,0,0,0 | A,1,1,5,1", "--columns demand='Cases'")]
    [InlineData("name,x,y,Amount (EUR) | Depot,0,0,0 | A,1,1,5", "it has 'name', 'x', 'y', 'Amount (EUR)'")]
    [InlineData("name,x,y,weight | Depot,0,0,0 | A,1,1,1.2 t | B,1,2,800 kg", "--capacity 10kg")]
    [InlineData("Nimi,Noord,Oost,Kpl | Depot,52,5,0 | A,52.1,5,5", "the headings 'Nimi', 'Noord', 'Oost', 'Kpl' are not known")]
    [InlineData("Depot,52,5,0 | A,52.1,5,5", "the header is missing")]
    [InlineData("name,lat,lon,demand | Depot,11.5 E,48.1 N,0 | A,48,11,5", "swapped")]
    [InlineData("name,x,y,demand,type | Depot,0,0,0, | A,1,1,5,backhaul", "backhauls")]
    public void What_the_file_does_not_settle_is_refused_with_the_remedy(string text, string cause) => AssertRefused(cause, () => Read(text));

    [Fact]
    public void Options_settle_it_and_the_reading_says_so()
    {
        var options = new ReadOptions
        {
            Capacities = ["1.5 t"],
            Depots = ["acme"],
            Columns = new Dictionary<string, string> { ["name"] = "Naam", ["lat"] = "Noord", ["lon"] = "oost", ["demand"] = "Last" },
        };
        FileReading reading = Read("Naam,Noord,Oost,Last (kg),Phone | A,52.1,5,1100,007 | Acme,52,5,0,", options).Reading;
        Assert.Equal(1500, reading.Instance.Capacity);
        Assert.Equal(["007"], reading.OtherValues(1));
        Assert.Equal(
            "Read: depot 'Acme' and 1 stop, total demand 1100 kg\n"
            + "Columns: name='Naam', lat='Noord', lon='Oost', demand='Last (kg)'; carried along: 'Phone'\nUnits: great-circle km",
            reading.ToString());
    }

    [Fact]
    public void Every_form_of_a_letter_has_one_key()
    {
        Assert.SkipWhen("é".Normalize(NormalizationForm.FormD).Length == 1, "This runtime cannot normalise text.");
        IEnumerable<int> letters = new[] { (0xC0, 0x52F), (0x1E00, 0x1EFF), (0x3041, 0x30FF), (0xAC00, 0xD7A3) }
            .SelectMany(range => Enumerable.Range(range.Item1, range.Item2 - range.Item1 + 1));
        Assert.Each(letters.Select(letter => $"{(char)letter}").Where(text => char.GetUnicodeCategory(text[0]) is <= System.Globalization.UnicodeCategory.OtherLetter and not System.Globalization.UnicodeCategory.ModifierLetter),
            text => Assert.Equal(Spelling.LabelKey(text.Normalize(NormalizationForm.FormD)), Spelling.LabelKey(text)));
        Assert.Equal(Spelling.LabelKey("STRASSE  007"), Spelling.LabelKey("Straße 7"));
        Assert.NotEqual(Spelling.LabelKey("Cafe"), Spelling.LabelKey("Café"));
        Assert.NotEqual(Spelling.LabelKey("1.05"), Spelling.LabelKey("1.5"));
    }
}
