using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>
/// One way to fill a van: a set of a <see cref="Group"/>'s items, the room it leaves, and a search's figure for it.
/// </summary>
internal record struct Fill(UInt128 Items, long Waste, double Value);

/// <summary>
/// A few vans whose stops are dealt out anew. Its items are their stops, heaviest first. A van smaller than the largest, or
/// based elsewhere, adds an item of ballast that takes up the difference, so that all vans can be treated alike.
/// </summary>
internal sealed class Group
{
    public const int MostItems = 128;

    private readonly Loading loading;
    private readonly Effort effort;
    private readonly int[] vans;
    private readonly int largest;
    private readonly long capacity;

    /// <summary>A stop, or the complement of a van for its ballast.</summary>
    private readonly int[] owners;
    private readonly long[] weights;
    private readonly UInt128 ballast;

    /// <summary>Takes vans in the given order while their items number at most <paramref name="mostItems"/>.</summary>
    public Group(Loading loading, IEnumerable<int> order, int mostItems, Effort effort)
    {
        this.loading = loading;
        this.effort = effort;
        int perVan = loading.Vans.Distinct().Skip(1).Any() ? 1 : 0;
        int taken = 0;
        vans = [.. order.TakeWhile(van => (taken += Math.Max(loading.Routes[van].Count + perVan, 1)) <= mostItems)];
        largest = vans.DefaultIfEmpty().MaxBy(van => loading.Vans[van].Capacity);
        capacity = loading.Vans[largest].Capacity;
        IEnumerable<int> stops = vans.SelectMany(van => loading.Routes[van]);
        IEnumerable<int> unlike = vans.Where(van => loading.Vans[van] != loading.Vans[largest]);
        owners = [.. stops.Concat(unlike.Select(van => ~van)).OrderByDescending(WeightOf)];
        weights = Array.ConvertAll(owners, WeightOf);
        for (int item = 0; item < owners.Length; item++)
        {
            All |= UInt128.One << item;
            ballast |= owners[item] < 0 ? UInt128.One << item : 0;
        }

        Slack = -vans.Sum(loading.Excess);
        effort.Spend(loading.Vans.Length + 50 * owners.Length);
    }

    public int VanCount => vans.Length;

    public int ItemCount => owners.Length;

    public UInt128 All { get; }

    /// <summary>The room that is left in all, however the stops are dealt.</summary>
    public long Slack { get; }

    public double Length => vans.Sum(van => loading.Length(van, loading.Routes[van]));

    [MethodImpl(Compile.Inline)]
    public static int First(UInt128 items) =>
        (ulong)items != 0 ? BitOperations.TrailingZeroCount((ulong)items) : 64 + BitOperations.TrailingZeroCount((ulong)(items >> 64));

    /// <summary>
    /// Lists the fills from some items that leave at most <paramref name="waste"/>, those of fewest items first. Returns
    /// whether that is all of them, or else the limit on their number or on <paramref name="mostTries"/> was reached.
    /// </summary>
    public bool ListFills(UInt128 items, long waste, int mostFills, long mostTries, List<Fill> fills)
    {
        var lister = new FillLister(weights, items, ballast, waste, effort);
        return lister.List(capacity, mostFills, mostTries, fills);
    }

    public double LengthOf(Fill fill)
    {
        int van = BallastedVan(fill) ?? largest;
        List<int> route = loading.Arrange(van, StopsOf(fill));
        effort.Spend(100 + 3 * route.Count * route.Count);
        return loading.Length(van, route);
    }

    /// <summary>Gives each fill to a van. The fills must hold every item once.</summary>
    public void Deal(List<Fill> fills)
    {
        List<int> free = [.. vans.Where(van => loading.Vans[van] == loading.Vans[largest])];
        foreach (Fill fill in fills)
        {
            int[] stops = [.. StopsOf(fill)];
            int van = BallastedVan(fill) ?? free.MaxBy(van => loading.Routes[van].Count(stops.Contains));
            free.Remove(van);
            List<int> old = loading.Routes[van];
            List<int> route = loading.Arrange(van, stops);
            bool isUnchanged = old.Count == stops.Length && old.TrueForAll(stops.Contains);
            if (!isUnchanged || loading.Length(van, route) < loading.Length(van, old))
                loading.Replace(van, route);
        }

        foreach (int van in free)
            loading.Replace(van, []);
    }

    private long WeightOf(int owner) => owner < 0 ? capacity - loading.Vans[~owner].Capacity : loading.Demands[owner];

    private int? BallastedVan(Fill fill) => (fill.Items & ballast) == 0 ? null : ~owners[First(fill.Items & ballast)];

    private IEnumerable<int> StopsOf(Fill fill)
    {
        for (UInt128 left = fill.Items & ~ballast; left != 0; left &= left - 1)
            yield return owners[First(left)];
    }
}
