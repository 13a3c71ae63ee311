using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>
/// Searches the whole instance with one colony or, on a long budget, with several in turn whose best then meet.
/// A single large colony settles in the widest valley, and that is not always the deepest.
/// </summary>
internal sealed class WholeSearch<TLanes>(SearchSpace space, Budget budget, Incumbent incumbent, long seed, TunedParts without)
    where TLanes : struct, ILanes<TLanes>
{
    private const int MostAnts = 128, MostColonies = 16, Finalists = 16;
    private const int ColoniesPerLeanOne = 3;
    private const double FinalShare = 0.08;

    /// <summary>How many anneals of a useful length the budget pays for. One needs more steps a customer the larger the instance.</summary>
    private double Anneals => budget.StepsFor(space.Customers) / (500 * Math.Pow(Math.Max(1, space.Customers / 150.0), 1.75));

    private int Colonies => (without & (TunedParts.Colony | TunedParts.Restarts)) != 0 ? 1 : (int)Math.Clamp(Math.Sqrt(Anneals / 32), 1, MostColonies);

    public void Run(int[][] routes, bool isGood)
    {
        var start = new Outset(routes, isGood, LegScale.Of(space.Instance, routes).Mean, IsStrict: without.HasFlag(TunedParts.SoftCapacity));
        if (Colonies == 1)
        {
            Nest(space, 0).Grow(AntCount(), until: 1);
            return;
        }

        List<Member> finalists = [];
        for (int colony = 0; colony < Colonies && !budget.IsSpent; colony++)
        {
            Member[] members = Nest(colony % ColoniesPerLeanOne == 1 ? Lean() : space, colony).Grow(AntCount(), until: (1 - FinalShare) * (colony + 1) / Colonies);
            finalists.AddRange(members.OrderBy(member => member.Cost).Take(Finalists / Colonies).Select(WithWholeFleet));
        }
        if (finalists.Count > 1)
            Nest(space, Colonies).Evolve([.. finalists], until: 1);
        else
            Nest(space, Colonies).Grow(ants: 1, until: 1);

        Nest<TLanes> Nest(SearchSpace ground, int number) => new(ground, start, budget, incumbent, unchecked(seed + number));
    }

    /// <summary>Once each ant has enough steps, the budget buys both more ants and longer anneals.</summary>
    private int AntCount()
    {
        double anneals = without.HasFlag(TunedParts.Colony) ? 0 : Anneals / Colonies;
        int ants = (int)Math.Min(MostAnts, Math.Min(anneals, 2 * Math.Pow(anneals, 0.75)));
        ants = Math.Max(1, (ants + 1) / 2 * 2);
        return budget.IsTimed ? (ants + budget.Threads - 1) / budget.Threads * budget.Threads : ants;
    }

    /// <summary>One vehicle fewer than the best solution uses, if the demand allows. Ants that have the choice rarely keep to so tight a packing.</summary>
    private SearchSpace Lean()
    {
        int vehicles = Math.Min(incumbent.Routes?.Length ?? 0, space.Frames.Length) - 1;
        return vehicles > 0 && (long)vehicles * space.Capacity >= space.Demands.Sum(demand => (long)demand) ? space.WithFleet(vehicles) : space;
    }

    private Member WithWholeFleet(Member member)
    {
        int[][] routes = member.Routing.Routes;
        return member with { Routing = new([.. routes, .. Enumerable.Repeat<int[]>([], space.Frames.Length - routes.Length)], member.Cost, space.Customers) };
    }
}
