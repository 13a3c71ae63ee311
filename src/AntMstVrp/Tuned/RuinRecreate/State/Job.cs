namespace AntMstVrp.Tuned;

/// <summary>What is removed and inserted as one: a customer, or the two ends of a shipment.</summary>
/// <param name="First">The customer, or the pickup.</param>
/// <param name="Second">The delivery, or 0.</param>
internal readonly record struct Job(int First, int Second)
{
    public bool IsPair => Second != 0;

    public static Job Of(Subproblem problem, int customer) =>
        problem.Partners[customer] is not 0 and int partner && !problem.IsPickup[customer]
            ? new(partner, customer)
            : new(customer, problem.Partners[customer]);
}

/// <summary>A stop, and the position that it takes once the stops listed before it are in the route.</summary>
internal readonly record struct Placement(int Stop, int Position);
