using System.Text;
using PuppeteerSharp;
using PuppeteerSharp.Input;
using PuppeteerSharp.Media;
using static System.FormattableString;

namespace AntMstVrp.Cli.Tests.Planning;

public sealed class PlanPageTests(Chromium browser) : IClassFixture<Chromium>, IDisposable
{
    private const string Markup = "</script><img src=x onerror=alert(1)>";
    private const string MapWidth = "document.getElementById('map').viewBox.baseVal.width";
    private const string Details = "document.getElementById('details').innerText";

    private readonly TempFolder folder = new();
    private readonly List<string> faults = [];

    public void Dispose()
    {
        folder.Dispose();
        Assert.Empty(faults);
    }

    [Theory]
    [InlineData(1280, 900)]
    [InlineData(760, 900)]
    [InlineData(360, 740)]
    public async Task A_route_is_chosen_kept_in_the_address_and_undone_at_any_width(int width, int height)
    {
        await using IPage page = await browser.Open(Example(), width, height, faults);
        Task<T> Ask<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);
        Assert.Equal(width, await Ask<int>("Math.max(innerWidth, document.documentElement.scrollWidth)"));
        Assert.Equal(0, await Ask<int>("document.images.length"));
        await page.ClickAsync("#map [data-node='7'] circle");
        Assert.Contains(Markup, await Ask<string>(Details));
        Assert.Equal("tel:01632960107", await Ask<string>("document.querySelector('#details [href^=tel]').href"));
        await page.ClickAsync("#details button");

        double whole = await Ask<double>(MapWidth);
        await page.ClickAsync("#routes [data-route='1']");
        Assert.Matches(@"#vehicle-\d$", await Ask<string>("location.href"));
        Assert.True(await Ask<double>(MapWidth) < whole);
        Assert.True(await Ask<bool>($"{InView("#map .chosen")} && {InView(".sheet.chosen h2")}"));
        await page.EvaluateExpressionAsync("location.reload()");
        await page.WaitForNavigationAsync();
        Assert.Equal("1", await Ask<string>(Having("#map .route", "getComputedStyle(part).opacity === '1'")));
        Assert.Equal("1", await Ask<string>(Having(".sheet", "part.checkVisibility()")));

        await page.ClickAsync("#view .back");
        Assert.Equal("0,1,2", await Ask<string>(Having(".sheet", "part.checkVisibility()")));
        Assert.Equal(whole, await Ask<double>(MapWidth), 0.1);
    }

    [Fact]
    public async Task The_map_pans_and_zooms_and_has_a_dark_theme()
    {
        await using IPage page = await browser.Open(Example(), 1280, 900, faults);
        Task<T> Ask<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);
        const string DepotX = "document.querySelector('#map .depot').getScreenCTM().e";
        BoundingBox map = await (await page.QuerySelectorAsync("#map")).BoundingBoxAsync();
        double before = await Ask<double>(DepotX), whole = await Ask<double>(MapWidth);
        await page.Mouse.MoveAsync(map.X + 20, map.Y + 20);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(map.X + 70, map.Y + 20, new MoveOptions { Steps = 2 });
        await page.Mouse.UpAsync();
        Assert.Equal(before + 50, await Ask<double>(DepotX), 1.0);
        await page.ClickAsync("#in");
        Assert.Equal(whole / 1.6, await Ask<double>(MapWidth), 0.1);
        await page.ClickAsync("#fit");
        Assert.Equal(before, await Ask<double>(DepotX), 1.0);

        await page.EmulateMediaFeaturesAsync([new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" }]);
        Assert.InRange(await Ask<int>("+getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0]"), 0, 40);
    }

    [Fact]
    public async Task On_a_day_of_1000_stops_one_is_found_and_each_driver_gets_one_page()
    {
        await using IPage page = await browser.Open(Day(routes: 40, stops: 25), 390, 800, faults);
        Task<T> Ask<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);
        await page.FocusAsync("#search input");
        await page.Keyboard.SendCharacterAsync("cafe 777");
        await page.Keyboard.PressAsync("Enter");
        Assert.Matches(@"Vehicle 32 · stop 2 · \d\d:\d\d\s+Café 777", await Ask<string>(Details));
        Assert.True(await Ask<bool>(InView("#map .picked circle")));

        await page.EmulateMediaTypeAsync(MediaType.Print);
        await page.WaitForExpressionAsync($"{MapWidth} > 1000");
        Assert.Equal("", await Ask<string>(Having("#map .route", "getComputedStyle(part).opacity !== '1'")));
        await page.EvaluateExpressionAsync(
            "window.print = () => {}; document.querySelector('#vehicle-32 .print').click()");
        Assert.Equal(1, await Pages(page));
    }

    [Fact]
    public async Task A_long_route_goes_on_over_pages_that_name_its_vehicle()
    {
        await using IPage page = await browser.Open(Day(routes: 2, stops: 55), 1280, 900, faults);
        Assert.Equal(1 + 2 * 2, await Pages(page));
        string head =
            await page.EvaluateExpressionAsync<string>("document.querySelector('#vehicle-2 thead').textContent");
        Assert.Contains("Vehicle 2", head);
    }

    [Fact]
    public async Task Stops_at_one_address_can_each_be_tapped_and_night_times_are_clock_times()
    {
        string stops = folder.Write("night.csv", """
            name,lat,lon,weight (kg),open,close
            Depot,52.22,0.14,,21:00,29:00
            Flat 1,52.20,0.11,10.1,22:00,23:30
            Flat 2,52.20,0.11,20.2,23:00,25:00
            Flat 3,52.20,0.11,30.3,25:19,26:00
            Quarry,52.21,0.12,500,,
            """);
        Solve(stops, "--capacity", "100", "--speed", "30", "--allow-unserved");
        await using IPage page = await browser.Open(folder["plan.html"], 760, 900, faults);
        foreach (int node in Enumerable.Range(1, 3))
        {
            await page.ClickAsync(Invariant($"#map [data-node='{node}'] circle"));
            string name = await page.EvaluateExpressionAsync<string>("document.querySelector('#details b').innerText");
            Assert.Equal(Invariant($"Flat {node}"), name);
        }
        string text = await page.EvaluateExpressionAsync<string>("document.getElementById('side').textContent");
        Assert.Contains("01:19 next day", text);
        Assert.Contains("above the capacity 100", text);
        Assert.DoesNotMatch(@"-0 kg|2[5-9]:\d\d", text);
    }

    [Fact]
    public async Task Without_positions_there_is_no_map_but_all_the_rest()
    {
        string stops = ToolRun.Case("planner/ms.csv"), roads = ToolRun.Case("planner/m_sym.csv");
        Solve(stops, "--matrix", roads, "--capacity", "4", "--allow-unserved");
        await using IPage page = await browser.Open(folder["plan.html"], 800, 600, faults);
        Assert.Equal("C", await page.EvaluateExpressionAsync<string>("document.querySelector('#unserved .who').innerText.trim()"));
        await page.ClickAsync("#routes a");
        await page.ClickAsync(".chosen .back");
    }

    [Theory]
    [InlineData("Phone", "\u202A+44 (0)20 7946 0958\u202C", "+442079460958")]
    [InlineData("Tel.", "089/123456 or (0171) 555-0100", "089123456 01715550100")]
    [InlineData("Mobile", "01632 960101 / 07700 900123", "01632960101 07700900123")]
    [InlineData("Notes", "Gate code 441122; call 07700 900123", "07700900123")]
    [InlineData("Customer ref", "20240311", "")]
    public void Phone_numbers_are_links_and_other_numbers_are_not(string heading, string cell, string dialled)
    {
        string stops = $"name,x,y,demand,{heading}\nDepot,0,0,0,\n\u2068A\u2069,1,1,1,{cell}\n";
        Solve(folder.Write("s.csv", stops), "--capacity", "9");
        string html = File.ReadAllText(folder["plan.html"]);
        Assert.Equal(dialled, string.Join(' ', html.Split("href=\"tel:").Skip(1).Select(link => link.Split('"')[0])));
        Assert.DoesNotContain('\uFFFD', html);
    }

    private static string Having(string selector, string condition) =>
        $"[...document.querySelectorAll('{selector}')].filter(part => {condition}).map(part => part.dataset.route).join()";

    private static string InView(string selector) =>
        $"(box => box.height > 0 && box.top >= 0 && box.bottom <= innerHeight)(document.querySelector('{selector}').getBoundingClientRect())";

    private static async Task<int> Pages(IPage page) =>
        Encoding.Latin1.GetString(await page.PdfDataAsync()).Split("/Type /Page\n").Length - 1;

    private void Solve(params string[] arguments) =>
        Assert.Equal(0, ToolRun.Of(
            ["solve", .. arguments, "--iterations", "20", "--threads", "1", "--plot", folder["plan.html"]]).Exit);

    private string Example()
    {
        string stops = File.ReadAllText(Repository.PathOf("data/example/stops.csv")).Replace("Golf Club", Markup);
        Solve(folder.Write("stops.csv", stops), "--fleet", Repository.PathOf("data/example/vans.csv"), "--speed", "30");
        return folder["plan.html"];
    }

    /// <summary>Each vehicle drives along a street of its own.</summary>
    private string Day(int routes, int stops)
    {
        string Row(int index) =>
            Invariant($"Café {index + 1},{index + 1} Victoria Avenue; Great Barton CB12 3AB,01632 96{index:0000},")
            + Invariant($"{52 + index / stops * 0.004},{index % stops * 0.02},12,08:00,20:00,{index / stops + 1}\n");
        string rows = string.Concat(Enumerable.Range(0, routes * stops).Select(Row));
        string day = folder.Write(
            "day.csv", $"name,address,phone,lat,lon,demand,open,close,vehicle\nDepot,,,52,-0.02,,,,\n{rows}");
        Solve(day, "--columns", "ignore=vehicle", "--capacity", "999", "--speed", "40", "--initial", day, "--keep", "order");
        return folder["plan.html"];
    }
}
