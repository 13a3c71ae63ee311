using System.Globalization;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>Real or whole numbers between two ends, drawn evenly or on a logarithmic scale.</summary>
internal sealed record NumberRange : TuningRange
{
    /// <summary>The decimals that irace keeps. Its releases have different ways to ask for more.</summary>
    private const int Decimals = 4;

    private const double Step = 1e-4;

    /// <summary>The least end or width that those decimals still divide into a hundred steps.</summary>
    private const double Finest = 0.01;

    private readonly double low, high;
    private readonly bool isLog;

    /// <summary>irace works in units of 10 to the minus this, so that a small range keeps its precision.</summary>
    private readonly int shift;

    /// <exception cref="ArgumentException">The ends are wrong for the parameter.</exception>
    public NumberRange(Parameter parameter, double low, double high, bool isLog)
        : base(parameter)
    {
        // An end that the parameter excludes, as rho does 1, may be written. irace stays one step inside it.
        Domain closed = parameter.Domain is RealRange real
            ? real with { ExcludesMin = false, ExcludesMax = false }
            : parameter.Domain;
        bool IsAllowed(double end) => closed.Normalise(RealRange.Format(end)) is not null;
        string? fault =
            closed is not (RealRange or WholeRange) ? $"{Name} is no number, so list its values: {closed.InWords}"
            : !IsAllowed(low) || !IsAllowed(high) ? $"{Name} must be {parameter.Domain.InWords}"
            : low >= high ? "the first end must be below the second"
            : isLog && low <= 0 ? "a logarithmic range must start above 0"
            : null;
        if (fault is not null)
            throw new ArgumentException(fault);
        (this.low, this.high, this.isLog) = (low, high, isLog);
        double finest = isLog ? Math.Min(low, high - low) : high - low;
        shift = finest < Finest ? (int)Math.Ceiling(-Math.Log10(finest)) : 0;
    }

    public override string Switch => shift == 0 ? base.Switch : $"{Name}@e-{Numbers.Whole(shift)}=";

    public override string InIrace =>
        $"{(IsWhole ? "i" : "r")}{(isLog ? ",log" : "")} ({Format(Inside(low, Step))}, {Format(Inside(high, -Step))})";

    public override IReadOnlyList<string> Samples =>
        [RealRange.Format(IsWhole ? Math.Ceiling((low + high) / 2) : (low + high) / 2)];

    private bool IsWhole => Parameter.Domain is WholeRange;

    public override string? ToIrace(string value) =>
        RealRange.Parse(value) is { } number && number >= low && number <= high
            ? Format(Math.Clamp(Shifted(number), Inside(low, Step), Inside(high, -Step)))
            : null;

    public override string ToString() => $"{RealRange.Format(low)}..{RealRange.Format(high)}{(isLog ? ":log" : "")}";

    private static string Format(double value) => value.ToString("0.####", CultureInfo.InvariantCulture);

    private double Shifted(double value) => Math.Round(value * Math.Pow(10, shift), Decimals);

    /// <summary>
    /// An end in irace's units, moved a step inwards if the parameter cannot take it as irace writes it.
    /// </summary>
    private double Inside(double end, double step) =>
        Parameter.Domain.Normalise(SettingOf(Switch + Format(Shifted(end))).Value) is null
            ? Shifted(end) + step
            : Shifted(end);
}
