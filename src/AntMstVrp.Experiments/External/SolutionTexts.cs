using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.External;

/// <summary>Reads what a program calls a solution, and enters it in the run's book.</summary>
internal sealed class SolutionTexts(Instance instance, SolutionRecorder book)
{
    // Generous room for a stop's number and its share of a route's heading, and for a solver's remarks.
    private const int BytesPerNode = 64;
    private const int SpareBytes = 1 << 20;

    /// <summary>The most that is held of one solution.</summary>
    public int MostBytes { get; } = (int)Math.Min(SpareBytes + (long)BytesPerNode * instance.NodeCount, int.MaxValue / 4);

    /// <summary>Reads nothing longer than any solution could be.</summary>
    public void Offer(long length, Func<string> read, TimeSpan elapsed, bool isGlimpse)
    {
        try
        {
            if (length > MostBytes)
                throw new IOException("it is far too long for the instance");
            book.Offer(SolutionFile.ParseRoutes(read()), elapsed, isGlimpse);
        }
        catch (Exception error) when (error is VrpFormatException or IOException or UnauthorizedAccessException)
        {
            string reason = (error as VrpFormatException)?.Reason ?? error.Message;
            if (!isGlimpse)
                book.NoteFault(RunStatus.NoSolution, $"its solution cannot be read: {reason}");
        }
    }
}
