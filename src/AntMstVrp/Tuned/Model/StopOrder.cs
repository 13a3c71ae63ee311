namespace AntMstVrp.Tuned;

/// <summary>The <see cref="RouteEvaluator"/>'s rules on the order of a route's stops.</summary>
internal static class StopOrder
{
    public static int CountMisplaced(this ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops) =>
        (data.Has(Traits.Sequences) ? OutOfSequence(data.Instance, stops) : 0)
        + (data.Has(Traits.Shipments) ? UnmatchedEnds(data.Instance, stops) : 0)
        + (data.Has(Traits.Backhauls) ? EarlyBackhauls(data, stops) : 0)
        + (data.Has(Traits.SeveralTrips) ? WrongReloads(data, type, stops) : 0);

    private static int OutOfSequence(Instance instance, ReadOnlySpan<int> stops)
    {
        int count = 0, highest = 0;
        foreach (int stop in stops)
        {
            int number = instance.Sequence(stop);
            count += number > 0 && number < highest ? 1 : 0;
            highest = Math.Max(highest, number);
        }
        return count;
    }

    private static int UnmatchedEnds(Instance instance, ReadOnlySpan<int> stops)
    {
        int count = 0;
        for (int i = 0; i < stops.Length; i++)
        {
            ReadOnlySpan<int> side = instance.IsShipmentPickup(stops[i]) ? stops[i..] : stops[..i];
            count += instance.Partner(stops[i]) is > 0 and int partner && !side.Contains(partner) ? 1 : 0;
        }
        return count;
    }

    private static int EarlyBackhauls(ProblemData data, ReadOnlySpan<int> stops)
    {
        int count = 0, deliveries = 0, pickups = 0;
        foreach (int stop in stops)
        {
            if (data.IsReload(stop))
                (deliveries, pickups) = (0, 0);
            else if (data.Instance.IsBackhaul(stop))
                (count, pickups) = (count + (deliveries == 0 ? 1 : 0), pickups + 1);
            else
                (count, deliveries) = (count + pickups, deliveries + 1);
        }
        return count;
    }

    private static int WrongReloads(ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        int count = 0;
        for (int i = 0; i < stops.Length; i++)
        {
            bool isBetweenTrips = i > 0 && i < stops.Length - 1 && !data.IsReload(stops[i - 1]);
            count += data.IsReload(stops[i]) && (stops[i] != type.Reload || !isBetweenTrips) ? 1 : 0;
        }
        return count;
    }
}
