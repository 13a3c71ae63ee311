using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Paper;

/// <summary>Notes how the branches change during one run.</summary>
internal sealed class BranchWatcher(int nodes)
{
    // Samples this far apart are even on a logarithmic axis, and few enough to store.
    private const double Spacing = 1.3;

    private readonly List<BranchPoint> points = [];
    private readonly int[] latest = new int[nodes];
    private long iterations, nextSample = 1;

    /// <summary>The branch of each node in the last tree; null when none was grown.</summary>
    public int[]? Last => iterations == 0 ? null : latest;

    /// <summary>The samples, and the last iteration.</summary>
    public IReadOnlyList<BranchPoint> Points => points is [.., var last] && last.Iteration < iterations ? [.. points, Measure()] : points;

    public void Observe(long iterationsDone, ReadOnlySpan<int> branches)
    {
        branches.CopyTo(latest);
        iterations = iterationsDone + 1;
        if (iterations < nextSample)
            return;
        points.Add(Measure());
        nextSample = (long)Math.Ceiling(iterations * Spacing);
    }

    private BranchPoint Measure()
    {
        int[] sizes = new int[nodes];
        foreach (int branch in latest.AsSpan(1))
            sizes[branch]++;
        return new(iterations, nodes - sizes.AsSpan().Count(0), sizes.Max());
    }
}
