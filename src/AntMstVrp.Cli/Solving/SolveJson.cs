using System.Diagnostics;
using System.Text;
using System.Text.Json;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>
/// The object of <c>solve --json</c>: the record of a run, and for planners what a run log has no need of.
/// </summary>
internal static class SolveJson
{
    public static string Of(SolveOutcome outcome, SavedFiles saved)
    {
        string record = Record(outcome).ToJson();
        bool isBare = outcome is { Instance.IsPlain: true, Reading.Columns.Count: 0, Result.IsFeasible: true }
            && outcome.Options is { AllowUnserved: false, Initial: null };
        return isBare && saved.IsEmpty ? record : Extended(record, json =>
        {
            if (!isBare)
                WritePlan(json, outcome);
            saved.WriteTo(json);
        });
    }

    private static RunRecord Record(SolveOutcome outcome)
    {
        using var process = Process.GetCurrentProcess();
        return RunRecord.Of(outcome.Instance, outcome.Options, outcome.Result) with
        {
            BestKnown = outcome.Reference?.Cost,
            Seconds = RunRecord.Round(outcome.Elapsed),
            CpuSeconds = RunRecord.Round(Environment.CpuUsage.TotalTime),
            PeakBytes = process.PeakWorkingSet64 is > 0 and long peak ? peak : null,
        };
    }

    private static string Extended(string record, Action<Utf8JsonWriter> writeMore)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer))
        using (var members = JsonDocument.Parse(record))
        {
            json.WriteStartObject();
            foreach (JsonProperty member in members.RootElement.EnumerateObject())
                member.WriteTo(json);
            writeMore(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }

    private static void WritePlan(Utf8JsonWriter json, SolveOutcome outcome)
    {
        PlanJson.WriteReading(json, outcome.Reading);
        json.WriteList("unserved", outcome.Result.Unserved, json.WriteNumberValue);
        if (outcome.Plan is not null)
            new PlanJson(json, outcome.Plan).WriteSchedule();
        WriteObstacles(json, outcome.Result);
        if (outcome.KeptFaults is { Count: > 0 } faults)
            json.WriteList("faults", faults, json.WriteStringValue);
        if (outcome.Result.Replan is { } replan)
            WriteReplan(json, replan);
    }

    private static void WriteReplan(Utf8JsonWriter json, Replan replan)
    {
        json.WriteStartObject("replan");
        json.WriteList("dropped", replan.Dropped, json.WriteStringValue);
        json.WriteList("repeated", replan.Repeated, json.WriteNumberValue);
        json.WriteList("takenOut", replan.TakenOut, json.WriteNumberValue);
        json.WriteList("inserted", replan.Inserted, json.WriteNumberValue);
        json.WriteList("moved", replan.Moved, json.WriteNumberValue);
        json.WriteList("leftOut", replan.LeftOut, json.WriteNumberValue);
        json.WriteEndObject();
    }

    private static void WriteObstacles(Utf8JsonWriter json, SolveResult result)
    {
        if (result.Advice is null)
            return;
        json.WriteString("advice", result.Advice);
        json.WriteObjects("obstacles", result.Obstacles, obstacle =>
        {
            json.WriteString("rule", JsonNamingPolicy.CamelCase.ConvertName(obstacle.Rule.ToString()));
            json.WriteList("stops", obstacle.Stops, json.WriteNumberValue);
            json.WriteString("message", obstacle.Message);
        });
    }
}
