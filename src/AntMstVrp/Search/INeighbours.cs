namespace AntMstVrp.Search;

/// <summary>The customers that are near each customer.</summary>
internal interface INeighbours
{
    /// <summary>Nearest first.</summary>
    ReadOnlySpan<int> this[int customer] { get; }
}
