using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// Makes a pass over the rows of the colony's matrices, band by band. The clock is read between bands.
/// </summary>
internal sealed class RowBlocks
{
    /// <summary>The blocks of so many rows fill whole words of a set, so two bands never share a word.</summary>
    public const int Rows = 64;

    /// <summary>
    /// Smaller matrices stay in one core's cache, and moving them to another costs more than the pass.
    /// </summary>
    private const int FewestRowsToShare = 1000;

    private readonly int rows;
    private readonly WorkerPool pool;
    private readonly SearchMonitor monitor;
    private readonly Action<int, int> job;
    private Action<int, int>? pass;

    public RowBlocks(int rows, WorkerPool pool, SearchMonitor monitor)
    {
        (this.rows, this.pool, this.monitor) = (rows, pool, monitor);
        job = RunBand;
    }

    public int Threads => pool.Size;

    /// <param name="work">Gets the first row of a band, and the number of the thread.</param>
    public void Run(Action<int, int> work)
    {
        pass = work;
        int count = (rows + Rows - 1) / Rows;
        if (rows >= FewestRowsToShare)
        {
            pool.Run(count, job);
            return;
        }
        for (int band = 0; band < count; band++)
            RunBand(band, worker: 0);
    }

    private void RunBand(int band, int worker)
    {
        if (!monitor.IsInterrupted)
            pass!(band * Rows, worker);
    }
}
