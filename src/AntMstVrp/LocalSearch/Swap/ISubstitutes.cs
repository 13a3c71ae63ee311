using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Finds the substitutes of a customer: those that would be cheaper than it between its two neighbours.
/// </summary>
internal interface ISubstitutes
{
    /// <summary>The most customers that are looked up at once.</summary>
    const int Batch = 32;

    /// <summary>The set in each slot, good until the next search. It may hold a few nodes too many.</summary>
    NodeSetTable Sets { get; }

    /// <summary>Writes the slot of each customer's set.</summary>
    void Find(ReadOnlySpan<int> customers, int[] slots);

    /// <summary>Whether a member of the customer's last set belonged there.</summary>
    bool Confirm(int customer, int member);
}
