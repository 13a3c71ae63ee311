using AntMstVrp.Experiments.Data;
using AntMstVrp.Workbooks;
using BenchmarkDotNet.Attributes;
using ClosedXML.Excel;
using static System.FormattableString;

namespace AntMstVrp.Benchmarks;

/// <summary>From a file on disk to a checked instance. The time should grow in step with the customers.</summary>
public class ReadingBenchmarks
{
    private string folder = null!, instancePath = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(1000, 10_000, 100_000);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    private string StopsPath => Path.Combine(folder, "stops.csv");

    private string WorkbookPath => Path.Combine(folder, "stops.xlsx");

    [GlobalSetup]
    public void Setup()
    {
        folder = Directory.CreateTempSubdirectory("antmst-").FullName;
        if (Workload.Given is { } given)
        {
            instancePath = given.PathOrCopyIn(folder);
            return;
        }
        instancePath = Path.Combine(folder, "instance.vrp");
        Instance instance = new Generator { Customers = Customers }.Generate();
        InstanceFile.Write(instancePath, instance);
        File.WriteAllLines(StopsPath, instance.Coordinates
            .Select((at, node) => Invariant($"Stop {node},{48 + at.X / 1e5:F6},{11 + at.Y / 1e5:F6},{instance.Demands[node]}"))
            .Prepend("name,latitude,longitude,demand"));
    }

    [GlobalSetup(Target = nameof(Workbook))]
    public void SetupWorkbook()
    {
        Setup();
        Instance stops = Stops();
        using var book = new XLWorkbook();
        book.AddWorksheet("Stops").FirstCell().InsertData(stops.Coordinates
            .Select((at, node) => new object[] { stops.NodeNames[node], at.X, at.Y, stops.Demands[node] })
            .Prepend(["name", "latitude", "longitude", "demand"]));
        book.SaveAs(WorkbookPath);
    }

    [GlobalCleanup]
    public void Cleanup() => Directory.Delete(folder, recursive: true);

    /// <summary>A generated CVRPLIB file, or the user's own.</summary>
    [Benchmark]
    public Instance Cvrplib() => InstanceFile.Read(instancePath);

    [Benchmark, BenchmarkCategory(Workload.Generated)]
    public Instance Stops() => InstanceFile.Read(StopsPath, new ReadOptions { Capacity = 200 });

    [Benchmark, BenchmarkCategory(Workload.Generated)]
    public Instance Workbook() => WorkbookFile.Read(WorkbookPath, new ReadOptions { Capacity = 200 });
}
