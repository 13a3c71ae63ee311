namespace AntMstVrp.Solving;

/// <summary>
/// Demands and capacity as integers, so that the searches add loads without error. They are exact whenever the capacity
/// has at most nine digits at the demands' precision. Otherwise demands round up and the capacity down, so what fits
/// here still fits in the instance.
/// </summary>
internal sealed class LoadUnits
{
    /// <summary>A full load plus one more demand still fits in an <see cref="int"/>.</summary>
    public const int MaxCapacity = (1 << 30) - 1;

    public LoadUnits(Instance instance)
    {
        decimal total = 0;
        int decimals = 0;
        foreach (double demand in instance.Demands)
        {
            total += (decimal)demand;
            decimals = Math.Max(decimals, ((decimal)demand).Scale);
        }

        decimal capacity = Math.Min((decimal)instance.Capacity, total), unit = new(1, 0, 0, false, (byte)decimals);
        while (capacity / MaxCapacity > unit)
            unit *= 10;

        Demands = new int[instance.NodeCount];
        bool everythingFits = capacity == total;
        Capacity = everythingFits ? MaxCapacity : (int)decimal.Floor(capacity / unit);
        for (int node = 1; node < Demands.Length && !everythingFits; node++)
            Demands[node] = Math.Min(Capacity, (int)decimal.Ceiling((decimal)instance.Demands[node] / unit));
    }

    /// <summary>All zero when one vehicle can carry everything.</summary>
    public int[] Demands { get; }

    public int Capacity { get; }
}
