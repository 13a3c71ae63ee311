using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Other authors' costs in Table 2. Brackets set them apart from our own runs, in every format.</summary>
internal sealed class PublishedTable(Reproduction reproduction)
{
    public const string Name = "table2-published";

    /// <summary>The instances that ran and have published costs, with their names in the catalogue.</summary>
    private readonly (string Name, InstanceResult Result)[] instances =
    [
        .. from name in Catalogue.Set("christofides")
           let result = reproduction.ResultOn(name)
           where result is not null
           select (name, result),
    ];

    /// <summary>What the brackets mean, and their sources; empty when no instance has published costs.</summary>
    public IEnumerable<string> Legend => instances is [] ? [] :
    [
        $"Brackets hold other authors' costs: the range of {PublishedCosts.All.Count} methods' published bests "
            + $"({string.Join("; ", PublishedCosts.All.Select(each => each.Citation).Distinct())}).",
    ];

    /// <summary>The range of the published costs on each row's instance.</summary>
    public Column[] Columns(Rows<Outcome> rows) => instances is [] ? [] :
    [
        rows.Number("published_methods", "Published", row => Range(CostsOn(row.Result))).Appended(),
        rows.Number("published_least", "", row => Cell.Of(CostsOn(row.Result).Min(), 2)).ShownIf(false).Appended(),
        rows.Number("published_greatest", "", row => Cell.Of(CostsOn(row.Result).Max(), 2)).ShownIf(false).Appended(),
    ];

    /// <summary>Every method's costs; null when no instance has any.</summary>
    public Table? Whole()
    {
        var rows = new Rows<PublishedCosts>(PublishedCosts.All);
        IEnumerable<string> sources = PublishedCosts.All.Select(each => $"{each.Citation}: {each.Source}.").Distinct();
        return instances is [] ? null : new(Name, "Published best costs of earlier metaheuristics; not our runs",
        [
            rows.Text("method", "Method", method => Cell.Of(method.Method)),
            .. instances.Select(each => rows.Number(each.Name, each.Name, method => Cost(method, each.Name))),
            rows.Number("colony_lower", "Colony lower", ColonyLower),
            rows.Text("source", "Source", method => new(Cited(method, method.Citation), Cited(method, method.Source))),
        ])
        {
            Number = 2,
            IsContinuation = true,
            Notes =
            [
                .. sources,
                "The costs are in unrounded distances, some given to the unit; a dash could not be read.",
                "1042.11 on CMT11 is the optimum, rounded down.",
                $"Colony lower counts the instances on which our best run of {reproduction.Colony.Label} costs less.",
                "Which five methods the paper compared with is not known.",
            ],
        };
    }

    private static string Cited(PublishedCosts method, string source) =>
        method.Table == "" ? source : $"{source}, Table {method.Table}";

    private static Cell Cost(PublishedCosts method, string instance) =>
        method.Costs.TryGetValue(instance, out double cost)
            ? Cell.Of(cost, each => $"[{Numbers.Short(each)}]")
            : Cell.None;

    private static Cell Range(double?[] costs) => (costs.Min(), costs.Max()) is ({ } least, { } greatest)
        ? new($"[{Numbers.Fixed(least, 2)}, {Numbers.Fixed(greatest, 2)}]", Numbers.Whole(costs.Length))
        : Cell.None;

    private double?[] CostsOn(InstanceResult result) =>
    [
        .. from instance in instances
           from method in PublishedCosts.All
           where instance.Result == result && method.Costs.ContainsKey(instance.Name)
           select (double?)method.Costs[instance.Name],
    ];

    private Cell ColonyLower(PublishedCosts method)
    {
        (string Name, InstanceResult Result)[] known = [.. instances.Where(each => method.Costs.ContainsKey(each.Name))];
        int lower = known.Count(each =>
            reproduction.ColonyOn(each.Result).Costs?.Min < method.Costs[each.Name] - each.Result.Tolerance);
        return Cells.Share(lower, known.Length);
    }
}
