using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads shipments as Li and Lim and LKH-3 write them. A row has a load, a window, a service time, and the ids of its
/// pickup and its delivery, of which its own is 0. A delivery's load is negative.
/// </summary>
internal static class SiblingRows
{
    private const int Load = 0, Open = 1, Close = 2, Service = 3, Pickup = 4, Delivery = 5;

    public static readonly string[] Columns =
        ["the load", "the opening", "the closing", "the service time", "the pickup's id", "the delivery's id"];

    /// <summary>Sets the draft's stops and demands. It must have its lines and its first id.</summary>
    public static void Read(double[][] rows, InstanceDraft draft, TextFile file)
    {
        int firstId = draft.FirstId ?? 0;
        draft.Stops = new Stop[rows.Length];
        draft.Demands = new double[rows.Length];
        foreach ((int index, double[] row) in rows.Index())
        {
            bool isPickup = row[Delivery] != 0, isDelivery = row[Pickup] != 0;
            if (isPickup && isDelivery)
                throw file.Error(draft.Lines[index],
                    Invariant($"node {index + firstId} names both a pickup and a delivery"));
            int? partner = isPickup ? Partner(index, Delivery, Pickup) : isDelivery ? Partner(index, Pickup, Delivery)
                : null;
            if (isDelivery && row[Load] != -rows[partner!.Value][Load])
            {
                string loads = Invariant($"has load {row[Load]}, but its pickup has {rows[partner.Value][Load]}");
                throw file.Error(draft.Lines[index], Invariant($"node {index + firstId} {loads}"));
            }
            draft.Demands[index] = partner is null ? row[Load] : 0;
            draft.Stops[index] = new Stop
            {
                Open = row[Open],
                Close = TsplibStops.Closing(row[Close]),
                ServiceTime = row[Service],
                Pickups = isPickup ? [row[Load]] : [],
                DeliverTo = isPickup ? partner : null,
            };
        }

        int Partner(int index, int named, int back)
        {
            double id = rows[index][named], other = id - firstId;
            if (double.IsInteger(other) && other >= 0 && other < rows.Length && rows[(int)other][back] == index + firstId)
                return (int)other;
            string end = named == Delivery ? "delivery" : "pickup";
            string fault = Invariant(
                $"node {index + firstId} is half a shipment: its {end}, node {id}, is missing or does not name it");
            throw file.Error(draft.Lines[index], fault);
        }
    }
}
