using System.Text;
using AntMstVrp.Formats;
using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class FormatPropertyTests
{
    private static readonly string[] Splinters =
    [
        "\n", " ", ",", ";", "\"", ":", "-", ".", "0", "-1", "7", "1e308", "1e-320", "NaN", "2000000000", "99999999999999999999", "1,234", "#", "\t", "\0", "é",
        "EOF", "DEPOT_SECTION\n", "VEHICLES : 1\n", "DISTANCE : 30\n", "EXPLICIT", "FUNCTION", "GEO", "depot", "lat,lon", "\u001B",
    ];

    [Fact]
    public void An_instance_reads_back_as_it_was_written()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            Instance instance = RandomInstance(random);
            using var text = new StringWriter();
            TsplibWriter.Write(text, instance);
            Instance back = InstanceFile.Parse(text.ToString());
            AssertSame(instance, back);
            Assert.Equal(instance.Name, back.Name);
        }
    }

    [Fact]
    public void A_solution_reads_back_as_it_was_written()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 500; trial++)
        {
            var solution = new Solution(Enumerable.Range(1, random.Next(1, 50)).OrderBy(_ => random.Next()).GroupBy(_ => random.Next(6)));
            double cost = random.NextDouble() * Math.Pow(10, random.Next(-12, 15));
            using var text = new StringWriter();
            SolutionFile.Write(text, solution, cost);
            SolutionFile back = SolutionFile.Parse(text.ToString());
            Assert.Equal(solution.Routes.Select(route => route.ToArray()), back.Solution.Routes.Select(route => route.ToArray()));
            Assert.True(back.States(cost), text.ToString());
            Assert.Equal(cost, back.StatedCost.Value, 1e-5 * cost);
        }
    }

    [Fact]
    public void A_damaged_instance_is_valid_or_gives_the_format_error()
    {
        string[] texts = [Clean, Case("one-way-streets.vrp"), Case("rows-unordered.vrp"), Case("stops.csv"), Dialect, OrLibrary, Taillard];
        Survives(texts, 1200, bytes =>
        {
            Instance instance = InstanceFile.Read(new MemoryStream(bytes), "damaged", Capacity9);
            var alone = new Solution(Enumerable.Range(1, instance.CustomerCount).Select(customer => new[] { customer }));
            Assert.True(double.IsFinite(Checker.Check(instance, alone).Cost));
            Assert.All(instance.Demands, demand => Assert.InRange(demand, 0, 9));
        });
    }

    [Fact]
    public void A_damaged_matrix_is_valid_or_gives_the_format_error()
    {
        string[] texts = [",D,A,B\nD,0,1,2\nA,3,0,4\nB,5,6.5,0\n", "0;1;2\n3;0;4\n5;6,5;0\n", "from,to,km\nA,D,1\nA,B,2\nD,A,3\nD,B,4\nB,A,5\nB,D,6\n"];
        var draft = new InstanceDraft { Demands = [0, 1, 1], NodeNames = ["D", "A", "B"] };
        Survives(texts, 1200, bytes =>
            Assert.Equal(9, MatrixReader.Read(TextFile.Load(new MemoryStream(bytes), "damaged", new ReadOptions()), draft, Role.Distance).Values.Length));
    }

    [Fact]
    public void A_damaged_file_of_a_richer_problem_is_valid_or_gives_the_format_error()
    {
        IEnumerable<string> written = Enumerable.Range(0, 24).Select(seed => new Problem.TinyProblem(seed).ToString());
        Survives([RichLayoutTests.Solomon, RichLayoutTests.Cordeau, RichLayoutTests.Vrplib, RichLayoutTests.Tour, .. written], 300, bytes =>
        {
            Instance instance = InstanceFile.Read(new MemoryStream(bytes), "damaged");
            var together = new Solution([Enumerable.Range(instance.DepotCount, instance.CustomerCount)]);
            Assert.True(double.IsFinite(Checker.Check(instance, together).Cost));
            Assert.True(double.IsFinite(Schedule.Of(instance, together).Routes[0].End));
            Assert.All(new Diagnosis.Obstacles(instance).FindAll(), obstacle => Assert.NotEmpty(obstacle.Message));
        });
    }

    [Fact]
    public void A_damaged_planners_file_is_valid_or_gives_the_format_error()
    {
        using var folder = new TempFolder();
        string stops = SheetRuleTests.Stops.Replace(" | ", "\n"), fleet = SheetRuleTests.Fleet.Replace(" | ", "\n");
        const string OnGlobe = "name;GPS;Menge;Zeitfenster\nLager;48°N 11°E;;\nA;48.01, 11;3 kg;08:00-09:00\nB;48°1'12\"N 11°E;4 kg;\n";
        var withFleet = new ReadOptions { Speed = 30, FleetPath = folder.Write("fleet.csv", fleet) };
        string Saved(byte[] bytes)
        {
            File.WriteAllBytes(folder["damaged"], bytes);
            return folder["damaged"];
        }
        Survives([stops], 1000, bytes => InstanceFile.Read(new MemoryStream(bytes), "damaged", withFleet));
        Survives([OnGlobe], 1000, bytes => InstanceFile.Read(new MemoryStream(bytes), "damaged", Capacity9 with { Speed = 30 }));
        Survives([fleet], 600, bytes => InstanceFile.Parse(stops, withFleet with { FleetPath = Saved(bytes) }));
        string[] matrices = [MatrixShapeTests.Osrm, "0\n2,0\n4,1.5,0\n", "from,to,m,min\nLager,A,5,0:02\nLager,B,7,4\nA,B,3,1\n"];
        Survives(matrices, 400, bytes => InstanceFile.Parse(OnGlobe, Capacity9 with { DurationsPath = Saved(bytes), MatrixPath = folder["damaged"] }));
    }

    [Fact]
    public void A_damaged_solution_is_checkable_or_gives_the_format_error() =>
        Survives(["Route #1: 1 2\nRoute #2: 3 4\nRoute #3: 5\nCost 93.5939\n"], 2000, bytes =>
            Assert.True(double.IsFinite(Checker.Check(Expected, SolutionFile.Parse(Encoding.Latin1.GetString(bytes)).Solution).Cost)));

    private static void Survives(string[] texts, int trials, Action<byte[]> read)
    {
        var random = new Random(3);
        int loaded = 0, refused = 0;
        foreach (byte[] whole in texts.Select(Encoding.UTF8.GetBytes))
        {
            foreach (byte[] bytes in Enumerable.Range(0, whole.Length).Select(length => whole[..length]).Concat(Enumerable.Range(0, trials).Select(_ => Damage(whole, random))))
            {
                Exception error = Record.Exception(() => read(bytes));
                Assert.True(error is null or VrpFormatException, $"{error}\n{Encoding.UTF8.GetString(bytes)}");
                Assert.DoesNotContain(error?.Message ?? "", char.IsControl);
                _ = error is null ? loaded++ : refused++;
            }
        }
        Assert.True(loaded > 0 && refused > 0);
    }

    private static byte[] Damage(byte[] bytes, Random random)
    {
        for (int blows = random.Next(1, 4); blows > 0; blows--)
        {
            int from = random.Next(bytes.Length + 1), to = Math.Min(bytes.Length, from + random.Next(random.Next(2) == 0 ? 2 : 20));
            byte[] patch = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                2 => [.. bytes[from..to], .. bytes[from..to]],
                _ => Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]),
            };
            bytes = [.. bytes[..from], .. patch, .. bytes[to..]];
        }
        return bytes;
    }

    private static Instance RandomInstance(Random random)
    {
        int nodes = random.Next(2, 9), digits = random.Next(5);
        double Number(double most) => digits == 4 ? random.NextDouble() * most : Math.Round(random.NextDouble() * most, digits);
        double[] demands = [0, .. Enumerable.Range(1, nodes - 1).Select(_ => Number(10))];
        var options = new InstanceOptions
        {
            Name = $"trial: {random.Next()}",
            Rounding = (Rounding)random.Next(4),
            Vehicles = random.Next(2) == 0 ? null : nodes,
            MaxDuration = random.Next(2) == 0 ? null : 1e5 + Number(10),
            ServiceTime = random.Next(2) * Number(10),
        };
        var metric = (Metric)random.Next(8);
        if (metric != Metric.Explicit)
            return Instance.FromCoordinates(demands.Select(_ => new Point(Number(180) - 90, Number(180) - 90)), demands, 10 + Number(5), options, metric);
        double[,] matrix = new double[nodes, nodes];
        for (int entry = 0; entry < matrix.Length; entry++)
            matrix[entry / nodes, entry % nodes] = Number(1000);
        return Instance.FromMatrix(matrix, demands, 10 + Number(5), options);
    }
}
