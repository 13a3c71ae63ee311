using System.Security.Cryptography;
using System.Text;

namespace AntMstVrp.Cli.Tests;

public sealed class GenerateCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    // The files are those of 1.1, but that the second says EUC_2D and ROUNDING where it said EXACT_2D.
    [InlineData("", "b70098e1d9c06523")]
    [InlineData("--customers 30 --layout clustered --route-size 4.5 --seed 7 --rounding exact", "69c4ca637e57d523")]
    [InlineData(
        "--customers 30 --windows --depots 2 --vehicle-types 2 --pickups --capacities 2 --name town",
        "5e841f14a6b17fc1")]
    public void The_arguments_of_release_1_1_give_its_instances(string arguments, string digest) => Assert.StartsWith(
        digest, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Generate(arguments).Out))));

    [Fact]
    public void A_grid_has_every_combination_on_customers_of_its_own_and_each_comment_makes_its_file()
    {
        Generate("--customers 9,20 --route-size 2.5,10 --depot-position central,corner --count 2", folder.Root);
        string[] files = Directory.GetFiles(folder.Root);
        Assert.Equal(16, files.Length);
        Assert.Equal(16, files.DistinctBy(file => InstanceFile.Read(file).Coordinates[1]).Count());
        Assert.Equal(new Point(0, 0), InstanceFile.Read(folder["uniform-20-corner-r2.5-s6.vrp"]).Coordinates[0]);
        Assert.All(files, file =>
        {
            string name = Path.GetFileNameWithoutExtension(file);
            string recipe = File.ReadLines(file).ElementAt(1).Split("antmst generate")[1];
            Assert.Equal(File.ReadAllText(file), Generate($"{recipe} --name {name}").Out);
        });
    }

    [Fact]
    public void A_larger_count_only_adds_files()
    {
        string[] Grid(int count)
        {
            Generate($"--customers 5 --demands 1,2..9 --name a --count {count}", folder[$"{count}"]);
            return [.. Directory.GetFiles(folder[$"{count}"]).Select(File.ReadAllText)];
        }

        Assert.Equal(2, Grid(1).Intersect(Grid(3)).Count());
    }

    [Theory]
    [InlineData("--demands 7", 7, 7)]
    [InlineData("--demands 500..503 --route-size 1 --vehicle-types 3 --capacities 2", 500, 503)]
    public void Demands_fill_their_range_and_fit_the_vehicles(string arguments, int low, int high)
    {
        Generate($"--customers 40 --depot-position random {arguments}", folder["a.vrp"]);
        Instance instance = InstanceFile.Read(folder["a.vrp"]);
        Assert.Equal(
            Enumerable.Range(low, high - low + 1),
            instance.Stops.SelectMany(stop => stop.Deliveries).Select(amount => (int)amount).Distinct().Order());
        Assert.All(instance.VehicleTypes, type => Assert.True(type.Capacities[0] >= high));
        Assert.NotEqual(new Point(500, 500), instance.Coordinates[0]);
    }

    [Theory]
    [InlineData("--customers 5,x", "a", "not 'x'")]
    [InlineData("--customers 5,", "a", "not ''")]
    [InlineData("--demands 9..3", "a", "a range such as 5..10")]
    [InlineData("--route-size 2,5", "a.vrp", "must name a folder")]
    [InlineData("--count 2", "", "must name a folder")]
    [InlineData("--count 2 --name ../a", "a", "letters, digits")]
    [InlineData("--customers 5,6 --count 5001", "a", "at most 10,000")]
    [InlineData("--depot-position central,corner --depots 2", "a", "a single depot")]
    public void A_wrong_grid_is_refused_and_nothing_is_written(string arguments, string output, string cause)
    {
        Generate(arguments, output == "" ? null : folder[output]).AssertRefused(cause);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    private static ToolRun Generate(string arguments, string output = null) => ToolRun.Of(
    [
        "generate",
        .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        .. output is null ? [] : new[] { "--output", output },
    ]);
}
