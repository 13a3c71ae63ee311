using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Tests.Data;

public class CatalogueTests
{
    [Theory]
    [InlineData("paper", 19)]
    [InlineData("Christofides", 7)]
    [InlineData("TAILLARD", 12)]
    [InlineData("cmt", 14)]
    [InlineData("x10", 10)]
    [InlineData("x", 100)]
    [InlineData("bundled", 8)]
    public void A_set_has_its_known_instances(string set, int count) =>
        Assert.Equal(count, Catalogue.Set(set).Distinct().Count(name => Catalogue.Find(name) is not null || Bundled.Find(name) is not null));

    [Fact]
    public void Every_row_can_be_recognised_and_downloaded_from_a_pinned_address() =>
        Assert.All(KnownInstances.All, entry => Assert.Matches($"^[0-9a-f]{{16}} [0-9a-f]{{64}} https://.*/[0-9a-f]{{40}}/", $"{entry.Fingerprint} {entry.Sha256} {entry.Url}"));

    [Fact]
    public void A_bundled_reference_is_the_cost_of_its_feasible_solution() => Assert.All(Bundled.Names, name =>
    {
        FoundInstance found = new InstanceStore().Load(name.ToUpperInvariant(), cancellation: TestContext.Current.CancellationToken);
        SolutionFile best = SolutionFile.Read(Repository.PathOf($"data/bundled/{name}.sol"));
        Assert.Empty(Checker.Check(found.Instance, best.Solution).Faults);
        Assert.Equal(new Reference(best.StatedCost.Value, ReferenceKind.OurBest, best.Solution.Routes.Length), found.Reference);
        Assert.Null(Catalogue.Recognise(found.Instance.With(capacity: 1000)));
    });

    [Fact]
    public void A_reference_needs_the_same_data_rounding_and_constraints()
    {
        var store = new InstanceStore { Folders = [Repository.Public("instances")] };
        Reference Of(string name, ReadOptions options = null) => store.Load(name, options, TestContext.Current.CancellationToken).Reference;
        Assert.Equal(new Reference(524.6111, ReferenceKind.Optimum, 5), Of("cmt1"));
        Assert.Equal(555.4302, Of("CMT6").Cost);
        Assert.Equal(521, Of("CMT1", new() { Rounding = Rounding.Nearest }).Cost);
        Assert.Equal(2727.0259, Of(Repository.Public("formats/taillard/tai150b.txt")).Cost);
        Assert.Equal(ReferenceKind.Optimum, Of("X-n101-k25").Kind);
        Assert.Equal(ReferenceKind.BestKnown, Of("X-n1001-k43").Kind);
        Assert.Null(Of("X-n101-k25", new() { Rounding = Rounding.Exact }));
        Assert.Null(Of("CMT1", new() { Capacity = 161 }));
        Assert.Null(Of("CMT1", new() { Vehicles = 6 }));
        Assert.Null(Of("CMT6", new() { ServiceTime = 9 }));
        // A fourth vehicle beats this published cost.
        Assert.Null(Of("E-n30-k3"));
        Assert.Equal(534, Of("E-n30-k3", new() { Vehicles = 3 }).Cost);
    }

    [Fact]
    public void A_file_that_only_has_a_known_name_gets_a_warning_and_no_reference()
    {
        using var folder = new TempFolder();
        folder.Write("cmt1.vrp", Bundled.Text("uniform-50.vrp").Replace("CAPACITY : ", "CAPACITY : 1"));
        List<string> warnings = [];
        FoundInstance found = new InstanceStore { Folders = [folder.Root] }.Load("CMT1", new() { OnWarning = warnings.Add }, TestContext.Current.CancellationToken);
        Assert.Null(found.Reference);
        Assert.Contains("does not hold the catalogue's data", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(1, 10)]
    [InlineData(5000, 10)]
    [InlineData(5000, 120)]
    public void The_generator_follows_its_seed_and_route_size(int customers, double routeSize)
    {
        var generator = new Generator { Customers = customers, RouteSize = routeSize, Layout = Scatter.Clustered };
        Instance instance = generator.Generate();
        Assert.Equal(customers, instance.CustomerCount);
        Assert.Equal(routeSize, instance.Capacity / instance.Demands.Skip(1).Average(), 0.1);
        Assert.Equal(InstanceHash.Of(instance), InstanceHash.Of(generator.Generate()));
        Assert.NotEqual(InstanceHash.Of(instance), InstanceHash.Of((generator with { Seed = 2 }).Generate()));
    }

    [Fact]
    public void Clustered_customers_crowd_into_fewer_places()
    {
        static int Cells(Scatter layout) => new Generator { Customers = 2000, Layout = layout }.Generate().Coordinates.DistinctBy(at => ((int)at.X / 100, (int)at.Y / 100)).Count();
        Assert.InRange(Cells(Scatter.Clustered), 1, 0.7 * Cells(Scatter.Uniform));
    }
}
