using System.Text.Json.Nodes;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// A row for each case and phase: for the terminal, as the CSV that a baseline is read from, and as JSON.
/// </summary>
internal static class PhaseTable
{
    public const string Interrupted = "interrupted";

    /// <summary>One case, for people to read.</summary>
    public static Table Of(CaseProfile profile)
    {
        PhaseRow[] lines = LinesOf([profile]);
        string clock = Circumstances.Clock == "cpu" ? "CPU times" : "wall times";
        List<string> notes = [$"These are {clock}, added up over the threads, without their waiting for each other."];
        if (profile.Runs.Count > 1)
            notes.Add($"Means of {Phrases.Count(profile.Runs.Count, "run")}; SD is the standard deviation between them.");
        Column[] columns = Measures(new Rows<PhaseRow>(lines), lines, isSingle: profile.Runs.Count == 1);
        if (profile.Rounds.Count > 1)
        {
            notes.Add($"Each time is a trimmed mean of {Phrases.Count(profile.Rounds.Count, "repeat")}; "
                + "Noise is how far its 95% interval reaches above it.");
            columns = [.. columns, new Rows<PhaseRow>(lines).Number("noise", "Noise %", line => Cell.Of(line.Noise, 1))];
        }
        return new Table("phases", profile.IsInterrupted ? $"Phases, {Interrupted}" : "Phases", columns) { Notes = notes };
    }

    /// <param name="profiles">The cases.</param>
    /// <param name="command">The command that does this work again.</param>
    public static string ToCsv(IReadOnlyList<CaseProfile> profiles, string command)
    {
        PhaseRow[] lines = LinesOf(profiles);
        var rows = new Rows<PhaseRow>(lines);
        Column[] first =
        [
            rows.Detail("instance", line => line.Case.InstanceName),
            rows.Figure("customers", line => line.Case.Customers),
            rows.Detail("algorithm", line => line.Case.Variant.Algorithm),
            rows.Figure("threads", line => line.Case.Variant.Threads),
            rows.Figure("runs", line => line.Of.Runs.Count),
            rows.Figure("iterations", line => line.Of.Iterations),
            .. Measures(rows, lines, isSingle: false),
            rows.Detail("variant", line => line.Case.Variant.Label),
            rows.Detail("status", line => line.Of.IsInterrupted ? Interrupted : "complete"),
            .. Estimates(rows),
        ];
        Column[] description =
        [
            .. from key in Circumstances.OfWork(profiles[0].Case).Keys.Except(first.Select(column => column.Key))
               select rows.Detail(key, line => line.Work[key]) with { IsText = key != "seed" },
            rows.Detail("version", _ => Versions.Product),
            rows.Detail("code", line => line.Case.Variant.Fingerprint ?? ""),
            .. Circumstances.OfMachine().Select(fact => rows.Detail(fact.Key, _ => fact.Value)),
            rows.Detail("command", _ => command),
        ];
        return CsvWriter.Write(new Table("phases", "Phases", [.. first, .. description]));
    }

    /// <summary>The object that <c>solve</c> prints, with the phases.</summary>
    public static string ToJson(CaseProfile profile, RepeatedRun run)
    {
        LoadedInstance loaded = profile.Case.Loaded;
        RunRecord record = RunRecord.Of(loaded.Instance, run.First.Options, run.First.Result);
        JsonNode json = JsonNode.Parse((record with { BestKnown = loaded.Source.Reference?.Cost }).ToJson())!;
        json["variant"] = profile.Case.Variant.Label;
        json["repeats"] = profile.Rounds.Count;
        json["phases"] = new JsonArray([.. profile.Phases.Select(phase => new JsonObject
        {
            ["name"] = profile.NameOf(phase),
            ["seconds"] = run.SecondsOf(phase),
            ["share"] = run.ShareOf(phase),
            ["calls"] = run.CallsOf(phase),
            ["allocatedBytes"] = run.BytesOf(phase),
        })]);
        return json.ToJsonString();
    }

    private static PhaseRow[] LinesOf(IEnumerable<CaseProfile> profiles) =>
        [.. profiles.SelectMany(profile => profile.Phases.Select(phase => new PhaseRow(profile, phase)))];

    private static Column[] Measures(Rows<PhaseRow> rows, PhaseRow[] lines, bool isSingle)
    {
        string totalTime = Numbers.Fixed(lines.Sum(line => line.Time.Mean), 2);
        string totalBytes = Numbers.Fixed(lines.Sum(line => line.Bytes), 0);
        return
        [
            rows.Text("phase", "Phase", line => Cell.Of(line.Of.NameOf(line.Phase))) with { Footer = "total" },
            rows.Number("ms", "Time ms", line => Cell.Of(line.Time.Mean, 2)) with { Footer = totalTime },
            rows.Number("ms_sd", "SD ms", line => Cell.Of(line.Time.StandardDeviation, 2)).ShownIf(!isSingle),
            rows.Figure("ms_min", line => line.Time.Min),
            rows.Figure("ms_max", line => line.Time.Max),
            rows.Number("share", "Share %", line => Cell.Of(line.Share.Mean, 1)),
            rows.Number("share_sd", "SD %", line => Cell.Of(line.Share.StandardDeviation, 1)).ShownIf(!isSingle),
            rows.Number("calls", "Calls", line => Cell.Of(line.Calls, 0)),
            rows.Number("us", "us/call", line => Cell.Of(line.Calls == 0 ? null : 1000 * line.Time.Mean / line.Calls, 2)),
            rows.Number("bytes", "Allocated B", line => Cell.Of(line.Bytes, 0)) with { Footer = totalBytes },
        ];
    }

    private static Column[] Estimates(Rows<PhaseRow> rows) =>
    [
        rows.Figure("repeats", line => line.Of.Rounds.Count),
        rows.Detail("per", line => line.Phase == Phase.Setup ? "run" : "iteration"),
        rows.Figure("estimate_us", line => line.Estimate?.Value),
        rows.Figure("low_us", line => line.Estimate?.Interval()?.Low),
        rows.Figure("high_us", line => line.Estimate?.Interval()?.High),
        rows.Figure("log_error", line => line.Estimate?.Logarithm.StandardError),
        rows.Figure("freedom", line => line.Estimate?.Logarithm.Freedom),
        rows.Figure("wall_ms", line => 1000 * line.Of.Over(run => run.WallSeconds).Mean),
        rows.Figure("waiting", line => 100 * line.Of.Waiting),
        rows.Figure("probe_us", line => line.Of.Probe?.Value),
        rows.Figure("cost", line => double.IsFinite(line.Of.Cost) ? line.Of.Cost : null),
    ];

    private sealed record PhaseRow(CaseProfile Of, Phase Phase)
    {
        public ProfileCase Case => Of.Case;

        public OrderedDictionary<string, string> Work { get; } = Circumstances.OfWork(Of.Case);

        public Sample Time { get; } = Of.Over(run => 1000 * run.SecondsOf(Phase));

        public Sample Share { get; } = Of.ShareOf(Phase);

        public double Calls { get; } = Of.Over(run => run.CallsOf(Phase)).Mean;

        public double Bytes { get; } = Of.Over(run => run.BytesOf(Phase)).Mean;

        public TimeEstimate? Estimate { get; } = Of.TimeOf(Of.PartOf(Phase));

        public double? Noise => 100 * (Estimate?.Interval()?.High / Estimate?.Value - 1);
    }
}
