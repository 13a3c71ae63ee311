namespace AntMstVrp.LocalSearch;

/// <summary>The nodes at a segment's two cuts. An empty segment has one cut, which both pairs describe.</summary>
internal readonly record struct SegmentEnds(int Before, int First, int Last, int After);
