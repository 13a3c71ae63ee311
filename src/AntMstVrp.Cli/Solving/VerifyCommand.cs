using System.CommandLine;
using System.Text;
using System.Text.Json;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal sealed class VerifyCommand(Terminal terminal)
{
    // A person mends a table fault by fault, while a solver's wrong solution has them by the thousand.
    private const int MostFaultsOfSolution = 20, MostFaultsOfTable = 200;

    private readonly Argument<string> instance = InstanceFlags.Argument();
    private readonly Argument<string> solution = new("SOLUTION")
    {
        Description = "A .sol file from any solver, or a routes CSV or workbook, which may have been edited",
    };

    private readonly Option<bool> json = Flags.Switch("--json", "Print one JSON object");
    private readonly Option<bool> allowUnserved = Flags.Switch(
        "--allow-unserved", "Accept a solution that leaves stops out, and list them");

    private readonly SolveOutputs outputs = new();
    private readonly InstanceFlags reading = new();

    public static Command Create(Terminal terminal) => new VerifyCommand(terminal).Build().WithExamples(
        "verify X-n101-k25.vrp X-n101-k25.sol",
        "verify stops.csv routes.sol --capacity 40 --json",
        "verify stops.xlsx plan.xlsx --fleet vans.csv --speed 30 --plot plan.html");

    private static string Json(PlanReview review, SavedFiles saved)
    {
        (Instance instance, Solution solution, Verdict verdict) =
            (review.Found.Instance, review.Plan.Solution, review.Verdict);
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("instance", instance.Name);
            json.WriteString("rounding", Describe.Word(instance.Rounding));
            json.WriteBoolean("accepted", review.Faults.Length == 0);
            json.WriteBoolean("feasible", review.IsFeasible);
            json.WriteNumber("cost", verdict.Cost);
            if (review.File?.StatedCost is { } stated)
                json.WriteNumber("statedCost", stated);
            if (review.Scale is { } scale and not 1)
                json.WriteNumber("statedScale", scale);
            if (review.Found.Reference is { } reference)
                json.WriteNumber("bestKnown", reference.Cost);
            json.WriteNumber("vehicles", solution.Routes.Length);
            json.WriteList("routeVehicles", solution.RouteVehicles, json.WriteNumberValue);
            json.WriteList("unserved", verdict.Unserved, json.WriteNumberValue);
            json.WriteList("faults", review.Faults, json.WriteStringValue);
            if (review.File is null)
                new PlanJson(json, review.Plan).WriteRoutes();
            if ((review.File is null || review.Plan.HasRisks || review.Plan.HasBreaks) && review.Plan.CanBeScheduled)
                new PlanJson(json, review.Plan).WriteSchedule();
            else
                json.WriteNumber("distance", verdict.Distance);
            saved.WriteTo(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    private Command Build()
    {
        const string Help = "Check and price a solution. Exits with 1 if it is infeasible or its stated cost is wrong.";
        var command = new Command("verify", Help) { instance, solution, json, allowUnserved };
        outputs.AddPlanOptionsTo(command);
        reading.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        bool mayLeaveOut = parsed.GetValue(allowUnserved);
        outputs.ShareStandardOutput(parsed, terminal, printsJson: parsed.GetValue(json));
        FoundInstance found =
            outputs.LoadChecked(parsed.GetRequiredValue(instance), reading, parsed, terminal, mayLeaveOut);
        StoredPlan stored = outputs.ReadPlan(parsed.GetRequiredValue(solution), found.Instance, mayBeEdited: true);
        var review = new PlanReview(found, stored, outputs.ReadingOf(found.Instance), mayLeaveOut);
        SavedFiles saved = outputs.Write(parsed, review.Plan.CanBeScheduled ? review.Plan : null);
        if (parsed.GetValue(json))
        {
            terminal.Out.WriteLine(Json(review, saved));
        }
        else
        {
            Print(review);
            saved.Print(terminal);
        }
        if (review.File is null && review.Plan.CanBeScheduled)
            SolveReport.WarnOfClosedRoads(terminal, review.Plan);
        saved.PrintFailures(terminal);
        return saved.HasFailures ? ExitCode.BadInput : review.Faults.Length == 0 ? ExitCode.Done : ExitCode.Infeasible;
    }

    private void Print(PlanReview review)
    {
        (FoundInstance found, Itinerary plan, Verdict verdict) = (review.Found, review.Plan, review.Verdict);
        if (review.File is null && plan.CanBeScheduled)
            SolveReport.PrintRoutes(terminal, plan, withStopTimes: false);
        Describe.Problem(terminal, found.Instance);
        terminal.Field("Routes", Invariant($"{plan.Solution.Routes.Length}"));
        if (verdict.IsFeasible)
            Describe.Unserved(terminal, found.Instance, verdict.Unserved);
        if (review.File is null && SafeText.Cost(verdict.Distance) != SafeText.Cost(verdict.Cost))
            terminal.Field("Driven", plan.Length(verdict.Distance));
        terminal.Field("Cost", SafeText.Cost(verdict.Cost));
        SolveReport.PrintRisks(terminal, plan);
        if (review.Scale is { } scale and not 1)
        {
            string operation = scale > 1 ? "times" : "divided by";
            double factor = Math.Max(scale, 1 / scale);
            terminal.Field("Stated", Invariant($"{review.File!.StatedCost}, which is the cost {operation} {factor:N0}"));
        }
        if (review.IsFeasible && verdict.Missed == 0)
            Describe.Gap(terminal, found, verdict.Cost, plan.Solution.Routes.Length);

        int most = review.File is null ? MostFaultsOfTable : MostFaultsOfSolution;
        foreach (string fault in review.Faults.Take(most))
            terminal.Field("Fault", fault);
        if (review.Faults.Length > most)
            terminal.Field("Fault", Invariant($"and {review.Faults.Length - most} more; --json lists them all"));
        string conclusion = !review.IsFeasible ? "rejected: infeasible"
            : review.Faults.Length > 0 ? "rejected: feasible, but the stated cost is wrong"
            : "accepted: feasible";
        terminal.Field("Verdict", conclusion);
    }
}
