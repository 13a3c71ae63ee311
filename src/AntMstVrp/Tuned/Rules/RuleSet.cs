using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>A problem's rules, and the books on how far each route and the whole solution exceed them.</summary>
internal sealed class RuleSet<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly RouteRule<TLanes>[] rules;
    private readonly int[] byPlace, byRoute;

    // Indexed by route and then rule.
    private readonly double[] excesses, keptExcesses;
    private readonly (double Excess, int Routes)[] totals;

    public RuleSet(SearchSpace space)
    {
        rules = Rulebook.For<TLanes>(space);
        Count = rules.Length;
        List<int> placed = [], others = [];
        for (int rule = 0; rule < Count; rule++)
        {
            rules[rule].FirstNote = NoteCount;
            NoteCount += rules[rule].NoteCount;
            (rules[rule].DependsOnPlace ? placed : others).Add(rule);
        }
        byPlace = [.. placed];
        byRoute = [.. others];
        excesses = new double[space.Routes * Count];
        keptExcesses = new double[space.Routes * Count];
        totals = new (double, int)[Count];
    }

    public int Count { get; }

    public int NoteCount { get; }

    public bool DependsOnPlace => byPlace.Length > 0;

    /// <summary>How often a route breaks a rule. Unlike a sum of excesses, it returns to exactly zero.</summary>
    public int Breaches { get; private set; }

    public bool Holds(int rule) => totals[rule].Routes == 0;

    public double TypicalExcess(int rule, LegScale scale) => rules[rule].TypicalExcess(scale);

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
    public double Penalty(double[] prices)
    {
        double penalty = 0;
        for (int rule = 0; Breaches > 0 && rule < totals.Length; rule++)
            penalty += prices[rule] * totals[rule].Excess;
        return penalty;
    }

    public void Clear()
    {
        Array.Clear(excesses);
        Array.Clear(totals);
        Breaches = 0;
    }

    [MethodImpl(Compile.Apart)]
    public void Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        for (int rule = 0; rule < rules.Length; rule++)
            Book(route, rule, state.IsIdle ? 0 : rules[rule].Refresh(slots, route, state));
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
            Book(route, rule, keptExcesses[route * Count + rule]);
    }

    [MethodImpl(Compile.Inline)]
    public double PriceAlone(int customer, int kind, double length, double[] prices)
    {
        double price = 0;
        for (int rule = 0; rule < rules.Length; rule++)
            price += prices[rule] * double.MaxNative(0, rules[rule].ExcessAlone(customer, kind, length));
        return price;
    }

    /// <summary>What the rules that do not depend on the place charge for an insertion.</summary>
    [MethodImpl(Compile.Inline)]
    public float PriceRoute(int customer, int route, in RouteState state, float detour, double[] prices)
    {
        double price = 0;
        foreach (int rule in byRoute)
            price += prices[rule] * rules[rule].Growth(customer, state, excesses[route * Count + rule], detour);
        return (float)price;
    }

    [MethodImpl(Compile.Inline)]
    public void PricePlaces(RouteSlots<TLanes> slots, int route, in RouteState state, Places places, double[] prices)
    {
        foreach (int rule in byPlace)
            rules[rule].PricePlaces(slots, route, state, excesses[route * Count + rule], places, (float)prices[rule]);
    }

    [MethodImpl(Compile.Inline)]
    public double PriceJoin(RouteSlots<TLanes> slots, Cut head, Cut tail, float leg, double[] prices)
    {
        double price = 0;
        foreach (int rule in byPlace)
            price += prices[rule] * rules[rule].ExcessOfJoin(slots, head, tail, leg);
        return price;
    }

    [MethodImpl(Compile.Inline)]
    private void Book(int route, int rule, double excess)
    {
        ref double cell = ref excesses[route * Count + rule];
        ref (double Excess, int Routes) total = ref totals[rule];
        int change = (excess > 0 ? 1 : 0) - (cell > 0 ? 1 : 0);
        Breaches += change;
        total.Routes += change;
        total.Excess = total.Routes == 0 ? 0 : total.Excess + (double.MaxNative(0, excess) - double.MaxNative(0, cell));
        cell = excess;
    }
}
