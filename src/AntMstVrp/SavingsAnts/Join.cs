using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.SavingsAnts;

/// <summary>An arc that would join the route ending at one customer to the route starting at another.</summary>
/// <param name="From">The one customer.</param>
/// <param name="To">The other.</param>
/// <param name="Score">Its attractiveness, which is positive.</param>
internal readonly record struct Join(int From, int To, double Score) : IComparable<Join>
{
    /// <summary>The distance that it saves, in the network's unit.</summary>
    [MethodImpl(Compile.Inline)]
    public static float Saving(Network network, int from, int to) =>
        network.From[from, 0] + network.From[0, to] - network.From[from, to];

    /// <summary>The higher score comes first, and then the lower customers.</summary>
    [MethodImpl(Compile.Inline)]
    public int CompareTo(Join other) =>
        Score != other.Score ? (Score > other.Score ? -1 : 1) : From != other.From ? From - other.From : To - other.To;
}
