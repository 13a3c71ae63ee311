using System.Globalization;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>One variant across all instances. Every instance weighs the same in its means.</summary>
/// <param name="variant">The solver and its settings.</param>
/// <param name="outcomes">One for each instance, in the plan's order.</param>
internal sealed class VariantSummary(Variant variant, IReadOnlyList<Outcome> outcomes)
{
    public Variant Variant => variant;

    public IReadOnlyList<Outcome> Outcomes => outcomes;

    public string Label => variant.Label;

    /// <summary>What charts call it: its label, without what all long labels share.</summary>
    public required string Name { get; init; }

    /// <summary>What a narrow column calls it: its name, or a letter when names are long.</summary>
    public required string Tag { get; init; }

    /// <summary>
    /// All that sets it apart from other variants. <c>aco</c> is <c>aco-mst</c> with two switches off.
    /// </summary>
    public IReadOnlyDictionary<string, string> Settings => field ??= AllSettings();

    public int Feasible => outcomes.Sum(outcome => outcome.Feasible);

    /// <summary>The instances with at least one feasible run.</summary>
    public int Solved => outcomes.Count(outcome => outcome.Feasible > 0);

    public double? MeanGap => outcomes.Average(outcome => outcome.MeanGap);

    public double? BestGap => outcomes.Average(outcome => outcome.BestGap);

    public bool IsColony => variant.Entry is { IsColony: true };

    /// <summary>How many parameters are not at their defaults; null for another's solver.</summary>
    public int? ChangedParameters =>
        variant.Entry is { } entry ? variant.AllParameters().Except(entry.ValuesIn(entry.Defaults)).Count() : null;

    /// <summary>Whether it is the colony without the tree, under its usual name.</summary>
    public bool IsTreeless => variant is { Label: "aco", Algorithm: "aco" };

    /// <summary>The value of a setting, if the solver has it.</summary>
    public string this[string setting] => Settings.GetValueOrDefault(setting, "default");

    /// <summary>On how many of these instances it seems to beat the known cost.</summary>
    public int RecordsOn(InstanceResult[] results) =>
        outcomes.Count(outcome => outcome.IsApparentRecord && results.Contains(outcome.Result));

    private OrderedDictionary<string, string> AllSettings()
    {
        OrderedDictionary<string, string> settings = new(variant.AllParameters())
        {
            ["solver"] = IsColony ? "colony" : variant.IsBuiltIn ? variant.Algorithm : variant.SweptFrom ?? Label,
        };
        foreach ((string name, string value) in variant.Swept ?? new Dictionary<string, string>())
            settings[name] = value;
        // A budget that differs without being swept must not pass for the effect of something else.
        settings.TryAdd("threads", variant.Threads.ToString(CultureInfo.InvariantCulture));
        if (variant.Swept is null)
            settings["limits"] = variant.Limits.ToString();
        return settings;
    }
}
