using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace AntMstVrp.Cli.Tests.Planning;

public sealed class PlanPageTests(Chromium browser) : IClassFixture<Chromium>, IDisposable
{
    private const string Markup = "</script><img src=x onerror=alert(1)>";

    private readonly TempFolder folder = new();
    private readonly List<string> faults = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1280, 900)]
    [InlineData(360, 740)]
    public async Task The_page_works_offline_at_any_width(int width, int height)
    {
        await using IPage page = await browser.Open(Example(), width, height, faults);
        Task<T> Ask<T>(string expression) => page.EvaluateExpressionAsync<T>(expression);
        Assert.Equal(width, await Ask<int>("Math.max(innerWidth, document.documentElement.scrollWidth)"));
        Assert.Equal(0, await Ask<int>("document.images.length"));

        await page.ClickAsync("#map [data-node='7'] circle");
        string details = await Ask<string>("document.getElementById('details').innerText");
        Assert.Contains(Markup, details);
        Assert.Contains("01632 960107", details);
        await page.ClickAsync("#details button");

        BoundingBox map = await (await page.QuerySelectorAsync("#map")).BoundingBoxAsync();
        const string DepotX = "document.querySelector('#map .depot rect').getBoundingClientRect().x", Width = "document.getElementById('map').viewBox.baseVal.width";
        double before = await Ask<double>(DepotX), whole = await Ask<double>(Width);
        await page.Mouse.MoveAsync(map.X + 20, map.Y + 20);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(map.X + 70, map.Y + 20, new MoveOptions { Steps = 2 });
        await page.Mouse.UpAsync();
        Assert.Equal(before + 50, await Ask<double>(DepotX), 1.0);
        await page.ClickAsync("#in");
        Assert.Equal(whole / 1.6, await Ask<double>(Width), 0.1);
        await page.ClickAsync("#fit");
        Assert.Equal(before, await Ask<double>(DepotX), 1.0);

        await page.ClickAsync("#routes [data-route='1']");
        Assert.Equal("1", await Ask<string>(Having("#map .route", "getComputedStyle(part).opacity === '1'")));
        Assert.Equal("1", await Ask<string>(Having(".sheet", "part.checkVisibility()")));
        Assert.Empty(faults);
    }

    [Fact]
    public async Task Each_driver_gets_a_sheet_of_paper()
    {
        await using IPage page = await browser.Open(Example(), 1280, 900, faults);
        async Task<int> Pages() => System.Text.Encoding.Latin1.GetString(await page.PdfDataAsync()).Split("/Type /Page\n").Length - 1;
        int routes = await page.EvaluateExpressionAsync<int>("document.querySelectorAll('#routes button').length");
        Assert.Equal(1 + routes, await Pages());
        await page.EvaluateExpressionAsync("window.print = () => {}; document.querySelector('#sheet-1 .print').click()");
        Assert.Equal(1, await Pages());
    }

    [Fact]
    public async Task Without_positions_there_is_no_map_but_all_the_rest()
    {
        ToolRun.Of("solve", ToolRun.Case("planner/ms.csv"), "--matrix", ToolRun.Case("planner/m_sym.csv"), "--capacity", "4", "--allow-unserved", "--plot", folder["p.html"]);
        await using IPage page = await browser.Open(folder["p.html"], 800, 600, faults);
        await page.ClickAsync("#routes button");
        Assert.Equal("C", await page.EvaluateExpressionAsync<string>("document.querySelector('#unserved .who').innerText.trim()"));
        Assert.Empty(faults);
    }

    private static string Having(string selector, string condition) =>
        $"[...document.querySelectorAll('{selector}')].filter(part => {condition}).map(part => part.dataset.route).join()";

    private string Example()
    {
        string stops = folder.Write("stops.csv", File.ReadAllText(Repository.PathOf("data/example/stops.csv")).Replace("Golf Club", Markup));
        ToolRun run = ToolRun.Of(
            "solve", stops, "--fleet", Repository.PathOf("data/example/vans.csv"), "--speed", "30", "--iterations", "20", "--plot", folder["plan.html"]);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        return folder["plan.html"];
    }
}
