using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// 3-opt for asymmetric distances. Reversing a segment changes its length, which defeats the gain criterion, so this
/// tries all cuts. It adds up the segments as it goes: a difference of prefix sums would drown in one huge entry.
/// </summary>
internal sealed class DirectedSearch(Network network, Deadline deadline)
{
    // These sums are doubles, so they need far less margin than the floats of the other searches.
    private const double Margin = 1 - 1e-12;

    public void Improve(Span<int> route)
    {
        int firstCuts = route.Length - 3;
        for (int i = 0, calm = 0; calm < firstCuts && !deadline.HasPassed();)
            (i, calm) = TryFrom(route, i) ? (i, 0) : ((i + 1) % firstCuts, calm + 1);
    }

    [MethodImpl(Compile.Hot)]
    private bool TryFrom(Span<int> route, int i)
    {
        FlatMatrix d = network.From;
        (double Forward, double Backward) first = (0, 0);
        for (int j = i + 1; j < route.Length - 2 && !deadline.HasPassed(); j++)
        {
            (double Forward, double Backward) second = (0, 0);
            for (int k = j + 1; k < route.Length - 1; k++)
            {
                var move = Reconnection.Cheapest(d, route, i, j, k, first, second);
                if (move.Cost < (Reconnection.Removed(d, route, i, j, k) + first.Forward + second.Forward) * Margin)
                {
                    move.Apply(route, i, j, k);
                    return true;
                }
                second = (second.Forward + d[route[k], route[k + 1]], second.Backward + d[route[k + 1], route[k]]);
            }
            first = (first.Forward + d[route[j], route[j + 1]], first.Backward + d[route[j + 1], route[j]]);
        }
        return false;
    }
}
