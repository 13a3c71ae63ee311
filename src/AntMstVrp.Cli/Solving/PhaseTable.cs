using System.Text.Json.Nodes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Solving;

namespace AntMstVrp.Cli;

/// <summary>Profiles as <c>profile</c> writes them: for the terminal, as CSV and as JSON.</summary>
internal static class PhaseTable
{
    public static string ToText(InstanceProfile profile)
    {
        string[] notes = ["Times are added up over the threads, and leave out their waiting for each other."];
        if (profile.Runs.Count > 1)
            notes = [.. notes, $"Means of {Describe.Count(profile.Runs.Count, "run")}; SD is the standard deviation between them."];
        return TerminalWriter.Write(Of([profile]) with { Notes = notes }, width: 100);
    }

    public static string ToCsv(IReadOnlyList<InstanceProfile> profiles) => CsvWriter.Write(Of(profiles));

    /// <summary>The object that <c>solve</c> prints, with the phases.</summary>
    public static string ToJson(InstanceProfile profile, ProfiledRun run)
    {
        RunRecord record = RunRecord.Of(profile.Found.Instance, run.Options, run.Result) with { BestKnown = profile.Found.Reference?.Cost };
        JsonNode json = JsonNode.Parse(record.ToJson())!;
        json["phases"] = new JsonArray([.. profile.Phases.Select(phase => new JsonObject
        {
            ["name"] = profile.NameOf(phase),
            ["seconds"] = run.Profile[phase].Time.TotalSeconds,
            ["share"] = run.ShareOf(phase),
            ["calls"] = run.Profile[phase].Calls,
            ["allocatedBytes"] = run.Profile[phase].Bytes,
        })]);
        return json.ToJsonString();
    }

    private static Table Of(IReadOnlyList<InstanceProfile> profiles)
    {
        Line[] lines = [.. profiles.SelectMany(profile => profile.Phases.Select(phase => new Line(profile, phase)))];
        var rows = new Rows<Line>(lines);
        bool isSingle = profiles.All(profile => profile.Runs.Count == 1);
        string totalTime = Numbers.Fixed(lines.Sum(line => line.Time.Mean), 2);
        string totalBytes = Numbers.Fixed(lines.Sum(line => line.Bytes), 0);
        Column Detail(string key, Func<Line, double> value) =>
            rows.Number(key, key, line => Cell.Of(value(line), 0)) with { CsvOnly = true };
        Column[] columns =
        [
            rows.Detail("instance", line => line.Of.Found.Instance.Name),
            Detail("customers", line => line.Of.Found.Instance.CustomerCount),
            rows.Detail("algorithm", line => SearchFlags.NameOf(line.Of.Options.Algorithm)),
            Detail("threads", line => line.Of.Options.ThreadCount),
            Detail("runs", line => line.Of.Runs.Count),
            Detail("iterations", line => line.Of.Over(run => run.Result.Iterations).Mean),
            rows.Text("phase", "Phase", line => Cell.Of(line.Of.NameOf(line.Phase))) with { Footer = "total" },
            rows.Number("ms", "Time ms", line => Cell.Of(line.Time.Mean, 2)) with { Footer = totalTime },
            rows.Number("ms_sd", "SD ms", line => Cell.Of(line.Time.StandardDeviation, 2)) with { CsvOnly = isSingle },
            Detail("ms_min", line => line.Time.Min),
            Detail("ms_max", line => line.Time.Max),
            rows.Number("share", "Share %", line => Cell.Of(line.Share.Mean, 1)),
            rows.Number("share_sd", "SD %", line => Cell.Of(line.Share.StandardDeviation, 1)) with { CsvOnly = isSingle },
            rows.Number("calls", "Calls", line => Cell.Of(line.Calls, 0)),
            rows.Number("us", "us/call", line => Cell.Of(line.Calls == 0 ? null : 1000 * line.Time.Mean / line.Calls, 2)),
            rows.Number("bytes", "Allocated B", line => Cell.Of(line.Bytes, 0)) with { Footer = totalBytes },
        ];
        return new Table("phases", "Phases", columns);
    }

    private sealed record Line(InstanceProfile Of, Phase Phase)
    {
        public Sample Time { get; } = Of.Over(run => run.Profile[Phase].Time.TotalMilliseconds);

        public Sample Share { get; } = Of.Over(run => 100 * run.ShareOf(Phase));

        public double Calls { get; } = Of.Over(run => run.Profile[Phase].Calls).Mean;

        public double Bytes { get; } = Of.Over(run => run.Profile[Phase].Bytes).Mean;
    }
}
