using System.Runtime.CompilerServices;
using AntMstVrp.Classical;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Annealing;

/// <summary>
/// Simulated annealing after Osman (1993): one customer moves or two are exchanged, within the limits. It starts as hot
/// as the largest move, cools as Lundy and Mees do, and is reheated when it is stuck.
/// </summary>
internal sealed class SimulatedAnnealing
{
    public const int DefaultIterations = 4000;

    private const int TrialsPerCustomer = 20;

    /// <summary>
    /// In mean arcs. Smaller changes are rounding errors or customers at one address, and no sign of life.
    /// </summary>
    private const double Negligible = 1e-3;

    private readonly Workspace workspace;
    private readonly RouteEditor editor;
    private readonly RandomNumbers random;
    private double temperature, lastReset, temperatureAtBest, cooling;

    private SimulatedAnnealing(Workspace workspace)
    {
        (this.workspace, editor, random) = (workspace, workspace.Editor, workspace.Random);
        temperature = lastReset = LargestPrice();
        cooling = workspace.Options.Cooling;
    }

    private int Trials => TrialsPerCustomer * workspace.Customers;

    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        Workspace.Run(instance, options, monitor, workspace => new SimulatedAnnealing(workspace).Iterate);

    [MethodImpl(Compile.Hot)]
    private void Iterate()
    {
        using var searching = workspace.Measure(Phase.LocalSearch);
        double negligible = Negligible * workspace.MeanArc;
        bool isStuck = true;
        for (int trial = Trials; trial > 0; trial--)
        {
            if (DrawMove() is not { } move)
                continue;
            double price = editor.Price(move);
            if (price >= temperature * random.NextExponential())
                continue;
            editor.Apply(move);
            isStuck &= Math.Abs(price) < negligible;
            if (price < 0 && workspace.KeepIfBest())
                temperatureAtBest = temperature;
        }

        if (isStuck)
            Reheat();
        else
            temperature = 1 / (1 / temperature + 1 / (cooling * workspace.MeanArc));
    }

    /// <summary>Each cooling is slower than the last, so that a long run uses its time.</summary>
    private void Reheat()
    {
        temperature = lastReset = Math.Max(lastReset / 2, temperatureAtBest);
        cooling *= 2;
    }

    /// <summary>The largest change of length among an iteration's worth of moves that keep the limits.</summary>
    private double LargestPrice() => Enumerable.Range(0, Trials)
        .Select(_ => DrawMove() is { } move ? Math.Abs(editor.Price(move)) : 0)
        .Where(price => price < Penalty.LeastHardPrice)
        .Append(workspace.MeanArc)
        .Max();

    /// <summary>
    /// A move that puts a customer beside a neighbour, or in a route of its own. Null if the draw is none.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private Move? DrawMove()
    {
        Routes routes = editor.Routes;
        int customer = 1 + random.Next(workspace.Customers);
        ReadOnlySpan<int> neighbours = workspace.Neighbours[customer];
        int drawn = random.Next(neighbours.Length + 1);
        if (drawn == neighbours.Length)
            return editor.HasFreeVehicle ? new Move(routes.Only(customer), routes.Whole(editor.EmptyRoute)) : null;

        int step = 2 * random.Next(2) - 1;
        Cursor head = Cursor.At(routes[customer], step), anchor = Cursor.At(routes[neighbours[drawn]], step);
        if (random.Next(2) == 0)
            return head.Exchange(1, anchor, replaced: 0);
        // Within a route, Osman uses 2-opt.
        if (head.Route == anchor.Route && editor.Network.Instance.IsSymmetric)
            return head.Reconnect(anchor with { Step = -step }, routes);
        return anchor.Next.Remaining(routes) > 0 ? head.Exchange(1, anchor, replaced: 1) : null;
    }
}
