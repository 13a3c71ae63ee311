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
    [InlineData("families", 9)]
    [InlineData("solomon", 56)]
    [InlineData("pcvrptw", 60)]
    [InlineData("lilim", 351)]
    [InlineData("stochastic", 55)]
    [InlineData("all", 377)]
    [InlineData("rich", 1056)]
    public void A_set_has_its_known_instances(string set, int count) =>
        Assert.Equal(count, Catalogue.Set(set).Distinct().Count(name => Catalogue.Find(name) is not null || Bundled.Find(name) is not null));

    [Fact]
    public void Every_row_can_be_recognised_and_downloaded_from_a_pinned_address() =>
        Assert.Each(KnownInstances.All, entry => Assert.Matches($"^[0-9a-f]{{16}} [0-9a-f]{{64}} https://.*/[0-9a-f]{{40}}/", $"{entry.Fingerprint} {entry.Sha256} {entry.Url}"));

    [Fact]
    public void A_bundled_reference_is_the_cost_of_its_feasible_solution() => Assert.Each(Bundled.Names.Concat(Bundled.Families), name =>
    {
        FoundInstance found = new InstanceStore().Load(name.ToUpperInvariant(), cancellation: TestContext.Current.CancellationToken);
        SolutionFile best = SolutionFile.Read(Repository.PathOf($"data/bundled/{name}.sol"));
        Assert.Empty(Checker.Check(found.Instance, best.Solution).Faults);
        Assert.Equal(best.StatedCost.Value, found.Reference.Cost, 5e-5);
        Assert.Equal((ReferenceKind.OurBest, best.Solution.Routes.Length), (found.Reference.Kind, found.Reference.Vehicles));
        Assert.Null(Catalogue.Recognise(found.Instance.With(found.Instance.Options with { MaxDuration = 1e6 })));
    });

    [Fact]
    public void A_reference_needs_the_same_data_rounding_and_constraints()
    {
        var store = new InstanceStore { Folders = [Repository.Public("instances")] };
        Reference Of(string name, ReadOptions options = null) =>
            store.Load(name, options, TestContext.Current.CancellationToken).Reference;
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
    public void Every_cost_has_a_source_and_a_date() =>
        Assert.Each(KnownInstances.All, entry => Assert.Matches(@"^[\w-]+/[\w.-]+ 20\d\d-\d\d-\d\d$", $"{entry.Source} {entry.Date}"));

    [Fact]
    public void A_name_that_sets_share_needs_its_set()
    {
        var store = new InstanceStore { Folders = [Repository.Public("rich")] };
        FoundInstance Load(string name, ReadOptions options = null) => store.Load(name, options, TestContext.Current.CancellationToken);
        Assert.Contains("MDVRPTW/PR11A or SDVRPTW/PR11A", Assert.Throws<FileNotFoundException>(() => Load("PR11A")).Message);
        Assert.Equal((6655.55, 9807.70), (Load("mdvrptw/pr11a").Reference.Cost, Load("SDVRPTW-PR11A").Reference.Cost));
        Assert.Equal("PCVRPTW", Load(Repository.Public("rich/pcvrptw/C1_10_4.vrp")).Set);
        Assert.Null(Load("C101", new() { Vehicles = 10, OnWarning = Assert.Fail }).Reference);
        Assert.Null(Load("C101", new() { Rounding = Rounding.Exact }).Reference);
    }

    [Fact]
    public void Every_generated_family_has_its_rules_and_a_solution()
    {
        for (int rules = 1; rules < 256; rules++)
        {
            bool Has(int bit) => (rules >> bit & 1) == 1;
            var family = new Family
            {
                HasWindows = Has(0),
                Depots = Has(1) ? 3 : 1,
                VehicleTypes = Has(2) || Has(3) ? 3 : 1,
                IsRestricted = Has(3),
                IsOpen = Has(4),
                HasPrizes = Has(5),
                HasPickups = Has(6),
                Capacities = Has(7) ? 2 : 1,
            };
            var generator = new Generator { Customers = 60, Family = family, Seed = rules, Layout = (Scatter)(rules % 2), Rounding = (Rounding)(rules / 3 % 4) };
            Planting planting = generator.Plant();
            Assert.Empty(Checker.Check(planting.Instance, planting.Solution).Faults);
            Features[] features =
            [
                Features.TimeWindows, Features.SeveralDepots, Features.VehicleCosts, Features.AllowedTypes,
                Features.OpenRoutes, Features.Prizes, Features.Pickups, Features.SeveralCapacities,
            ];
            Assert.Equal(features.Select((_, bit) => Has(bit) || (bit == 2 && Has(3))), features.Select(planting.Instance.Has));
        }
    }

    [Fact]
    public void Every_mix_of_the_further_rules_is_planted_with_a_solution()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            Features rules = Family.FurtherRules.Where(_ => random.Next(3) == 0)
                .Aggregate(Features.TimeCosts, (all, rule) => all | rule.Rule);
            rules &= ~(seed % 2 == 0 ? Features.Shipments : Features.Backhauls);
            var family = new Family
            {
                Further = rules,
                VehicleTypes = 2,
                Depots = 1 + seed % 2,
                IsOpen = seed % 5 == 0,
                HasPrizes = seed % 7 == 0
            };
            Planting planting = new Generator
            {
                Customers = 60,
                Family = family,
                Seed = seed,
                Rounding = (Rounding)(seed / 2 % 4)
            }.Plant();
            Assert.Empty(Checker.Check(planting.Instance, planting.Solution).Faults);
            Assert.Equal(rules, planting.Instance.Features & rules);
        }
    }

    [Fact]
    public void An_instance_with_uncertain_demand_is_known_beside_its_plain_namesake()
    {
        var store = new InstanceStore { Folders = [Repository.Public("extended/stochastic")] };
        Reference Of(string name, ReadOptions options = null) =>
            store.Load(name, options, TestContext.Current.CancellationToken).Reference;
        Assert.Equal(375, Of("E-n22-k4").Cost);
        Assert.Equal(411.57, Of("stochastic/E-n22-k4", new() { OnWarning = Assert.Fail }).Cost);
        Assert.Equal(411.57, Of("E-n22-k4", new() { Uncertainty = new() { DemandUnit = 100 } }).Cost);
        Assert.Null(Of("E-n22-k4", new() { Uncertainty = new() }));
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
