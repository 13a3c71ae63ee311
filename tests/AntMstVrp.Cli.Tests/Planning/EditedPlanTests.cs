using System.Text;
using System.Text.Json;
using ClosedXML.Excel;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>The daily loop: a plan is written, edited as people do, checked, kept and given a late order.</summary>
public sealed class EditedPlanTests : IDisposable
{
    private const string Stops = """
        id,name,x,y,weight (kg),close
        D,Yard,0,0,,
        007,Alder,10,0,2,
        123456789012345,Birch,20,0,2,
        3-4,Café,30,0,2,05:00
        K4,Mill,0,10,3,
        K5,Mill,0,20,3,

        """;

    private const string Fleet = "name,driver,count,capacity (kg)\nBike,Ann,1,6\nVan,Bo,1,9\nLorry,Cy,1,20\n";
    private const string AsPlanned = "1: 1 2 3|2: 4 5";

    private readonly TempFolder folder = new();

    public EditedPlanTests()
    {
        folder.Write("stops.csv", Stops);
        folder.Write("fleet.csv", Fleet);
        string routes = folder.Write("plan.sol", "Route #1: 1 2 3\nRoute #2: 4 5\n");
        Assert.Equal(0, Run("verify", routes, "-o", folder["plan.csv"], "-o", folder["plan.xlsx"]).Exit);
    }

    private delegate void Edit(Table plan);

    public static TheoryData<string> EditNames => new(Edits.Keys);

    /// <summary>
    /// Each edit, the routes that it means, and part of the fault or the warning that it must give, if any.
    /// </summary>
    private static Dictionary<string, (Edit Edit, string Routes, string Says)> Edits { get; } = new()
    {
        ["none"] = (_ => { }, AsPlanned, null),
        ["sorted by name"] = (plan => plan.Sort("name"), AsPlanned, null),
        ["renumbered"] = (plan => plan.Set("Café", "order", "1.5"), "1: 1 3 2|2: 4 5", null),
        ["order cleared"] = (plan => plan.Set("Alder", "order", ""), "1: 2 3 1|2: 4 5", null),
        ["row dragged"] = (plan => plan.Move("Café", before: "Alder"), AsPlanned, "not in the order of the column"),
        ["row dragged, without orders"] = (plan => plan.Move("Café", before: "Alder").Drop("order"), "1: 3 1 2|2: 4 5",
            null),
        ["row dragged to another route"] = (plan => plan.Move("Birch", before: "K5"), AsPlanned, "among the rows of vehicle 2"),
        ["remark below"] = (plan => plan.Insert(null, "Checked by Jo", ""), AsPlanned, null),
        ["row typed in"] = (plan => plan.Delete("Café").Insert("Birch", "1", "café"), "1: 1 3 2|2: 4 5", null),
        ["row typed in first"] = (plan => plan.Delete("Café").Insert("Alder", "1", "Café"), "1: 3 1 2|2: 4 5", null),
        ["stop moved"] = (plan => plan.Set("Café", "vehicle", "2"), "1: 1 2|2: 4 5 3", null),
        ["first stop moved"] = (plan => plan.Set("Alder", "vehicle", "2"), "1: 2 3|2: 1 4 5", "the same order"),
        ["moved to a spare vehicle"] = (plan => plan.Set("Birch", "vehicle", "3"), "1: 1 3|2: 4 5|3: 2", null),
        ["moved by the driver's name"] = (plan => plan.Set("Café", "vehicle", "bo"), "1: 1 2|2: 4 5 3", null),
        ["route given to another vehicle"] = (plan => plan.Replace("vehicle", "1", "Vehicle 3"), "2: 4 5|3: 1 2 3",
            null),
        ["vehicle renamed"] = (plan => plan.Replace("vehicle", "2", "North run"), AsPlanned, "'North run' is taken to be"),
        ["driver changed in one row"] = (plan => plan.Set("Birch", "driver", "Bo"), AsPlanned, "to move a stop, change"),
        ["stale numbers"] = (plan => plan.Set("Birch", "arrival", "99:99").Set("Birch", "x", "7"), AsPlanned, null),
        ["ids spoilt"] = (
            plan => plan.Set("Alder", "id", "7").Set("Birch", "id", "1.23457E+14").Set("Café", "id", "03-Apr"),
                AsPlanned, null),
        ["name typed over an id"] = (plan => plan.Set("Birch", "name", "Alder"), AsPlanned, "but the id of 'Birch'"),
        ["title and totals"] = (plan => plan.Insert(null, "Total", "").WithTitle("Monday, second draft"),
            AsPlanned, null),
        ["row deleted"] = (plan => plan.Delete("Birch"), "1: 1 3|2: 4 5", "'Birch' is not visited"),
        ["row copied"] = (
            plan => plan.Insert(null, "2", "Birch"), "1: 1 2 3|2: 4 5 2",
            "'Birch' is visited 2 times, by vehicle 1 and vehicle 2"),
        ["unknown stop"] = (plan => plan.Insert(null, "2", "Pier"), AsPlanned, "gives vehicle 2 the stop 'Pier'"),
        ["overloaded"] = (
            plan => plan.Set("K5", "vehicle", "1").Set("K5", "order", "9"), "1: 1 2 3 5|2: 4",
            "vehicle 1 (Bike) carries 9 kg, above the capacity 6 kg"),
        ["late"] = (
            plan => plan.Set("Café", "vehicle", "3").Replace("vehicle", "2", "3")
                .Set("Alder", "vehicle", "3").Set("Alder", "order", "1.5"),
            "1: 2|3: 4 1 5 3", "vehicle 3 (Lorry) reaches 'Café' at 06:52:48, after it closes at 05:00"),
        ["no such vehicle"] = (plan => plan.Set("Café", "vehicle", "9"), "1: 1 2|2: 4 5|9: 3", "the vehicles are 1 to 3"),
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(EditNames))]
    public void An_edit_means_the_same_in_a_CSV_and_in_a_workbook(string name)
    {
        (Edit edit, string routes, string says) = Edits[name];
        string meant = folder.Write("meant.sol", $"Route #{routes.Replace("|", "\nRoute #")}\n");
        JsonElement expected = Run("verify", meant, "--json").Json;
        foreach (string path in (string[])[Edited("plan.csv", edit), Edited("plan.xlsx", edit)])
        {
            ToolRun run = Run("verify", path, "--json");
            string said = string.Join('\n', run.Json.GetProperty("faults").EnumerateArray()) + run.Error;
            Assert.Equal(routes, RoutesIn(run.Json));
            Assert.Equal(expected.GetProperty("cost").GetDouble(), run.Json.GetProperty("cost").GetDouble(), 1e-9);
            Assert.Equal(expected.GetProperty("accepted").GetBoolean() && name != "unknown stop" ? 0 : 1, run.Exit);
            Assert.True(says is null ? said.Length == 0 : said.Contains(says), said);
        }
    }

    [Theory]
    [InlineData("release-1.1.csv")]
    [InlineData("release-1.1.xlsx")]
    [InlineData("libreoffice.xlsx")]
    public void A_plan_of_an_earlier_release_or_another_program_opens_whole(string name)
    {
        string[] day =
            [Repository.PathOf("data/example/stops.csv"), "--fleet", Repository.PathOf("data/example/vans.csv")];
        ToolRun run = ToolRun.Of(["verify", .. day, "--speed", "30", ToolRun.Case($"plans/{name}"), "--json"]);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Assert.Equal(211.7546, run.Json.GetProperty("cost").GetDouble(), 1e-4);
        Assert.StartsWith("1: 1 2 6 14 12|3: ", RoutesIn(run.Json));
    }

    [Theory]
    [InlineData("order", "1: 2 1 3|2: 4 6 5")]
    [InlineData("vehicles", "1: 1 2 3|2: 4 6 5")]
    public void A_late_order_joins_the_plan_in_place(string keep, string routes)
    {
        string plan =
            Edited("plan.xlsx", table => table.Set("Birch", "order", "0.5").Replace("vehicle", "2", "North run"));
        string tighter = Stops.Replace("K4,Mill,0,10,3,", "K4,Mill,0,10,3,00:50").Replace("05:00", "04:10");
        folder.Write("stops.csv", tighter + "K6,Pier,0,15,1,\n");
        ToolRun run =
            Run("solve", "--initial", plan, "--keep", keep, "--open", "--iterations", "30", "-o", plan, "--json");

        Assert.Equal(routes, RoutesIn(run.Json));
        Assert.Contains("North run, Van, Bo: from Yard", Run("verify", plan).Out);
    }

    [Fact]
    public void Routes_stay_with_their_vehicles_when_the_fleet_changes()
    {
        folder.Write("fleet.csv", Fleet.Replace("Bike,", "Cart,Di,1,1\nBike,"));
        Assert.Equal("2: 1 2 3|3: 4 5", RoutesIn(Run("solve", "--initial", folder["plan.csv"], "--keep", "order", "--json").Json));

        folder.Write("fleet.csv", Fleet.Replace("Bike,Ann,1,6\n", ""));
        ToolRun run = Run("solve", "--initial", folder["plan.xlsx"], "--keep", "order", "--json");
        Assert.Equal(2, run.Exit);
        Assert.Contains("'1, Bike', which the fleet lacks", run.Error);
    }

    [Fact]
    public void A_plan_that_breaks_a_rule_is_not_kept_but_can_be_printed_with_its_faults()
    {
        string plan = Edited("plan.csv", table => table.Set("K5", "vehicle", "1").Set("K5", "order", "9"));
        ToolRun kept = Run("solve", "--initial", plan, "--keep", "vehicles", "-o", folder["plan.xlsx"]);
        Assert.Equal(1, kept.Exit);
        Assert.Contains("vehicle 1 (Bike) carries 9 kg", kept.Error);
        Assert.Contains("plan.xlsx: there is no feasible plan; the old file is unchanged", kept.Error);

        Assert.Equal(1, Run("verify", plan, "--plot", folder["plan.html"]).Exit);
        Assert.Contains("This vehicle carries 9 kg", File.ReadAllText(folder["plan.html"]));
        Run("verify", plan, "-o", plan).AssertRefused("it is an input");
    }

    private static string RoutesIn(JsonElement json)
    {
        var vehicles = json.GetProperty("routeVehicles").EnumerateArray();
        var routes = json.GetProperty("routes").EnumerateArray().Select(stops => string.Join(' ', stops.EnumerateArray()));
        return string.Join('|', vehicles.Zip(routes, (vehicle, stops) => $"{vehicle}: {stops}"));
    }

    private ToolRun Run(string command, params string[] more) =>
        ToolRun.Of([command, folder["stops.csv"], .. more, "--fleet", folder["fleet.csv"], "--speed", "12"]);

    /// <summary>A CSV is saved again as a German spreadsheet does, and a workbook by another library.</summary>
    private string Edited(string name, Edit edit)
    {
        string path = folder[$"edited-{name}"];
        if (name.EndsWith(".csv", StringComparison.Ordinal))
        {
            var table = new Table(File.ReadLines(folder[name]).Select(line => line.Split(',')));
            edit(table);
            IEnumerable<string> lines = table.All.Select(row => string.Join(';', row).Replace("1.5", "1,5") + "\r\n");
            File.WriteAllText(path, string.Concat(lines), Encoding.Latin1);
            return path;
        }
        using var book = new XLWorkbook(folder[name]);
        IXLWorksheet sheet = book.Worksheet("Stops");
        var stops = new Table(sheet.RangeUsed().Rows().Select(row => row.Cells().Select(cell => cell.GetString())));
        edit(stops);
        sheet.AutoFilter.Clear();
        sheet.Clear().FirstCell().InsertData(stops.All);
        book.SaveAs(path);
        return path;
    }

    /// <summary>Cells to edit. A row is found by any of its cells.</summary>
    private sealed class Table(IEnumerable<IEnumerable<string>> cells)
    {
        private readonly List<List<string>> rows = [.. cells.Select(row => row.ToList())];
        private readonly List<List<string>> title = [];

        public IEnumerable<string[]> All => title.Concat(rows).Select(row => row.ToArray());

        public Table Set(string stop, string heading, string value) => Do(() => Row(stop)[Column(heading)] = value);

        public Table Replace(string heading, string old, string value) =>
            Do(() => rows.FindAll(row => row[Column(heading)] == old).ForEach(row => row[Column(heading)] = value));

        public Table Delete(string stop) => Do(() => rows.Remove(Row(stop)));

        public Table WithTitle(string text) => Do(() => title.Add([text]));

        public Table Sort(string heading) => Do(() => rows.Sort(1, rows.Count - 1, ByColumn(Column(heading))));

        public Table Drop(string heading)
        {
            int column = Column(heading);
            return Do(() => rows.ForEach(row => row.RemoveAt(column)));
        }

        public Table Move(string stop, string before)
        {
            List<string> row = Row(stop);
            rows.Remove(row);
            return Do(() => rows.Insert(rows.IndexOf(Row(before)), row));
        }

        public Table Insert(string before, string vehicle, string name)
        {
            List<string> row = [.. rows[0].Select(_ => "")];
            (row[Column("vehicle")], row[Column("name")]) = (vehicle, name);
            return Do(() => rows.Insert(before is null ? rows.Count : rows.IndexOf(Row(before)), row));
        }

        private static Comparer<List<string>> ByColumn(int column) =>
            Comparer<List<string>>.Create((a, b) => string.CompareOrdinal(a[column], b[column]));

        private List<string> Row(string stop) => rows.First(row => row.Contains(stop));

        private int Column(string heading) =>
            rows[0].FindIndex(cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase));

        private Table Do(Action change)
        {
            change();
            return this;
        }
    }
}
