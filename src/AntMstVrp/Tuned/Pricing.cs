using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Lengths and loads of routes in the instance's own numbering and precision.</summary>
internal static class Pricing
{
    public static double Length(Instance instance, ReadOnlySpan<int> route, int start = 0, int end = 0)
    {
        double length = 0;
        foreach (int customer in route)
            (length, start) = (length + instance.Distance(start, customer), customer);
        return length + instance.Distance(start, end);
    }

    public static long Load(LoadUnits loads, ReadOnlySpan<int> route)
    {
        long load = 0;
        foreach (int customer in route)
            load += loads.Demands[customer];
        return load;
    }

    public static bool IsInTime(Instance instance, double length, int customers) =>
        !(length + customers * instance.ServiceTime > instance.MaxDuration * (1 + 1e-13));
}
