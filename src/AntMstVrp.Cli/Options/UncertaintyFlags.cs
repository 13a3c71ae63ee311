using System.CommandLine;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>The options that make demands uncertain.</summary>
internal sealed class UncertaintyFlags
{
    private readonly Option<DemandDistribution?> stochastic = Flags.Choice(
        "--stochastic", "Take each demand as the mean of a random one, and minimise the expected cost",
        ("poisson", DemandDistribution.Poisson), ("normal", DemandDistribution.Normal));

    private readonly Option<double?> unit = Flags.Number(
        "--demand-unit", "X", "With poisson, the amount that counts as one [default: 1]",
        "a number from 1e-12 to 1e15, such as 100", value =>
            value is >= InstanceRules.MinDemand and <= InstanceRules.MaxValue);

    private readonly Option<double?> variation = Flags.Number(
        "--demand-cv", "X", "With normal, the standard deviation over the mean, where a stop has no demand_sd",
        "a number from 0 to 10, such as 0.2", value => value is >= 0 and <= 10);

    private readonly Option<double?> reliability = Flags.Number(
        "--reliability", "P", "With --stochastic, the probability with which each route must need no refill",
        "a number above 0 and below 1, such as 0.95", value => value is > 0 and < 1);

    public void AddTo(Command command) => command.AddAll(stochastic, unit, variation, reliability);

    /// <exception cref="ArgumentException">An option of uncertain demand is given without a distribution.</exception>
    public Uncertainty? Read(ParseResult parsed)
    {
        if (parsed.GetValue(stochastic) is { } distribution)
        {
            return new Uncertainty
            {
                Distribution = distribution,
                DemandUnit = parsed.GetValue(unit) ?? 1,
                Variation = parsed.GetValue(variation),
                Reliability = parsed.GetValue(reliability),
            };
        }
        return Array.Find([unit, variation, reliability], option => parsed.GetValue(option) is not null) is { } stray
            ? throw new ArgumentException($"{stray.Name} needs --stochastic poisson or --stochastic normal")
            : null;
    }
}
