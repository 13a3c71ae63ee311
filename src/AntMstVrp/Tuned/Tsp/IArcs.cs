namespace AntMstVrp.Tuned;

/// <summary>Lengths of arcs. Implement it on a struct, so that the call is compiled into the search.</summary>
internal interface IArcs
{
    /// <summary>The length from one node to another: finite, and not negative.</summary>
    float Between(int origin, int destination);
}
