using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>Step 3 by a rule. The rule never holds the tour itself, so it cannot leave a broken one.</summary>
internal sealed class HookedLocalSearch
{
    private readonly HookRunner hooks;
    private readonly Network network;
    private readonly Action<Tour, bool> builtIn;
    private readonly AntState ant;
    private readonly bool[] isVisited;
    private Tour? tour;
    private bool isAsBuilt;

    /// <param name="hooks">The rule.</param>
    /// <param name="network">The problem.</param>
    /// <param name="random">The ant's stream.</param>
    /// <param name="builtIn">The built-in search. It is told whether the tour is still as the ant built it.</param>
    public HookedLocalSearch(HookRunner hooks, Network network, RandomNumbers random, Action<Tour, bool> builtIn)
    {
        (this.hooks, this.network, this.builtIn) = (hooks, network, builtIn);
        ant = new AntState(hooks.State, random, RunBuiltIn, Replace);
        isVisited = new bool[network.NodeCount];
    }

    public void Improve(Tour built, bool isAsBuilt)
    {
        (tour, this.isAsBuilt) = (built, isAsBuilt);
        Show();
        hooks.Call(nameof(ColonyRules.LocalSearch), hooks.Rules.LocalSearch!, ant);
    }

    private void RunBuiltIn()
    {
        builtIn(tour!, isAsBuilt);
        isAsBuilt = false;
        Show();
    }

    private void Replace(Solution routes)
    {
        if (FaultOf(routes) is { } fault)
            throw new ArgumentException($"its tour {fault}");
        tour!.CopyFrom(routes);
        isAsBuilt = false;
        Show();
    }

    private void Show()
    {
        tour!.Evaluate(network);
        hooks.Copy(tour, ant.Tour);
    }

    private string? FaultOf(Solution solution)
    {
        Array.Clear(isVisited);
        foreach (var route in solution.Routes)
        {
            long load = 0;
            foreach (int customer in route)
            {
                if (customer < 1 || customer >= isVisited.Length)
                    return $"visits {customer}, which is no customer";
                if (isVisited[customer])
                    return $"visits customer {customer} twice";
                isVisited[customer] = true;
                load += network.Demands[customer];
            }
            if (load > network.Capacity)
                return $"overloads the route that starts at customer {route[0]}";
        }
        int missing = Array.IndexOf(isVisited, false, 1);
        return missing < 0 ? null : $"leaves out customer {missing}";
    }
}
