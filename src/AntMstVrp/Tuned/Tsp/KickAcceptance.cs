using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Decides whether to keep a kick that made the tour longer. None is kept while new best tours keep coming. After that,
/// the loss allowed falls to nothing again and again, like short anneals, so the search needs no budget in advance.
/// </summary>
internal struct KickAcceptance(int stops)
{
    /// <summary>The most loss allowed, in typical losses.</summary>
    private const double Temperature = 2;

    /// <summary>
    /// Each loss moves the estimate of the typical one by this factor, so that it settles on the median.
    /// </summary>
    private const double Drift = 1.05;

    private const int StopsPerGreedyKick = 4;
    private const int CoolingKicksPerStop = 2;

    private double typicalLoss;
    private long kicksSinceBest;

    public void NoteBest() => kicksSinceBest = 0;

    public bool Accepts(double loss, ref RandomStream random)
    {
        kicksSinceBest++;
        if (loss <= 0)
            return true;

        typicalLoss = typicalLoss == 0 ? loss : typicalLoss * (loss > typicalLoss ? Drift : 1 / Drift);
        long warmKicks = kicksSinceBest - stops / StopsPerGreedyKick;
        if (warmKicks < 0)
            return false;

        long period = (long)CoolingKicksPerStop * stops;
        double remaining = 1 - (double)(warmKicks % period) / period;
        return loss < Temperature * remaining * typicalLoss * random.NextDouble();
    }
}
