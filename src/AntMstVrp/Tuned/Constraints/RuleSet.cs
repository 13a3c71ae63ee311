using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>A problem's rules, and the books on how far each route and the whole solution exceed them.</summary>
internal sealed class RuleSet<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly RouteRule<TLanes>[] rules;
    private readonly int[] byPosition, byRoute;

    // Indexed by route and then rule.
    private readonly double[] excesses, keptExcesses;
    private readonly (double Excess, int Routes)[] totals;

    public RuleSet(Subproblem problem)
    {
        rules = Rulebook.For<TLanes>(problem);
        Count = rules.Length;
        List<int> positional = [], others = [];
        for (int rule = 0; rule < Count; rule++)
        {
            rules[rule].FirstLabel = LabelCount;
            LabelCount += rules[rule].LabelCount;
            (rules[rule].DependsOnPosition ? positional : others).Add(rule);
        }
        byPosition = [.. positional];
        byRoute = [.. others];
        excesses = new double[problem.MostRoutes * Count];
        keptExcesses = new double[problem.MostRoutes * Count];
        totals = new (double, int)[Count];
    }

    public int Count { get; }

    public int LabelCount { get; }

    public bool DependsOnPosition => byPosition.Length > 0;

    public bool NeedsTrials => Array.Exists(rules, rule => rule.NeedsTrials);

    /// <summary>How often a route breaks a rule. Unlike a sum of excesses, it returns to exactly zero.</summary>
    public int Violations { get; private set; }

    public bool Holds(int rule) => totals[rule].Routes == 0;

    public double TypicalExcess(int rule, ArcScale scale) => rules[rule].TypicalExcess(scale);

    public bool IsBrokenBy(int route)
    {
        foreach (double excess in excesses.AsSpan(route * Count, Count))
        {
            if (excess > 0)
                return true;
        }
        return false;
    }

    [MethodImpl(Compile.Inline)]
    public double Penalty(double[] weights)
    {
        double penalty = 0;
        for (int rule = 0; Violations > 0 && rule < totals.Length; rule++)
            penalty += weights[rule] * totals[rule].Excess;
        return penalty;
    }

    public void Clear()
    {
        Array.Clear(excesses);
        Array.Clear(totals);
        Violations = 0;
    }

    /// <summary>Returns the route's surcharge.</summary>
    [MethodImpl(Compile.Apart)]
    public double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        double surcharge = 0;
        for (int rule = 0; rule < rules.Length; rule++)
        {
            Record(route, rule, state.IsIdle ? 0 : rules[rule].Refresh(slots, route, state));
            surcharge += rules[rule].Surcharge;
        }
        return state.IsIdle ? 0 : surcharge;
    }

    /// <summary>
    /// The penalties and surcharges of a route outside the books, summed until they pass <paramref name="enough"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public double PriceTrial(RouteSlots<TLanes> slots, int route, in RouteState state, double[] weights, double enough)
    {
        double price = 0;
        for (int rule = 0; rule < rules.Length && price < enough; rule++)
            price += weights[rule] * double.MaxNative(0, rules[rule].Refresh(slots, route, state))
                + rules[rule].Surcharge;
        return price;
    }

    [MethodImpl(Compile.Inline)]
    public double PenaltyOf(int route, double[] weights)
    {
        double penalty = 0;
        for (int rule = 0; Violations > 0 && rule < rules.Length; rule++)
            penalty += weights[rule] * double.MaxNative(0, excesses[route * Count + rule]);
        return penalty;
    }

    [MethodImpl(Compile.Apart)]
    public void Save(int route)
    {
        for (int cell = route * Count; cell < (route + 1) * Count; cell++)
            keptExcesses[cell] = excesses[cell];
    }

    [MethodImpl(Compile.Apart)]
    public void Restore(int route)
    {
        for (int rule = 0; rule < rules.Length; rule++)
            Record(route, rule, keptExcesses[route * Count + rule]);
    }

    [MethodImpl(Compile.Inline)]
    public double PenaliseAlone(int customer, int type, double length, double[] weights)
    {
        double penalty = 0;
        for (int rule = 0; rule < rules.Length; rule++)
            penalty += weights[rule] * double.MaxNative(0, rules[rule].ExcessAlone(customer, type, length));
        return penalty;
    }

    /// <summary>What the rules that do not depend on the position charge for an insertion.</summary>
    [MethodImpl(Compile.Inline)]
    public float PenaliseInsertion(int customer, int route, in RouteState state, float detour, double[] weights)
    {
        double penalty = 0;
        foreach (int rule in byRoute)
            penalty += weights[rule] * rules[rule].ExcessDelta(customer, state, excesses[route * Count + rule], detour);
        return (float)penalty;
    }

    [MethodImpl(Compile.Inline)]
    public void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, InsertionCosts positions, double[] weights)
    {
        foreach (int rule in byPosition)
            rules[rule].PenalisePositions(slots, route, state, excesses[route * Count + rule], positions, (float)weights[rule]);
    }

    [MethodImpl(Compile.Inline)]
    public double PenaliseJoin(RouteSlots<TLanes> slots, RouteCut head, RouteCut tail, float arc, double[] weights)
    {
        double penalty = 0;
        foreach (int rule in byPosition)
            penalty += weights[rule] * rules[rule].ExcessOfJoin(slots, head, tail, arc);
        return penalty;
    }

    [MethodImpl(Compile.Inline)]
    public double PenaliseTrip(RouteSlots<TLanes> slots, RouteCut cut, int type, ReadOnlySpan<int> stops,
        double[] weights)
    {
        double penalty = 0;
        foreach (int rule in byPosition)
            penalty += weights[rule] * rules[rule].ExcessOfTrip(slots, cut, type, stops);
        return penalty;
    }

    [MethodImpl(Compile.Inline)]
    private void Record(int route, int rule, double excess)
    {
        ref double cell = ref excesses[route * Count + rule];
        ref (double Excess, int Routes) total = ref totals[rule];
        int change = (excess > 0 ? 1 : 0) - (cell > 0 ? 1 : 0);
        Violations += change;
        total.Routes += change;
        total.Excess = total.Routes == 0 ? 0 : total.Excess + (double.MaxNative(0, excess) - double.MaxNative(0, cell));
        cell = excess;
    }
}
