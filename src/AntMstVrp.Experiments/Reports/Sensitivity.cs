using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Says how large a difference the tests that found none could have missed.</summary>
internal static class Sensitivity
{
    /// <summary>Shown when some row's test found no difference.</summary>
    public static Column Column<T>(Rows<T> rows, Func<T, double?> points)
    {
        Column column = rows.Number("could_miss", "Could miss", row =>
            points(row) is double.PositiveInfinity ? new Cell("any", "Inf") : Cell.Of(points(row), Numbers.Percent));
        return column.ShownIf(column.Cells.Any(cell => cell != Cell.None)).Appended();
    }

    /// <summary>Explains that column, if it is shown.</summary>
    public static IEnumerable<string> Note(IEnumerable<double?> points) => points.Max() is null ? [] :
        ["Could miss is the least true difference that the test finds four times in five."];

    /// <summary>The worst case among several tests.</summary>
    public static string Phrase(IEnumerable<double?> points) => points.Max() switch
    {
        null or double.PositiveInfinity => "a difference of any size could have been missed",
        0 => "the mean gaps are equal on every instance",
        var most => $"a true difference of up to {Numbers.Percent(most.Value)} points could have been missed",
    };

    /// <summary>A clause to end a sentence on these pairs; empty when each has a winner.</summary>
    public static string Of(IEnumerable<Pair> pairs, Analysis analysis)
    {
        Pair[] open = [.. pairs.Where(pair => pair.Gaps.CouldMiss is not null)];
        if (open.Length == 0)
            return "";
        double?[] finite = [.. open.Select(pair => pair.Gaps.CouldMiss).Where(each => each < double.PositiveInfinity)];
        if (finite.Length == open.Length)
            return $"; {Phrase(finite)}";
        int tests = analysis.Pairs.Count(pair => pair.Gaps.Sample is not null);
        string needed = Numbers.Whole(Contrast.InstancesNeeded(tests));
        if (finite.Length > 0)
            return $"; {Phrase(finite)}, or one of any size in a pair that shares fewer than {needed} instances";

        // With too few instances, only the runs on each one say anything.
        double?[] singly = [.. open.SelectMany(pair => pair.Instances).Select(test => test.CouldMiss)];
        string rest = singly.Max() is > 0 and < double.PositiveInfinity
            ? $"and on a single instance {Phrase(singly)}"
            : "so one of any size could have been missed";
        return $"; the test needs at least {needed} instances to detect any difference, {rest}";
    }
}
