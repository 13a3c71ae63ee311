using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.External;

/// <summary>The file that another solver gets holds our problem, in a form that it reads.</summary>
public sealed class HandoverTests : IDisposable
{
    private const string Hgs = "hgs {instance} -round {round} -veh {vehicles}";
    private const string PyVrp = "pyvrp {instance} {pyvrp-rounding}";

    private static readonly string[] KeysOfX =
    [
        "NAME", "COMMENT", "TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "CAPACITY",
        "NODE_COORD_SECTION", "DEMAND_SECTION", "DEPOT_SECTION", "EOF",
    ];

    private readonly TempFolder temp = new();

    public static TheoryData<string> BundledNames =>
        ["open-100", "fleet-100", "restricted-100", "capacities-100", "pickups-100", "everything-100"];

    public void Dispose() => temp.Dispose();

    [Fact]
    public void Random_problems_keep_their_feasible_solutions_and_the_ratios_of_their_costs()
    {
        var random = new Random(1);
        int feasible = 0, infeasible = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            Instance original = RandomProblem(random);
            Handed handed = Hand(original, PyVrp);
            Assert.Null(handed.Caveats);
            Assert.All(handed.Instance.VehicleTypes, type => Assert.True(double.IsInteger(type.CostPerDistance)));
            Assert.All(handed.Instance.Demands, demand => Assert.True(double.IsInteger(demand)));
            double? scale = null;
            for (int draw = 0; draw < 20; draw++)
            {
                var routes = Enumerable.Range(1, 5).OrderBy(_ => random.Next()).GroupBy(_ => random.Next(1, 5)).ToArray();
                var solution = new Solution(routes, routes.Select(route => route.Key));
                (Verdict ours, Verdict theirs) =
                    (Checker.Check(original, solution), Checker.Check(handed.Instance, solution));
                Assert.Equal(ours.IsFeasible, theirs.IsFeasible);
                Assert.Equal(scale ??= theirs.Cost / ours.Cost, theirs.Cost / ours.Cost, 1e-9);
                _ = ours.IsFeasible ? feasible++ : infeasible++;
            }
        }
        Assert.InRange(Math.Min(feasible, infeasible), 300, 1500);
    }

    [Theory]
    [MemberData(nameof(BundledNames))]
    public void A_bundled_instance_has_whole_rates_and_one_number_to_a_key(string name)
    {
        Handed handed = Hand(new InstanceStore().Load(name, cancellation: TestContext.Current.CancellationToken), PyVrp);
        Assert.All(handed.Instance.VehicleTypes, type => Assert.True(double.IsInteger(type.CostPerDistance)));
        Assert.All(
            handed.Lines.Where(line => line.StartsWith("CAPACITY :", StringComparison.Ordinal)), line => Assert.Equal(3, line.Split(' ').Length));
        Assert.DoesNotContain(handed.Instance.VehicleTypes, type => type.End is null && handed.Caveats is null);
    }

    [Fact]
    public void Degrees_become_kilometres_on_a_plane()
    {
        Instance globe = InstanceFile.Read(Case("far-north.csv"), new ReadOptions { Capacity = 50 });
        Handed handed = Hand(globe, Hgs);
        Assert.Equal(KeysOfX, handed.Keys);
        Assert.Null(handed.Caveats);
        for (int from = 0; from <= globe.CustomerCount; from++)
        {
            for (int to = 0; to < from; to++)
                Assert.InRange(handed.Instance.Distance(from, to) / globe.Distance(from, to), 1 - 1e-9, 1.0001);
        }
    }

    [Theory]
    [InlineData(179.9, -179.9, false)]
    [InlineData(0, 40, true)]
    public void A_plane_is_doubted_only_where_it_stretches_distances(double west, double east, bool isDoubted)
    {
        Point[] places = [new(50, west), new(50.1, east), new(50.2, west)];
        Instance globe = Instance.FromCoordinates(places, [0, 1, 1], 2, metric: Metric.GreatCircle);
        Assert.Equal(isDoubted, Hand(globe, Hgs).Caveats is not null);
    }

    [Fact]
    public void A_missing_limit_is_a_large_number_that_reads_back_as_none()
    {
        Instance instance =
            InstanceFile.Read(Case("limits.csv"), new ReadOptions { FleetPath = Case("limits-fleet.csv") });
        Handed handed = Hand(instance, PyVrp);
        string[] rows = [.. handed.Lines.SkipWhile(line => line != "VEHICLES_MAX_DURATION_SECTION").Skip(1).Take(3)];
        Assert.Equal(["1 80", "2 80", "3 1000000000000000"], rows);
        Assert.Equal([80, null], handed.Instance.VehicleTypes.Select(type => type.MaxDuration));
    }

    [Fact]
    public void A_users_file_is_handed_over_only_with_the_lines_of_a_published_one()
    {
        string text = Bundled.Text("uniform-50.vrp");
        string published = temp.Write("published.vrp", text);
        Assert.Equal(published, Hand(Found(published), Hgs).Path);
        string[] others =
        [
            Case("no-comment.vrp"),
            temp.Write("colon.vrp", text.Replace("CAPACITY :", "CAPACITY:")),
            temp.Write("exact.vrp", text.Replace("EUC_2D", "EXACT_2D")),
            temp.Write("fleet.vrp", text.Replace("NODE_COORD_SECTION", "VEHICLES : 40\nNODE_COORD_SECTION")),
        ];
        foreach (Handed handed in others.Select(path => Hand(Found(path), Hgs)))
        {
            Assert.Equal(KeysOfX, handed.Keys);
            Assert.Contains("EDGE_WEIGHT_TYPE : EUC_2D", handed.Lines);
        }
    }

    [Fact]
    public void A_duration_limit_and_a_fleet_reach_both_hgs_and_pyvrp()
    {
        var limits = new InstanceOptions { MaxDuration = 30, Vehicles = 2 };
        Instance instance = Instance.FromCoordinates([new(0, 0), new(3, 4), new(5, 1)], [0, 1, 1], 2, limits);
        string[] readByHgs = [.. Hand(instance, Hgs).Keys.Skip(3).TakeWhile(key => key != "NODE_COORD_SECTION")];
        Assert.Equal(["DIMENSION", "EDGE_WEIGHT_TYPE", "CAPACITY", "DISTANCE"], readByHgs);
        string[] lines = Hand(instance, PyVrp).Lines;
        Assert.Contains("VEHICLES : 2", lines);
        Assert.Contains("VEHICLES_MAX_DURATION : 30", lines);
    }

    [Fact]
    public void A_solver_that_always_rounds_gets_large_distances()
    {
        Instance small = Instance.FromCoordinates([new(0, 0), new(0.1, 0.1), new(0.3, 0)], [0, 1, 1], 2);
        Handed handed = Hand(small, "filo2 {integer-instance}");
        Assert.Equal((Rounding.Nearest, null), (handed.Instance.Rounding, handed.Caveats));
        Assert.Equal(Math.Sqrt(2) / 3, handed.Instance.Distance(0, 1) / handed.Instance.Distance(0, 2), 1e-5);
    }

    [Theory]
    [InlineData("x {instance}", Rounding.Exact, null, "unrounded distances")]
    [InlineData("x {instance} {round}", Rounding.Dimacs, null, "cut to one decimal")]
    [InlineData("x {instance} {round} {whole-seconds}", Rounding.Exact, null, "whole seconds")]
    [InlineData(PyVrp, Rounding.Exact, 1, "VEHICLES_MAX_STOPS")]
    public void What_cannot_be_handed_over_is_a_warning(string command, Rounding rounding, int? stops, string expected)
    {
        Instance instance = Instance.Create(
            [new Depot { Position = new(0, 0) }], [new Stop { Position = new(1, 2) }], [new VehicleType { MaxStops = stops }],
            options: new InstanceOptions { Rounding = rounding });
        var run = new RunRecord
        {
            Instance = "one",
            Algorithm = "peer",
            Seed = 1,
            Rounding = rounding,
            Status = RunStatus.Ok,
            Seconds = 1,
            Threads = 1,
            Routes = [],
            Trace = [],
            Caveats = Hand(instance, command).Caveats,
        };
        string warning = Assert.Single(PeerWarnings.Sentences([run, run]));
        Assert.Contains("unfair to peer on one", warning);
        Assert.Contains(expected, warning);
    }

    [Fact]
    public void A_rule_that_hides_in_a_shared_section_is_a_warning()
    {
        var stop = new Stop { Position = new(1, 2), Windows = [new(0, 5), new(10, 20)] };
        Instance instance = Instance.Create([new Depot { Position = new(0, 0) }], [stop], [new VehicleType()]);
        Assert.Contains("windows", Assert.Single(Hand(instance, PyVrp).Caveats));
    }

    private static string Case(string name) => Repository.PathOf($"tests/cases/studies/{name}");

    private static FoundInstance Found(string path) => new(InstanceFile.Read(path), path, null, null);

    private static Handed Hand(Instance instance, string command) =>
        Hand(new FoundInstance(instance.With(instance.Options with { AllowUnserved = false }), null, null, null), command);

    private static Handed Hand(FoundInstance found, string text)
    {
        var command = new ExternalCommand(text);
        using var files = new RunFiles(found, command);
        Instance read =
            InstanceFile.Read(files.Instance, new() { Rounding = files.Problem.Rounding, AllowUnserved = true });
        string[]? caveats = PeerCaveats.Of(new LoadedInstance(found, "x"), command, files, seconds: 1.5);
        return new(files.Instance, File.ReadAllLines(files.Instance), read, caveats);
    }

    /// <summary>Two types of two vehicles, with any of the rules that must be restated.</summary>
    private static Instance RandomProblem(Random random)
    {
        bool Maybe() => random.Next(2) == 0;
        Point Place() => new(60 + random.NextDouble() / 3, random.NextDouble() / 3);
        Metric metric = random.GetItems([Metric.GreatCircle, Metric.Manhattan, Metric.Euclidean], 1)[0];
        double? speed = Maybe() ? 0.5 + random.NextDouble() : null;
        double leg = (metric == Metric.GreatCircle ? 20 : 0.25) / (speed ?? 1);
        var van = new VehicleType
        {
            Count = 2,
            Capacities = [2.5],
            End = Maybe() ? null : 0,
            ShiftStart = Maybe() ? leg : 0,
            ShiftEnd = Maybe() ? 6 * leg : double.PositiveInfinity,
        };
        VehicleType truck =
            van with { Capacities = [3.25], CostPerDistance = 1.24, FixedCost = 0.3, MaxDuration = 4 * leg };
        Stop[] stops =
        [
            .. Enumerable.Range(0, 5).Select(_ => new Stop
            {
                Position = Place(),
                Deliveries = [random.Next(1, 15) / 10.0],
                ServiceTime = random.NextDouble() * leg / 4,
                Release = Maybe() ? 0 : random.NextDouble() * leg / 2,
                Open = random.NextDouble() * leg,
                Close = (3 + 4 * random.NextDouble()) * leg,
            }),
        ];
        var depot = new Depot { Position = Place(), Close = Maybe() ? 5 * leg : double.PositiveInfinity };
        return Instance.Create([depot], stops, [van, truck], new Travel { Metric = metric, Speed = speed });
    }

    private sealed record Handed(string Path, string[] Lines, Instance Instance, string[]? Caveats)
    {
        public string[] Keys => [.. Lines.Where(line => char.IsLetter(line[0])).Select(line => line.Split(' ')[0])];
    }
}
