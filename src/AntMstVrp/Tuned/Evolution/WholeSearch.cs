using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>Several ants anneal the whole instance apart, then take routes from each other.</summary>
internal sealed class WholeSearch<TLanes>(SearchSpace space, Budget budget, Incumbent incumbent, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const double AnnealingShare = 0.5, Hot = 0.35, Cold = 0.005;
    private const double ChildHot = 0.05, ChildCold = 0.005, ChildSteps = 10;
    private const double Radius = 0.5;
    private const int Turn = 50, ChildRepair = 6;

    private readonly Dictionary<int, (Ant<TLanes> Ant, RouteExchange Exchange)> workers = [];
    private double leg;

    public void Run(int[][] start)
    {
        leg = Cooling.TypicalLeg(space.Instance, start);
        int ants = AntCount();
        var annealed = new Member?[ants];
        Workers.Run(ants, budget.Threads, (ant, worker) => annealed[ant] = Anneal(Worker(worker).Ant, ant, ants, start));
        Member[] members = [.. annealed.OfType<Member>()];
        if (members.Length > 1)
            Evolve(members);
    }

    private int AntCount()
    {
        double steps = budget.Iterations * Budget.StepsPerIteration / space.Customers;
        int ants = (int)Math.Min(64, 1 * Math.Pow(steps / 50000, 0.5) * 8);
        ants = ants < 3 ? 1 : (ants + 1) / 2 * 2;
        return budget.IsTimed ? (ants + budget.Threads - 1) / budget.Threads * budget.Threads : ants;
    }

    private (Ant<TLanes> Ant, RouteExchange Exchange) Worker(int number)
    {
        lock (workers)
        {
            if (!workers.TryGetValue(number, out var worker))
            {
                var ant = new Ant<TLanes>(space);
                workers[number] = worker = (ant, new RouteExchange(space, ant.Dice));
            }
            return worker;
        }
    }

    private Member? Anneal(Ant<TLanes> ant, int index, int ants, int[][] start)
    {
        ant.Dice.Reset(new RandomStream(seed, 0, index));
        ant.Penalties = Penalties.For(space, leg);
        ant.Load(start, start.Skip(space.Frames.Length).SelectMany(route => route).ToArray());
        ant.Best.Reset(double.PositiveInfinity);
        var cooling = new Cooling(Hot * leg, Cold * leg);
        int count = 0;
        foreach (double progress in budget.Allot(ants > 1 ? AnnealingShare : 1, (double)index / ants, (index + 1.0) / ants, Math.Min(ants, budget.Threads)))
        {
            ant.Iterate(cooling.At(progress));
            if (++count % 256 == 0)
                Publish(ant);
        }
        ant.Repair(cooling.End);
        Publish(ant);
        return ant.Best.ToRouting() is { } routing ? new Member(routing, ant.Penalties) : null;
    }

    private void Publish(Ant<TLanes> ant)
    {
        if (ant.Best.Cost < incumbent.Cost * (1 + 1e-6) && ant.Best.ToRouting() is { } routing)
            incumbent.Offer(routing.Routes);
    }

    private void Evolve(Member[] members)
    {
        double widest = Radius * members.Average(a => members.Where(b => b != a).Average(b => a.Routing.DistanceTo(b.Routing)));
        double started = budget.Progress;
        for (int generation = 1; !budget.IsSpent; generation++)
        {
            double radius = widest * (1 - budget.Progress) / (1 - started);
            long quota = Math.Min(budget.IterationsLeft, Turn * members.Length);
            var next = new Member[members.Length];
            Member[] current = members;
            Workers.Run(members.Length, budget.Threads, (index, worker) =>
            {
                (Ant<TLanes> ant, RouteExchange exchange) = Worker(worker);
                ant.Dice.Reset(new RandomStream(seed, generation, index));
                next[index] = Improve(ant, exchange, current, index, radius, (quota + index) / current.Length);
            });
            members = next;
        }
    }

    private Member Improve(Ant<TLanes> ant, RouteExchange exchange, Member[] members, int index, double radius, long iterations)
    {
        Routing own = members[index].Routing;
        ant.Penalties = members[index].Penalties;
        var cooling = new Cooling(ChildHot * leg, ChildCold * leg);
        while (iterations > 0 && !budget.IsCutShort)
        {
            Routing donor = members[(index + 1 + ant.Dice.Next(members.Length - 1)) % members.Length].Routing;
            bool crossed = exchange.TryCross(own, donor);
            ant.Load(crossed ? exchange.Routes : own.Routes, crossed ? CollectionsMarshal.AsSpan(exchange.Missing) : []);
            ant.Best.Reset(own.Cost);
            ant.Best.Consider();
            long length = Math.Min(iterations, 1 + (long)(ChildSteps * (crossed ? exchange.Changed.Count : 100) / Budget.StepsPerIteration));
            iterations -= length;
            foreach (double progress in budget.Allot(length))
                ant.Iterate(cooling.At(progress), CollectionsMarshal.AsSpan(exchange.Changed));
            if (ant.Price < ant.Best.Cost)
                ant.Repair(cooling.End, ChildRepair);
            if (ant.Best.ToRouting() is { } child && !members.Any(other => other != members[index] && (other.Routing.Cost <= child.Cost) && other.Routing.DistanceTo(child) <= radius))
                own = child;
            Publish(ant);
        }
        return new Member(own, ant.Penalties);
    }

    private sealed record Member(Routing Routing, Penalties Penalties);
}
