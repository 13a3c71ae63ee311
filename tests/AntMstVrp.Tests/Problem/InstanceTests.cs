using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Problem;

public class InstanceTests
{
    private static readonly Point[] Line = [new(0, 0), new(3, 4), new(6, 8)];

    // Customer 2 is far from the depot, but near by way of customers 1 and 3.
    private static readonly double[,] Detour = { { 0, 1, 99, 1 }, { 1, 0, 1, 9 }, { 99, 9, 0, 1 }, { 1, 9, 9, 0 } };

    [Fact]
    public void Invalid_data_is_refused_with_its_cause()
    {
        (Func<Instance> Make, string Cause)[] cases =
        [
            (() => Instance.FromCoordinates(Line[..1], [0], 1), "at least one customer"),
            (() => Instance.FromCoordinates(Line, [0, 1], 1), "as many positions"),
            (() => Instance.FromCoordinates(Line, [0, 1, double.NaN], 1), "not a number"),
            (() => Instance.FromCoordinates(Line, [1, 1, 1], 1), "depot has demand 1"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], double.PositiveInfinity), "capacity"),
            (() => Instance.FromCoordinates([.. Line[..2], new(double.NaN, 0)], [0, 1, 1], 1), "finite"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], 1, metric: Metric.Explicit), "matrix"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], 1, new() { NodeNames = ["a"] }), "node names"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], 1, new() { Vehicles = 1 }), "needs at least 2 vehicles"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], 1, new() { ServiceTime = -1 }), "service time"),
            (() => Instance.FromCoordinates(Line, [0, 1, 1], 1, new() { MaxDuration = 20, ServiceTime = 0.5 }), "customer 2 is out of reach"),
            (() => Instance.FromMatrix(new double[,] { { 0, -1 }, { 1, 0 } }, [0, 1], 1), "from node 0 to node 1 is -1"),
            (() => Instance.FromMatrix(Detour, [0, 1, 1, 1], 3, new() { MaxDuration = 6.9, ServiceTime = 1 }), "customer 2 is out of reach: its round trip takes 7,"),
        ];
        Assert.All(cases, refused => Assert.Contains(refused.Cause, Assert.Throws<ArgumentException>(refused.Make).Message));
    }

    [Fact]
    public void A_customer_in_reach_only_by_a_detour_is_accepted()
    {
        Instance instance = Instance.FromMatrix(Detour, [0, 1, 1, 1], 3, new() { MaxDuration = 7, ServiceTime = 1 });
        Assert.True(Checker.Check(instance, new Solution([[1, 2, 3]])).IsFeasible);
    }

    [Fact]
    public void Decimal_and_zero_demands_fit_exactly()
    {
        Instance instance = Instance.FromCoordinates([.. Line, new(0, 0)], [0, 0.1, 0.2, 0], 0.3, new() { Vehicles = 1, MaxDuration = 20 });
        Verdict verdict = Checker.Check(instance, new Solution([[1, 2, 3]]));
        Assert.Equal((true, 20), (verdict.IsFeasible, verdict.Cost));
    }

    [Fact]
    public void The_checker_names_every_fault()
    {
        Instance instance = Instance.FromCoordinates(Line, [0, 2, 0], 3, new() { Vehicles = 1, MaxDuration = 26, ServiceTime = 6 });
        Assert.Equal(
            [
                "route 1 visits 9, but the customers are 1 to 2", "route 1 carries 6, above the capacity 3", "route 1 takes 28, above the duration limit 26",
                "customer 1 is visited 4 times", "customer 2 is not visited", "2 routes exceed the fleet of 1",
            ],
            Checker.Check(instance, new Solution([[1, 9, 1, 1], [1]])).Faults);
    }

    [Fact]
    public void The_hash_follows_data_rounding_and_constraints_but_not_names()
    {
        Instance instance = Instance.FromCoordinates(Line, [0, 1, 2], 3);
        Instance[] different =
        [
            instance, instance.With(capacity: 4), instance.With(new() { Vehicles = 2 }), instance.With(new() { Rounding = Rounding.Nearest }),
            instance.With(new() { MaxDuration = 50 }), instance.With(new() { MaxDuration = 50, ServiceTime = 1 }),
            Instance.FromCoordinates(Line, [0, 2, 1], 3), Instance.FromCoordinates(Line.Reverse(), [0, 1, 2], 3),
        ];
        Assert.Distinct(different.Select(InstanceHash.Of));
        Assert.Equal(InstanceHash.Of(instance), InstanceHash.Of(instance.With(new() { Name = "other", NodeNames = ["a", "b", "c"] })));
    }
}
