using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>One thread's working memory for ants.</summary>
internal interface IAnt
{
    /// <summary>
    /// Builds, improves and evaluates a tour. It depends on the ant's number and stream, never on the thread.
    /// </summary>
    void Walk(int ant, Tour tour, RandomStream stream);
}
