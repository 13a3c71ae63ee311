namespace AntMstVrp.Problem;

/// <summary>A vehicle's clock along a route, when it leaves as early as it may; and how much later it had better leave.</summary>
internal struct Timing
{
    private readonly Instance instance;
    private int at;
    private double travel, service, waiting;

    /// <summary>How much later the vehicle could have left with no node late.</summary>
    private double slack;

    public Timing(Instance instance, VehicleType type, double delay = 0)
    {
        this.instance = instance;
        at = type.Start;
        Arrival = Start = Now = Math.Max(type.ShiftStart, instance.Open(at)) + delay;
        slack = instance.Close(at) - Now;
    }

    public double Arrival { get; private set; }

    public double Start { get; private set; }

    /// <summary>When the vehicle is done at the node where it is.</summary>
    public double Now { get; private set; }

    /// <summary>The least delay that gives the least duration. The route then ends no later.</summary>
    public readonly double Delay => Math.Clamp(slack, 0, waiting);

    public readonly double Duration => travel + service + (waiting - Delay);

    /// <summary>Goes to a node and serves it. The distance is passed so that it is not computed twice.</summary>
    public void Visit(int node, double distance)
    {
        double leg = instance.Has(Features.TravelTimes) ? instance.TravelTime(at, node) : distance;
        double stay = instance.Service(node);
        Arrival = Now + leg;
        Start = Math.Max(Arrival, instance.Open(node));
        Now = Start + stay;
        travel += leg;
        service += stay;
        waiting += Start - Arrival;
        slack = Math.Min(slack, waiting + (instance.Close(node) - Start));
        at = node;
    }
}
