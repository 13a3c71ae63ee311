using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Puts a vehicle's rows in driving order. The column <c>order</c> decides, since the rows may have been sorted by
/// anything; a warning says where that may not be what was meant.
/// </summary>
internal sealed class RouteOrder(List<VisitRow> rows, Sheet sheet)
{
    private readonly List<string> moved = [];
    private readonly List<string> tied = [];

    /// <param name="route">The indexes of the vehicle's rows, rising.</param>
    public int[] Sort(int[] route)
    {
        VisitRow[] own = Array.ConvertAll(route, row => rows[row]);
        double[] places = new double[own.Length];
        for (int index = 0; index < own.Length; index++)
            places[index] = own[index].Order ?? PlaceWithoutOrder(own, index, places);

        VisitRow[] numbered = Array.FindAll(own, row => row.Order is not null);
        bool standTogether = own[0].Block == own[^1].Block;
        bool standAsWritten =
            numbered.All(row => row.Distance is not null) && Rise(numbered.Select(row => row.Distance));
        if (standTogether && !standAsWritten && !Rise(numbered.Select(row => row.Order)))
            moved.Add(numbered[0].Vehicle);
        // A row that was copied is reported as a second visit.
        VisitRow[] distinct = [.. numbered.DistinctBy(row => (row.Order, row.Label))];
        if (distinct.DistinctBy(row => row.Order).Count() < distinct.Length)
            tied.Add(numbered[0].Vehicle);
        return [.. Enumerable.Range(0, route.Length).OrderBy(index => places[index]).Select(index => route[index])];
    }

    public void Warn()
    {
        if (moved.Count > 0)
        {
            sheet.Warn($"the rows of {Vehicles(moved)} are not in the order of the column 'order', which decides; "
                + "to go by the rows, number them again or delete that column");
        }
        if (tied.Count > 0)
        {
            sheet.Warn($"stops of {Vehicles(tied)} have the same order, and the upper row goes first; "
                + "2.5 goes between 2 and 3");
        }
    }

    /// <summary>
    /// A row that was typed in among those of its vehicle belongs there. An order that was cleared means last.
    /// </summary>
    private static double PlaceWithoutOrder(VisitRow[] own, int index, double[] places)
    {
        VisitRow row = own[index];
        if (row.Distance is null && index > 0 && own[index - 1].Block == row.Block)
            return places[index - 1];
        bool isAboveWritten =
            own.Skip(index).TakeWhile(below => below.Block == row.Block).Any(below => below.Distance is not null);
        return row.Distance is null && isAboveWritten ? double.MinValue : double.MaxValue;
    }

    private static bool Rise(IEnumerable<double?> values) => values.SequenceEqual(values.Order());

    private static string Vehicles(List<string> names) =>
        Invariant($"vehicle{(names.Count > 1 ? "s" : "")} {Phrases.List(names)}");
}
