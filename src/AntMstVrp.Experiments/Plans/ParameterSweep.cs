namespace AntMstVrp.Experiments.Plans;

/// <summary>A parameter and the values to try, written <c>q0=0.1,0.5,0.9</c>. Several sweeps make a grid.</summary>
internal sealed record ParameterSweep(string Name, IReadOnlyList<string> Values)
{
    /// <summary>More columns than any table can show: a grid this large is a mistake.</summary>
    private const int MostPoints = 1000;

    /// <exception cref="ExperimentException">A text is wrong, or the grid is too large.</exception>
    public static ParameterSweep[] Parse(IEnumerable<string> texts)
    {
        ParameterSweep[] sweeps = [.. texts.Select(Parse)];
        if (sweeps.CountBy(sweep => sweep.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ExperimentException($"--sweep names {twice} twice; give all its values at once");
        if (sweeps.Aggregate(1.0, (points, sweep) => points * sweep.Values.Count) > MostPoints)
            throw new ExperimentException($"the grid of --sweep may have at most {MostPoints} points");
        return sweeps;
    }

    /// <summary>
    /// Every choice of one value from each sweep, the last varying fastest. No sweeps give one empty point.
    /// </summary>
    public static IEnumerable<OrderedDictionary<string, string>> Grid(IEnumerable<ParameterSweep> sweeps) =>
        sweeps.Aggregate<ParameterSweep, IEnumerable<OrderedDictionary<string, string>>>([[]], (points, sweep) =>
            from point in points
            from value in sweep.Values
            select new OrderedDictionary<string, string>(point) { [sweep.Name] = value });

    /// <summary>The variant, labelled as the given point of a sweep.</summary>
    public static Variant At(Variant variant, IReadOnlyDictionary<string, string> point) => point.Count == 0 ? variant : variant with
    {
        Label = string.Join(':', [variant.Label, .. point.Select(setting => $"{setting.Key}={setting.Value}")]),
        Swept = point,
        SweptFrom = variant.Label,
    };

    private static ParameterSweep Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var list])
            throw new ExperimentException($"--sweep must be NAME=VALUE,VALUE,..., such as q0=0.1,0.5,0.9, not '{text}'");
        string[] values = list.Split(',', StringSplitOptions.TrimEntries);
        if (values.Contains(""))
            throw new ExperimentException($"--sweep {text} has an empty value");
        if (values.Distinct().Count() < values.Length)
            throw new ExperimentException($"--sweep {text} repeats a value, and so gives the same solver twice");
        return new ParameterSweep(name.ToLowerInvariant(), values);
    }
}
