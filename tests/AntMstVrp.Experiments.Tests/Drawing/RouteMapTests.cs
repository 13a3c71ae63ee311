using System.Xml.Linq;
using AntMstVrp.Colony;
using AntMstVrp.Drawing;
using BigGustave;

namespace AntMstVrp.Experiments.Tests.Drawing;

public sealed class RouteMapTests : IDisposable
{
    private static readonly Solution OneRoute = new([[1, 2]]);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(10)]
    [InlineData(179.5)]
    public void North_is_up_east_is_right_and_the_scale_is_the_same_both_ways(double longitude)
    {
        // At 60°N, two degrees east are as far as one degree north.
        Point[] places = [new(59.5, longitude), new(60.5, longitude), new(59.5, Math.IEEERemainder(longitude + 2, 360))];
        XElement map = Svg(Instance.FromCoordinates(places, [0, 1, 1], 2, new() { NodeNames = ["depot", "north", "east"] }, Metric.GreatCircle));
        (double X, double Y) depot = Label(map, "depot"), north = Label(map, "north"), east = Label(map, "east");
        Assert.Equal((depot.X, depot.Y), (north.X, east.Y));
        Assert.InRange(depot.Y - north.Y, 500, 900);
        Assert.Equal(depot.Y - north.Y, east.X - depot.X, tolerance: 5);
    }

    [Fact]
    public void Names_stay_text()
    {
        const string Name = "</text><script>a_{1} & \"b\"";
        XElement map = Svg(Triangle(1, new() { Name = Name, NodeNames = ["depot", Name, "bell\a"] }));
        Assert.Equal(2, Elements(map, "text").Count(text => text.Value == Name));
        Assert.Empty(Elements(map, "script"));
    }

    [Theory]
    [InlineData(0, "cost 0.00 ")]
    [InlineData(1e-6, "cost 0.000012000 ")]
    [InlineData(1e9, "cost 12000000000.00 ")]
    public void Any_scale_can_be_drawn(double scale, string cost) => Assert.Contains(cost, Svg(Triangle(scale)).Value, StringComparison.Ordinal);

    [Fact]
    public void Each_branch_of_the_tree_has_its_colour()
    {
        Instance instance = Instance.FromCoordinates([new(0, 0), new(1, 0), new(-1, 0)], [0, 1, 1], 2);
        string[] strokes = [.. Elements(Svg(instance, SpanningTree.Of(instance)), "path").Select(path => (string)path.Attribute("stroke"))];
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(branch => strokes.Contains(Canvas.Hex(Palette.Pale(Palette.Colour(branch))))));
    }

    [Fact]
    public void A_png_has_its_routes_and_its_text()
    {
        RouteMap.Write(folder["map.PNG"], Triangle(1, new() { Name = "Köln Αθήνα Київ" }), OneRoute);
        Png png = Png.Open(folder["map.PNG"]);
        Pixel[] Band(int top, int bottom) => [.. from y in Enumerable.Range(top, bottom - top) from x in Enumerable.Range(0, png.Width) select png.GetPixel(x, y)];
        Assert.InRange(Band(0, 45).Count(pixel => pixel.R < 100), 500, 5000);
        Assert.Contains(Band(100, 400), pixel => (pixel.R, pixel.G, pixel.B) == (0x00, 0x72, 0xB2));
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_with_the_cause()
    {
        Instance matrix = Instance.FromMatrix(new double[,] { { 0, 1 }, { 1, 0 } }, [0, 1], 1);
        Assert.Contains("no coordinates", Assert.Throws<ArgumentException>(() => RouteMap.Require("map.svg", matrix)).Message, StringComparison.Ordinal);
        Assert.Contains(
            "a .png or a .pdf",
            Assert.Throws<ArgumentException>(() => RouteMap.Require("map.gif", Triangle(1))).Message,
            StringComparison.Ordinal);
    }

    private static Instance Triangle(double scale, InstanceOptions options = null) =>
        Instance.FromCoordinates([new(0, 0), new(3 * scale, 4 * scale), new(0, 4 * scale)], [0, 1, 1], 2, options);

    private static IEnumerable<XElement> Elements(XElement map, string name) => map.Descendants().Where(element => element.Name.LocalName == name);

    private static (double X, double Y) Label(XElement map, string name)
    {
        XElement text = Elements(map, "text").Single(text => text.Value == name);
        return ((double)text.Attribute("x"), (double)text.Attribute("y"));
    }

    private XElement Svg(Instance instance, SpanningTree tree = null)
    {
        RouteMap.Write(folder["map.svg"], instance, OneRoute, tree);
        return XElement.Load(folder["map.svg"]);
    }
}
