using System.Text.RegularExpressions;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class PublicFileTests
{
    [Fact]
    public void Every_published_solution_has_its_stated_cost_except_the_three_wrong_ones()
    {
        Dictionary<string, string> wrong = [];
        foreach (string path in Directory.GetFiles(Repository.Public("instances"), "*.vrp"))
        {
            string name = Path.GetFileNameWithoutExtension(path);
            Instance instance = InstanceFile.Read(path, new ReadOptions { OnWarning = Assert.Fail });
            SolutionFile published = SolutionFile.Read(Path.ChangeExtension(path, "sol"));
            Verdict verdict = Checker.Check(instance, published.Solution);
            CatalogueEntry entry = Assert.Single(KnownInstances.WithData(instance), known => known.Name == name);
            Assert.True(entry.HasLimits(instance.Capacity, instance.MaxDuration, instance.ServiceTime), name);
            if (!verdict.IsFeasible || !published.States(verdict.Cost))
                wrong[name] = verdict.IsFeasible ? SafeText.Cost(verdict.Cost) : "infeasible";
            else if (entry.Routes is null)
                Assert.InRange(verdict.Cost - entry.BestKnown, 1, 15); // A later record, whose routes are not published there.
            else
                Assert.Equal(entry.BestKnown, verdict.Cost, 1e-4);
        }
        Assert.Equal(new Dictionary<string, string> { ["B-n50-k8"] = "infeasible", ["B-n57-k7"] = "1155", ["E-n30-k3"] = "537" }, wrong);
    }

    [Theory]
    [InlineData("or-library/vrpnc1.txt", "CMT1")]
    [InlineData("or-library/vrpnc2.txt", "CMT2")]
    [InlineData("or-library/vrpnc6.txt", "CMT6")]
    [InlineData("or-library/vrpnc11.txt", "CMT11")]
    [InlineData("or-library/vrpnc13.txt", "CMT13")]
    [InlineData("depot-coordinates/Christofides_1.vrp", "CMT1")]
    [InlineData("depot-coordinates/Christofides_6.vrp", "CMT6")]
    [InlineData("lkh3/CMT1.vrp", "CMT1")]
    [InlineData("taillard/tai75a.dat", "tai75a")]
    [InlineData("taillard/tai75b.txt", "tai75b")]
    [InlineData("taillard/tai100c.txt", "tai100c")]
    [InlineData("taillard/tai150b.txt", "tai150b")]
    public void Another_layout_gives_the_same_data(string file, string name)
    {
        Instance other = Read($"formats/{file}");
        AssertSame(Read($"instances/{name}.vrp"), other.With(other.Options with { Vehicles = null }));
    }

    [Fact]
    public void Vrpnc4_is_CMT4_in_another_order()
    {
        Instance original = Read("formats/or-library/vrpnc4.txt"), copy = Read("instances/CMT4.vrp");
        static IEnumerable<(double, double, double)> Sorted(Instance instance) => instance.Coordinates.Zip(instance.Demands, (at, demand) => (at.X, at.Y, demand)).Order();
        Assert.Equal(Sorted(copy), Sorted(original));
        Assert.Equal(InstanceHash.Fingerprint(copy), InstanceHash.Fingerprint(original));
        Assert.NotEqual(InstanceHash.Of(copy), InstanceHash.Of(original));
    }

    [Fact]
    public void The_LKH_files_are_read()
    {
        Instance limited = Read("formats/lkh3/D022-04g.vrp");
        Assert.Equal((21, 210, 4), (limited.CustomerCount, limited.MaxDuration, limited.Vehicles));
        Assert.Equal(15, Read("formats/lkh3/R-E016-03m.vrp").CustomerCount);
        Verdict verdict = Checker.Check(Read("instances/X-n1001-k43.vrp"), SolutionFile.Read(Repository.Public("formats/lkh3/X-n1001-k43.72403.sol")).Solution);
        Assert.Equal((true, 72403), (verdict.IsFeasible, verdict.Cost));
    }

    [Fact]
    public void Both_layouts_of_C101_give_the_same_stops_and_distances()
    {
        Instance whole = Read("formats/other-problems/C101.txt"), part = Read("formats/other-problems/C101.25.3.vrptw");
        static object Facts(Stop stop) => (stop.Position, stop.Deliveries[0], stop.Open, stop.Close, stop.ServiceTime);
        Assert.Equal(whole.Stops.Take(25).Select(Facts), part.Stops.Select(Facts));
        Assert.Equal((18.6, 18.6, 25, 3), (whole.Distance(0, 1), part.Distance(0, 1), whole.Vehicles, part.Vehicles));
    }

    // CMT1 and E-n51-k5 hold the same data, and F-n45-k4 is rounded although its coordinates are not whole.
    [Theory]
    [InlineData("CMT1", Rounding.Exact)]
    [InlineData("E-n51-k5", Rounding.Nearest)]
    [InlineData("CMT6", Rounding.Exact)]
    [InlineData("tai75a", Rounding.Exact)]
    [InlineData("F-n45-k4", Rounding.Nearest)]
    public void A_known_instance_keeps_its_rounding_under_any_name(string name, Rounding expected)
    {
        string text = File.ReadAllText(Repository.Public($"instances/{name}.vrp"));
        Assert.Equal(expected, InstanceFile.Parse(Regex.Replace(text, "(NAME|COMMENT).*\n", "").Replace("\n", " \r\n")).Rounding);
        Assert.Equal(expected, InstanceFile.Parse(text.Replace(".00000", "")).Rounding);
    }

    [Fact]
    public void A_known_name_on_other_data_means_nothing() =>
        Assert.Equal(Rounding.Nearest, InstanceFile.Parse(File.ReadAllText(Repository.Public("instances/CMT1.vrp")).Edit("37.00000 52", "38.00000 52")).Rounding);

    private static Instance Read(string relative) => InstanceFile.Read(Repository.Public(relative));
}
