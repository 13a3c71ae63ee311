using System.CommandLine;
using System.Text;
using System.Text.Json;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal static class VerifyCommand
{
    private const int MostFaultsShown = 20;

    public static Command Create(Terminal terminal)
    {
        Argument<string> instance = InstanceFlags.Argument();
        var solution = new Argument<string>("SOLUTION") { Description = "A .sol file, from any solver" };
        var json = Flags.Switch("--json", "Print one JSON object");
        var allowUnserved = Flags.Switch("--allow-unserved", "Accept a solution that leaves stops out, and list them");
        var flags = new InstanceFlags();
        const string Help = "Check and price a solution. Exits with 1 if it is infeasible or its stated cost is wrong.";
        var command = new Command("verify", Help) { instance, solution, json, allowUnserved };
        flags.AddTo(command);
        command.SetAction(parsed =>
        {
            ReadOptions options = flags.Read(parsed, terminal) with { AllowUnserved = parsed.GetValue(allowUnserved) };
            FoundInstance found = flags.Load(parsed.GetRequiredValue(instance), options, parsed, terminal);
            SolutionFile file = SolutionFile.Read(parsed.GetRequiredValue(solution));
            Verdict verdict = Checker.Check(found.Instance, file.Solution, options.AllowUnserved);
            var review = new Review(found, file, verdict);
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(Json(review));
            else
                Print(terminal, review);
            return review.Faults.Length == 0 ? ExitCode.Done : ExitCode.Infeasible;
        });
        return command.WithExamples("verify X-n101-k25.vrp X-n101-k25.sol", "verify stops.csv routes.sol --capacity 40 --json");
    }

    private static string WrongCost(Instance instance, SolutionFile file, double cost)
    {
        string fault = Invariant($"the file states cost {file.StatedCost}, but its routes cost {SafeText.Cost(cost)}");
        foreach (Rounding other in Enum.GetValues<Rounding>().Where(rounding => rounding != instance.Rounding))
        {
            Instance otherwise = instance.With(instance.Options with { Rounding = other, AllowUnserved = true });
            if (file.ScaleOf(otherwise, Checker.Check(otherwise, file.Solution)) is not null)
                return $"{fault}; it would be right with --rounding {Describe.Word(other)}";
        }
        return fault;
    }

    private static void Print(Terminal terminal, Review review)
    {
        (FoundInstance found, SolutionFile file, Verdict verdict) = review;
        string[] faults = review.Faults;
        Describe.Problem(terminal, found.Instance);
        terminal.Field("Routes", Invariant($"{file.Solution.Routes.Length}"));
        if (verdict.IsFeasible)
            Describe.Unserved(terminal, found.Instance, verdict.Unserved);
        terminal.Field("Cost", SafeText.Cost(verdict.Cost));
        if (review.Scale is { } scale and not 1)
        {
            string operation = scale > 1 ? "times" : "divided by";
            double factor = Math.Max(scale, 1 / scale);
            terminal.Field("Stated", Invariant($"{file.StatedCost}, which is the cost {operation} {factor:N0}"));
        }
        if (verdict is { IsFeasible: true, Missed: 0 })
            Describe.Gap(terminal, found, verdict.Cost);
        foreach (string fault in faults.Take(MostFaultsShown))
            terminal.Field("Fault", fault);
        if (faults.Length > MostFaultsShown)
            terminal.Field("Fault", Invariant($"and {faults.Length - MostFaultsShown} more; --json lists them all"));
        string conclusion = !verdict.IsFeasible ? "rejected: infeasible"
            : faults.Length > 0 ? "rejected: feasible, but the stated cost is wrong"
            : "accepted: feasible";
        terminal.Field("Verdict", conclusion);
    }

    private static string Json(Review review)
    {
        (FoundInstance found, SolutionFile file, Verdict verdict) = review;
        string[] faults = review.Faults;
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("instance", found.Instance.Name);
            json.WriteString("rounding", Describe.Word(found.Instance.Rounding));
            json.WriteBoolean("accepted", faults.Length == 0);
            json.WriteBoolean("feasible", verdict.IsFeasible);
            json.WriteNumber("cost", verdict.Cost);
            if (file.StatedCost is { } stated)
                json.WriteNumber("statedCost", stated);
            if (review.Scale is { } scale and not 1)
                json.WriteNumber("statedScale", scale);
            if (found.Reference is { } reference)
                json.WriteNumber("bestKnown", reference.Cost);
            json.WriteNumber("vehicles", file.Solution.Routes.Length);
            json.WriteNumber("distance", verdict.Distance);
            WriteNumbers(json, "routeVehicles", file.Solution.RouteVehicles);
            WriteNumbers(json, "unserved", verdict.Unserved);
            json.WriteStartArray("faults");
            Array.ForEach(faults, json.WriteStringValue);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.ToArray());
    }

    private static void WriteNumbers(Utf8JsonWriter json, string name, IEnumerable<int> numbers)
    {
        json.WriteStartArray(name);
        foreach (int number in numbers)
            json.WriteNumberValue(number);
        json.WriteEndArray();
    }

    /// <summary>The checker's verdict, with the stated cost checked too.</summary>
    private sealed record Review(FoundInstance Found, SolutionFile File, Verdict Verdict)
    {
        public double? Scale => File.ScaleOf(Found.Instance, Verdict);

        public string[] Faults => field ??= Scale is null
            ? [.. Verdict.Faults, WrongCost(Found.Instance, File, Verdict.Cost)]
            : [.. Verdict.Faults];
    }
}
