using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>
/// Works out from the table of algorithms when a parameter can change a run, such as gamma only with the weights on.
/// Told this, irace spends no runs on differences that are none.
/// </summary>
internal sealed class Conditions
{
    /// <summary>Beyond this many choices of listed values, every parameter is taken to matter always.</summary>
    private const int MostPoints = 4096;

    private readonly TuningRange[] ranges;
    private readonly (Dictionary<string, string> Values, VariantSpec Spec)[] points = [];

    /// <exception cref="ExperimentException">A parameter never has an effect.</exception>
    public Conditions(VariantSpec spec, TuningRange[] ranges)
    {
        this.ranges = ranges;
        if (ranges.Aggregate(1.0, (count, range) => count * range.Samples.Count) > MostPoints)
            return;
        points =
        [
            .. from point in ParameterSweep.Grid(ranges.Select(range => new ParameterSweep(range.Name, range.Samples)))
               select (point.ToDictionary(), point.Aggregate(spec, (each, setting) => each.With(setting.Key, setting.Value))),
        ];
        if (Array.Find(ranges, range => !points.Any(point => point.Spec.IsAffectedBy(range.Name))) is { } idle)
            throw new ExperimentException(
                $"--range {idle.Name}: it has no effect on {spec.Label}, with its other settings");
    }

    /// <summary>An expression in R; null when the parameter always matters.</summary>
    public string? Of(TuningRange range)
    {
        TuningRange[] deciding = Deciding(range);
        IEnumerable<string> cases =
            from point in points
            where point.Spec.IsAffectedBy(range.Name)
            let tests = deciding.Select(each => $"{each.Identifier} == {each.ToIrace(point.Values[each.Name])}")
            select string.Join(" & ", tests);
        return deciding is [] ? null : string.Join(" | ", cases.Distinct());
    }

    /// <summary>Whether irace takes the parameter to matter where the others have these values.</summary>
    public bool Holds(TuningRange range, IReadOnlyDictionary<string, string> values) =>
        Deciding(range) is var deciding
        && (deciding is [] || points.Any(point =>
            point.Spec.IsAffectedBy(range.Name) && deciding.All(each => point.Values[each.Name] == values[each.Name])));

    // Only those that always matter can decide, since irace gives the others no value at times.
    private TuningRange[] Deciding(TuningRange range) => Array.FindAll(ranges, other =>
        other is ValueList
        && points.All(point => point.Spec.IsAffectedBy(other.Name))
        && points.Any(point =>
            point.Spec.IsAffectedBy(range.Name) != point.Spec.With(other.Name, other.Samples[0]).IsAffectedBy(range.Name)));
}
