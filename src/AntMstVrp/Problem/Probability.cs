namespace AntMstVrp.Problem;

/// <summary>The upper tails of the Poisson and the normal distribution, to within about 1e-9.</summary>
internal static class Probability
{
    /// <summary>Beyond so many standard deviations, a normal tail is below the precision of a double.</summary>
    public const double NegligibleDeviations = 8.5;

    private const double Precision = 1e-16;

    /// <summary>From this count on, Wilson and Hilferty's cube root is as exact as the sum, which grows long.</summary>
    private const double LargeCount = 1e7;

    /// <summary>That a Poisson variable is above a whole number.</summary>
    public static double PoissonAbove(double count, double mean)
    {
        if (mean <= 0)
            return 0;
        if (count >= LargeCount)
        {
            double ninth = 1 / (9 * (count + 1));
            return NormalAbove((1 - ninth - Math.Cbrt(mean / (count + 1))) / Math.Sqrt(ninth));
        }
        // The terms are summed away from the mean, so that they fall.
        bool isUpward = count >= mean;
        double k = isUpward ? count + 1 : count, sum = 0;
        for (double term = Math.Exp(LogPoisson(k, mean)); term > Precision * sum; k += isUpward ? 1 : -1)
        {
            sum += term;
            term *= isUpward ? mean / (k + 1) : k / mean;
        }
        return isUpward ? sum : 1 - sum;
    }

    /// <summary>That a standard normal variable is above <paramref name="z"/>, by Marsaglia's series.</summary>
    public static double NormalAbove(double z)
    {
        if (Math.Abs(z) >= NegligibleDeviations)
            return z > 0 ? 0 : 1;
        double sum = 0, square = z * z;
        for (double term = z, odd = 3; Math.Abs(term) > Precision * Math.Abs(sum); odd += 2)
        {
            sum += term;
            term *= square / odd;
        }
        return Math.Clamp(0.5 - sum * Math.Exp(-square / 2) / Math.Sqrt(Math.Tau), 0, 1);
    }

    /// <summary>Stirling's series is arranged so that its large terms cancel before they are formed.</summary>
    private static double LogPoisson(double k, double mean)
    {
        const int FewestForStirling = 20;
        if (k >= FewestForStirling)
        {
            double correction = (1 / 12.0 - (1 / 360.0 - 1 / (1260 * k * k)) / (k * k)) / k;
            return k * Math.Log(mean / k) + (k - mean) - Math.Log(Math.Tau * k) / 2 - correction;
        }
        double factorial = 1;
        for (int factor = 2; factor <= k; factor++)
            factorial *= factor;
        return k * Math.Log(mean) - mean - Math.Log(factorial);
    }
}
