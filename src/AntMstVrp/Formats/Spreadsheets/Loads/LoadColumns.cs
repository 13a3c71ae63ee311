using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// A capacity with the columns of what is delivered and picked up against it.
/// It has no capacity where vehicles have no limit.
/// </summary>
internal sealed record LoadColumns(CapacityDimension? Capacity, Heading? Demand, Heading? Pickup)
{
    /// <summary>
    /// Pairs the capacities with columns by what they measure, and refuses where that leaves a choice.
    /// </summary>
    public static LoadColumns[] Match(InputTable table, CapacityDimension[] capacities)
    {
        CapacityDimension?[] wanted = capacities.Length > 0 ? capacities : new CapacityDimension?[1];
        Heading?[] demands = Match(table, Role.Demand, wanted), pickups = Match(table, Role.Pickup, wanted);
        LoadColumns[] all =
            [.. wanted.Select((capacity, index) => new LoadColumns(capacity, demands[index], pickups[index]))];
        LoadColumns[] used = Array.FindAll(all, load => (load.Demand ?? load.Pickup) is not null);
        foreach (LoadColumns load in used.Length > 0 ? all.Except(used) : [])
        {
            if (load.Capacity!.Name.StartsWith("--", StringComparison.Ordinal))
            {
                string fault =
                    Invariant($"there are {capacities.Length} capacities, but no demand for {load.Capacity.Name}");
                throw table.Error($"{fault}; a decimal needs a point, and thousands no mark");
            }
            table.Sheet.Warn($"no column of demands goes with the capacity {load.Capacity.Name}, so it limits nothing");
        }
        return [.. used.OrderBy(load => (load.Demand ?? load.Pickup)!.Column)];
    }

    private static Heading?[] Match(InputTable table, Role role, CapacityDimension?[] capacities)
    {
        List<Heading> open = Candidates(table, role, capacities);
        var matched = new Heading?[capacities.Length];
        for (int index = 0; index < capacities.Length; index++)
        {
            if (capacities[index] is not { Measure: { } measure } capacity)
                continue;
            List<Heading> alike = open.FindAll(heading => capacity.For is { } name && heading.IsCalled(name));
            alike = alike.Count > 0 ? alike : open.FindAll(heading => LoadHeading.MeasureOf(table, heading) == measure);
            if (alike is [Heading first, Heading second, ..])
                throw table.Ambiguity(role, first, second);
            matched[index] = alike.FirstOrDefault();
            open.RemoveAll(alike.Contains);
        }

        int[] left = [.. Enumerable.Range(0, capacities.Length).Where(index => matched[index] is null)];
        CapacityDimension?[] unmatched = Array.ConvertAll(left, index => capacities[index]);
        foreach ((int index, Heading heading) in left.Zip(Rest(table, role, open, unmatched, capacities.Length)))
            matched[index] = heading;
        foreach (Heading heading in table.All(role).Except(matched.OfType<Heading>()))
            throw table.Error(
                $"{heading.Quoted} has no capacity; give one for each demand (--capacity 1200,8 or --fleet)");
        foreach (Heading heading in table.IsChosen(role) ? [] : matched.OfType<Heading>())
            table.Take(role, heading);
        return matched;
    }

    /// <summary>The columns for the capacities that no measure has settled, in their order.</summary>
    private static List<Heading> Rest(InputTable table, Role role, List<Heading> open,
        CapacityDimension?[] capacities, int all)
    {
        if (open.Count == 0 || capacities.Length == 0 || (table.IsChosen(role) && open.Count >= capacities.Length))
            return open;
        bool Suits(Heading heading) => Array.Exists(capacities, capacity => capacity?.Measure is null)
            || LoadHeading.MeasureOf(table, heading) is null;
        List<Heading> fit = open.FindAll(Suits);
        if (fit.Count == 0 && capacities.Length == all)
        {
            throw table.Error($"{open[0].Quoted} and the capacity {capacities[0]!.Name} measure different things; "
                + $"if they do belong together, add {ColumnChoice.Advice(role, open[0])}");
        }
        if (capacities.Length == 1
            && fit.FindAll(heading => table.MeaningOf(heading)?.Grade == Grade.Exact) is [Heading plain])
            return [plain];
        if (fit.Count > capacities.Length
            && fit.FindAll(heading => table.MeaningOf(heading)?.IsSure != false) is [_, ..] sure)
            fit = sure;
        if (fit.Count > capacities.Length)
            throw table.Ambiguity(role, fit[0], fit[1], ", or give a capacity for each (--capacity 1200,8)");
        bool areInOrder = Array.TrueForAll(capacities, capacity => capacity?.Measure is null) || capacities.Length == 1;
        if (fit.Count > 0 && !areInOrder)
        {
            throw table.Error($"{fit[0].Quoted} could count against {capacities[0]!.Name} or {capacities[1]!.Name}; "
                + "give it the same name or unit as one of them");
        }
        return fit;
    }

    private static List<Heading> Candidates(InputTable table, Role role, CapacityDimension?[] capacities)
    {
        if (table.IsChosen(role))
            return [.. table.All(role)];
        bool IsNamed(Heading heading) =>
            role == Role.Demand
                && Array.Exists(capacities, capacity => capacity?.For is { } name && heading.IsCalled(name));
        List<Heading> all = [.. table.Free.Where(heading => table.MeaningOf(heading)?.Role == role || IsNamed(heading))];
        List<Heading> filled = all.FindAll(heading => table.Sample(heading).Any(CellText.IsQuantity));
        return filled.Count > 0 || role == Role.Pickup
            ? filled
            : all.FindAll(heading => table.MeaningOf(heading)?.Grade <= Grade.Plain);
    }
}
