using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>Listed values. Numbers are ordinal, so that irace tries the neighbours of a good one.</summary>
internal sealed record ValueList : TuningRange
{
    private readonly bool areNumbers;

    /// <exception cref="ArgumentException">A value is wrong, or there is no choice.</exception>
    public ValueList(Parameter parameter, IEnumerable<string> values)
        : base(parameter)
    {
        string[] distinct =
            [.. values.Select(value => parameter.Get(parameter.Set(new SolveOptions(), value))).Distinct()];
        if (distinct.Length < 2)
            throw new ArgumentException("a list needs two different values at least");
        areNumbers = distinct.All(value => RealRange.Parse(value) is not null);
        Samples = areNumbers ? [.. distinct.OrderBy(RealRange.Parse)] : distinct;
    }

    public override IReadOnlyList<string> Samples { get; }

    public override string InIrace => $"{(areNumbers ? "o" : "c")} ({string.Join(", ", Samples.Select(ToIrace))})";

    public override string? ToIrace(string value) => Samples.Contains(value) ? $"\"{value}\"" : null;

    public override string ToString() => string.Join(", ", Samples);
}
