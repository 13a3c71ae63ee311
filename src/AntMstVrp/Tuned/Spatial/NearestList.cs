using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Spatial;

/// <summary>Keeps the nearest of the items offered, in order. Of two at the same distance, the earlier stays ahead.</summary>
internal ref struct NearestList(Span<int> items, Span<double> distances)
{
    private readonly Span<int> items = items;
    private readonly Span<double> distances = distances;
    private int count;

    /// <summary>An item must be nearer than this to be kept.</summary>
    public double Bound { get; private set; } = double.PositiveInfinity;

    [MethodImpl(Compile.Inline)]
    public void Offer(int item, double distance)
    {
        if (distance >= Bound)
            return;
        int i = count < items.Length ? count++ : count - 1;
        for (; i > 0 && distances[i - 1] > distance; i--)
            (items[i], distances[i]) = (items[i - 1], distances[i - 1]);
        (items[i], distances[i]) = (item, distance);
        if (count == items.Length)
            Bound = distances[count - 1];
    }
}
