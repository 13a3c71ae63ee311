using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>What <c>solve</c> prints for people.</summary>
internal static class SolveReport
{
    private const int MostListed = 10, MostExplained = 100, WidestName = 30;

    /// <summary>Says how the planner's tables were understood.</summary>
    public static void PrintReading(Terminal terminal, FileReading reading)
    {
        if (!reading.IsOfTables)
            return;
        foreach ((string label, string text) in reading.Lines)
            terminal.Field(label, text);
        terminal.Line();
    }

    public static void Print(Terminal terminal, SolveOutcome outcome, bool withRoutes)
    {
        (_, _, SolveOptions options, SolveResult result, TimeSpan elapsed) = outcome;
        if (withRoutes && outcome.Plan is not null)
            PrintRoutes(terminal, outcome.Plan, withStopTimes: true);
        Describe.Problem(terminal, outcome.Instance);
        if (options.Keep != Keep.None)
            terminal.Field(
                "Keep", $"every planned stop on its vehicle{(options.Keep == Keep.Order ? ", in its order" : "")}");
        foreach (string line in result.Replan?.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [])
            terminal.Field("Initial", line);
        string threads = Describe.Count(options.ThreadCount, "thread");
        terminal.Field(
            "Algorithm", Invariant($"{SearchFlags.NameOf(options.Algorithm)}, seed {options.Seed}, {threads}"));
        string iterations = Describe.Count(result.Iterations, "iteration");
        terminal.Field("Search", Invariant($"{iterations} in {elapsed.TotalSeconds:F2} s{Ending(result.StopReason)}"));
        if (outcome.Plan is not { } plan)
            return;
        terminal.Field("Routes", Invariant($"{plan.Solution.Routes.Length}, checked feasible"));
        Describe.Unserved(terminal, outcome.Instance, result.Unserved);
        if (!outcome.Instance.IsPlain && SafeText.Cost(plan.Verdict.Distance) != SafeText.Cost(result.Cost))
            terminal.Field("Driven", plan.Length(plan.Verdict.Distance));
        terminal.Field("Cost", SafeText.Cost(result.Cost));
        PrintRisks(terminal, plan);
        if (outcome.Reference is not null || (outcome.Found.HasFewestVehiclesFirst && plan.Verdict.Missed == 0))
            Describe.Gap(terminal, outcome.Found, result.Cost, plan.Solution.Routes.Length);
    }

    /// <summary>Writes to standard error what is amiss with the plan, or why there is none.</summary>
    public static void PrintFailures(Terminal terminal, SolveOutcome outcome)
    {
        SolveResult result = outcome.Result;
        string limit = outcome.Instance.Vehicles is { } fleet ? $" with at most {Describe.Count(fleet, "vehicle")}" : "";
        if (outcome.Plan is null)
            terminal.Note($"no feasible solution was found{limit}");
        else
            WarnOfClosedRoads(terminal, outcome.Plan);
        List([.. outcome.KeptFaults], terminal.Note);
        if (result.Obstacles.Count > 0)
            List([.. result.Obstacles.Select(obstacle => obstacle.Message)], terminal.Note);
        if (result.Advice is not null && result.StopReason != StopReason.Cancelled)
            terminal.Note(result.Advice);
    }

    /// <summary>With uncertain demand, says what the cost is, and how likely each route is to need a refill.</summary>
    public static void PrintRisks(Terminal terminal, Itinerary plan)
    {
        if (!plan.HasRisks || !plan.CanBeScheduled || plan.Schedule.Routes.IsEmpty)
            return;
        var routes = plan.Schedule.Routes;
        string refills = plan.Length(routes.Sum(route => route.RefillDistance));
        terminal.Field("Refills",
            $"the cost is the expected one: a planned length of {plan.Length(plan.Verdict.Distance)}, and {refills} to refill");
        terminal.Field("Risk", routes.Length <= 2 * MostListed
            ? $"{string.Join(", ", routes.Select(route => Itinerary.Percent(route.Risk)))}, route by route"
            : $"{Itinerary.Percent(routes.Min(route => route.Risk))} to {Itinerary.Percent(routes.Max(route => route.Risk))} of a refill");
    }

    public static void WarnOfClosedRoads(Terminal terminal, Itinerary plan) =>
        List([.. plan.ClosedRoadsUsed()], terminal.Warn);

    private static void List(string[] lines, Action<string> write)
    {
        Array.ForEach(lines[..Math.Min(lines.Length, MostListed)], write);
        if (lines.Length > MostListed)
            write(Invariant($"and {lines.Length - MostListed} more like these"));
    }

    public static void PrintRoutes(Terminal terminal, Itinerary plan, bool withStopTimes)
    {
        (Instance instance, Solution solution) = (plan.Instance, plan.Solution);
        for (int route = 0; route < solution.Routes.Length; route++)
        {
            var stops = solution.Routes[route];
            string list =
                instance.NodeNames.IsEmpty ? string.Join(' ', stops) : string.Join(" > ", stops.Select(plan.NameOf));
            terminal.Line(Invariant($"Route #{solution.RouteVehicles[route]}: {list}"));
            if (!instance.IsPlain || !withStopTimes)
                PrintVehicle(terminal, plan, plan.Schedule.Routes[route]);
            if (!instance.IsPlain && withStopTimes && plan.HasTimes)
                PrintStopTimes(terminal, plan, plan.Schedule.Routes[route]);
        }
        IReadOnlyList<int> unserved = plan.Verdict.Unserved;
        if (unserved.Count > 0)
            terminal.Line($"Not served: {string.Join(", ", unserved.Select(plan.NameOf))}");
        foreach (int stop in unserved.Take(MostExplained))
            terminal.Line($"  stop {plan.NameOf(stop)}: {plan.WhyUnserved(stop)}");
        terminal.Line();
    }

    // No line starts with a number, so that what is printed can still be read as a solution.
    private static void PrintVehicle(Terminal terminal, Itinerary plan, ScheduledRoute route)
    {
        string At(double time) => plan.HasTimes ? $" at {plan.Time(time)}" : "";
        string end = route.Type.End is { } depot ? $"to {plan.NameOf(depot)}" : "to its last stop";
        string vehicle = string.Join(", ", [plan.Title(route), .. Itinerary.Crew(route)]);
        terminal.Line($"  {vehicle}: from {plan.NameOf(route.Type.Start)}{At(route.Departure)} {end}{At(route.End)}, "
            + $"distance {plan.Length(route.Distance)}, load {plan.Amounts(load => route.StartLoad[load])}"
            + (route.Break is { } rest ? $", break {plan.Period(rest.Start, rest.End)}" : "")
            + (plan.HasRisks ? $", risk of a refill {Itinerary.Percent(route.Risk)}" : ""));
    }

    private static void PrintStopTimes(Terminal terminal, Itinerary plan, ScheduledRoute route)
    {
        int width = Math.Min(WidestName, route.Visits.Max(visit => plan.NameOf(visit.Node).Length));
        foreach (Visit visit in route.Visits)
        {
            string hours = plan.Hours(visit.Node) is { Length: > 0 } open ? $"  (open {open})" : "";
            string name = plan.NameOf(visit.Node).PadRight(width);
            string shipment = plan.ShipmentAt(visit.Node) is { Length: > 0 } partner ? $"  (shipment {partner})" : "";
            terminal.Line(
                $"    {(visit.IsReload ? "load" : "stop")} {name}  arrive {plan.Time(visit.Arrival)}  start {plan.Time(visit.Start)}"
                + $"  leave {plan.Time(visit.Departure)}{hours}{shipment}");
        }
    }

    private static string Ending(StopReason reason) => reason switch
    {
        StopReason.NoImprovement => ", until it stopped improving",
        StopReason.TimeLimit => ", until the time limit",
        StopReason.Target => ", until the target",
        StopReason.Cancelled => ", until interrupted",
        StopReason.Unsolvable => ", since no plan can exist",
        _ => "",
    };
}
