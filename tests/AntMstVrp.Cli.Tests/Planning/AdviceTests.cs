using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>
/// Every option that a refusal or a warning spells out settles that input, when it is typed as it stands.
/// </summary>
public sealed partial class AdviceTests : IDisposable
{
    private const string Stops = "name,lat,lon,demand | Depot,50,8, | A,50.1,8,3";
    private const string Van = "name,count,capacity | Van,2,9";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Max height (m)", "3")]
    [InlineData("\"Tolls, driver's + other = cost\"", "3")]
    [InlineData("\"Max\nvolume of overtime in the longest of all possible weeks\"", "3")]
    [InlineData("Cost", "40")]
    [InlineData("Longest leg km", "400")]
    [InlineData("Cost per km,Fuel cost per km", "1,2")]
    [InlineData("Fixed cost,Cost per day", "1,2")]
    [InlineData("Cost per stop,Min load,Foo", "1,2,3")]
    [InlineData("Status", "on the road")]
    [InlineData("Start", "Elsewhere")]
    [InlineData("Max duration", "8")]
    [InlineData("Max distance", "250000")]
    [InlineData("Shift start,Shift end,Max duration", "28800,61200,28800")]
    public void For_a_column_of_the_fleet(string headings, string cells) =>
        AssertSettled(Stops, "--speed", "3000", "--fleet", $"name,count,capacity,{headings} | Van,2,9,{cells}");

    [Theory]
    [InlineData("Godziny otwarcia", "08:00-12:00")]
    [InlineData("Delivery time", "10:00")]
    [InlineData("Time at the door (ticks)", "5")]
    [InlineData("Returns", "2")]
    [InlineData("open,earliest", "08:00,09:00")]
    [InlineData("open,close", "830,1715")]
    [InlineData("open,close", "0.25,0.75")]
    [InlineData("open,close,service", "28800,36000,300")]
    [InlineData("open,close", "1803974400,1804003200")]
    [InlineData("open,close", "morning,")]
    [InlineData("service", "05:00")]
    [InlineData("Status", "cancelled")]
    [InlineData("vehicles", "Lorry")]
    public void For_a_column_of_the_stops(string headings, string cells) =>
        AssertSettled($"name,lat,lon,demand,{headings} | Depot,50,8, | A,50.1,8,3,{cells}", "--speed", "30",
            "--fleet", Van);

    [Theory]
    [InlineData("name,lat,lon,Cases,Pallets | Depot,50,8,, | A,50.1,8,3,1", "--capacity", "9")]
    [InlineData("name,lat,lon | Depot,50,8 | A,50.1,8", "--capacity", "9")]
    [InlineData("name,lat,lon,weight | Depot,50,8, | A,50.1,8,3")]
    [InlineData("name,pos_x,pos_y,demand | Depot,8.01,50.01,0 | A,8.12,50.13,3", "--capacity", "9")]
    [InlineData("name,lat,lon,Volume | Depot,50,8, | A,50.1,8,3", "--capacity", "9kg")]
    [InlineData("name,lat,lon,demand,Day | Depot,50,8,, | A,50.1,8,3,Mon | B,50.2,8,3,Tue", "--capacity", "9")]
    [InlineData(Stops, "--fleet", "Vehicle,capacity | Big,9 | Small,5")]
    [InlineData(Stops, "--capacity", "9", "--matrix", "0,8.2 | 8.2,0")]
    [InlineData(Stops, "--capacity", "9", "--durations", "0,900 | 900,0")]
    public void For_a_whole_table(string stops, params string[] options) => AssertSettled(stops, options);

    [Fact]
    public void Leaving_out_a_column_of_one_table_spares_its_namesake_in_another()
    {
        string[] call = Call("name,lat,lon,demand | A,50.1,8,3", "--fleet", Van, "--depot",
            "name,lat,lon,capacity | Yard,50,8,500");
        ToolRun settled = ToolRun.Of([.. call, .. Assert.Single(AdviceIn(ToolRun.Of(call)))]);
        Assert.Contains("2 × Van: capacity 9", settled.Out);
    }

    /// <summary>The options with no placeholder in capitals, without the quotes that a shell takes off.</summary>
    private static string[][] AdviceIn(ToolRun run) =>
    [
        .. from match in Option().Matches(run.Error)
           where !Regex.IsMatch(match.Groups[2].Value, "=[A-Z]+(,|$)")
           select new[] { match.Groups[1].Value, match.Groups[2].Value.Replace("'", "", StringComparison.Ordinal) },
    ];

    private void AssertSettled(string stops, params string[] options)
    {
        string[] call = Call(stops, options);
        ToolRun first = ToolRun.Of(call);
        Assert.NotEmpty(AdviceIn(first));
        foreach (string[] advice in AdviceIn(first))
        {
            ToolRun second = ToolRun.Of([.. call, .. advice]);
            bool isSettled = second.Exit != 2 && !AdviceIn(second).Any(again => again.SequenceEqual(advice));
            Assert.True(isSettled, $"{first.Error}{string.Join(' ', advice)}\n{second.Error}");
        }
    }

    /// <summary>Each argument with a bar is the content of a file.</summary>
    private string[] Call(string stops, params string[] options)
    {
        string Saved(string text, int index) =>
            text.Contains(" | ") ? folder.Write($"{index}.csv", text.Replace(" | ", "\n")) : text;
        return ["solve", .. options.Prepend(stops).Select(Saved), "--iterations", "1", "--threads", "1"];
    }

    [GeneratedRegex(@"(--columns|--units) ((?:'[^']*'|[^\s').;])+)")]
    private static partial Regex Option();
}
