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
        var json = new Option<bool>("--json") { Description = "Print one JSON object" };
        var flags = new InstanceFlags();
        var command = new Command("verify", "Check and price a solution. Exits with 1 if it is infeasible or its stated cost is wrong.") { instance, solution, json };
        flags.AddTo(command);
        command.SetAction(parsed =>
        {
            FoundInstance found = flags.Load(parsed.GetRequiredValue(instance), parsed, terminal);
            SolutionFile file = SolutionFile.Read(parsed.GetRequiredValue(solution));
            Verdict verdict = Checker.Check(found.Instance, file.Solution);
            string[] faults = file.States(verdict.Cost) ? [.. verdict.Faults] : [.. verdict.Faults, WrongCost(found.Instance, file, verdict.Cost)];
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(Json(found, file, verdict, faults));
            else
                Print(terminal, found, file, verdict, faults);
            return faults.Length == 0 ? ExitCode.Done : ExitCode.Infeasible;
        });
        return command.WithExamples("verify X-n101-k25.vrp X-n101-k25.sol", "verify stops.csv routes.sol --capacity 40 --json");
    }

    private static string WrongCost(Instance instance, SolutionFile file, double cost)
    {
        string fault = Invariant($"the file states cost {file.StatedCost}, but its routes cost {SafeText.Cost(cost)}");
        Rounding other = instance.Rounding == Rounding.Exact ? Rounding.Nearest : Rounding.Exact;
        Instance otherwise = instance.With(instance.Options with { Rounding = other, MaxDuration = null });
        return file.States(Checker.Check(otherwise, file.Solution).Cost) ? $"{fault}; it would be right with --rounding {Describe.Word(other)}" : fault;
    }

    private static void Print(Terminal terminal, FoundInstance found, SolutionFile file, Verdict verdict, string[] faults)
    {
        Describe.Problem(terminal, found.Instance);
        terminal.Field("Routes", Invariant($"{file.Solution.Routes.Length}"));
        terminal.Field("Cost", SafeText.Cost(verdict.Cost));
        if (verdict.IsFeasible)
            Describe.Gap(terminal, found, verdict.Cost);
        foreach (string fault in faults.Take(MostFaultsShown))
            terminal.Field("Fault", fault);
        if (faults.Length > MostFaultsShown)
            terminal.Field("Fault", Invariant($"and {faults.Length - MostFaultsShown} more; --json lists them all"));
        terminal.Field("Verdict", !verdict.IsFeasible ? "rejected: infeasible" : faults.Length > 0 ? "rejected: feasible, but the stated cost is wrong" : "accepted: feasible");
    }

    private static string Json(FoundInstance found, SolutionFile file, Verdict verdict, string[] faults)
    {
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
            if (found.Reference is { } reference)
                json.WriteNumber("bestKnown", reference.Cost);
            json.WriteNumber("vehicles", file.Solution.Routes.Length);
            json.WriteStartArray("faults");
            Array.ForEach(faults, json.WriteStringValue);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.ToArray());
    }
}
