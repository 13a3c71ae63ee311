using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Formats;

/// <summary>One small instance in every layout.</summary>
internal static class Samples
{
    public const string OrLibrary = " 5 9 999999 0\n 0 0\n 10 0 3\n 12 7 4\n -6 9 5\n -11 -3 2\n 4 -13 6\n";
    public const string Taillard = "5 1.5\n9\n0 0\n1 10 0 3\n2 12 7 4\n3 -6 9 5\n4 -11 -3 2\n5 4 -13 6\n\n3\n2 1 2\n2 3 4\n1 5\n";
    public const string Stops = "name,x,y,demand\nDepot,0,0,0\nA,10,0,3\nB,12,7,4\nC,-6,9,5\nD,-11,-3,2\nE,4,-13,6\n";

    public const string Dialect = "NAME: old\nDIMENSION: 6\nCAPACITY: 9.00000\nEDGE_WEIGHT_TYPE: FUNCTION\nEDGE_WEIGHT_FORMAT: EUC_2D\n"
        + "NODE_COORD_SECTION\n1 10 0\n2 12 7\n3 -6 9\n4 -11 -3\n5 4 -13\nDEMAND_SECTION\n1 3\n2 4\n3 5\n4 2\n5 6\nDEPOT_SECTION\n0.0 0.0\n-1\nEOF\n";

    public static string Clean { get; } = Case("clean.vrp");

    public static ReadOptions Capacity9 { get; } = new() { Capacity = 9 };

    public static Instance Expected { get; } =
        Instance.FromCoordinates([new(0, 0), new(10, 0), new(12, 7), new(-6, 9), new(-11, -3), new(4, -13)], [0, 3, 4, 5, 2, 6], 9);

    public static string Case(string name) => File.ReadAllText(Repository.PathOf($"tests/cases/{name}"));

    /// <summary>Replaces text that must be there, so that a variant cannot silently be the original.</summary>
    public static string Edit(this string text, string old, string replacement)
    {
        Assert.Contains(old, text);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    public static void AssertSame(Instance expected, Instance actual)
    {
        Assert.Equal<Point>(expected.Coordinates, actual.Coordinates);
        Assert.Equal<double>(expected.Demands, actual.Demands);
        Assert.Equal(expected.Matrix, actual.Matrix);
        Assert.Equal(
            (expected.Metric, expected.Rounding, expected.Capacity, expected.Vehicles, expected.MaxDuration, expected.ServiceTime),
            (actual.Metric, actual.Rounding, actual.Capacity, actual.Vehicles, actual.MaxDuration, actual.ServiceTime));
        Assert.Equal(InstanceHash.Of(expected), InstanceHash.Of(actual));
    }

    public static VrpFormatException AssertRefused(string text, string cause, ReadOptions options = null)
    {
        var error = Assert.Throws<VrpFormatException>(() => InstanceFile.Parse(text, options));
        Assert.Contains(cause, error.Message);
        return error;
    }
}
