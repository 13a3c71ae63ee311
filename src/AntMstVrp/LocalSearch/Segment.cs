namespace AntMstVrp.LocalSearch;

/// <summary>
/// Consecutive customers of one route, by position in the tour. An empty one is the gap before its start.
/// </summary>
internal readonly record struct Segment(int Route, int Start, int Count)
{
    public int End => Start + Count;
}
