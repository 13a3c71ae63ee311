using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;

namespace AntMstVrp.Experiments.Reports;

/// <summary>One tidy row for each finished run, for pandas or R.</summary>
internal static class RunsCsv
{
    public const string FileName = "runs.csv";

    // A table of a million runs would take gigabytes.
    private const int RowsAtOnce = 1000;

    public static void Write(Analysis analysis, TextWriter writer, CancellationToken cancellation)
    {
        IEnumerable<RunRow> all =
            from result in analysis.Results
            from outcome in result.Outcomes
            from run in outcome.Runs
            select new RunRow(outcome, run);
        foreach ((int index, RunRow[] chunk) in all.Chunk(RowsAtOnce).DefaultIfEmpty([]).Index())
        {
            cancellation.ThrowIfCancellationRequested();
            string lines = CsvWriter.Write(new Table("runs", "Runs", Columns(analysis, new Rows<RunRow>(chunk))));
            int header = lines.IndexOf('\n', StringComparison.Ordinal) + 1;
            writer.Write(lines.AsSpan(index == 0 ? 0 : header));
        }
    }

    private static Column[] Columns(Analysis analysis, Rows<RunRow> rows)
    {
        return
        [
            rows.Detail("instance", row => row.Run.Instance),
            rows.Detail("variant", row => row.Outcome.Variant.Label),
            rows.Detail("solver", row => row.Outcome.Variant.SweptFrom ?? row.Outcome.Variant.Label),
            rows.Detail("algorithm", row => row.Run.Algorithm),
            Whole("run", run => run.Key.Run),
            Whole("seed", run => run.Seed),
            rows.Detail("status", row => Labels.Of(row.Run.Status).Replace(' ', '-')),
            Number("cost", row => row.Run.Cost),
            Number("reference", row => row.Outcome.Result.Reference),
            Number("gap_percent", row => row.Outcome.Result.Gap(row.Run.Cost)),
            Number("primal_integral", row => row.Outcome.IntegralOf(row.Run)),
            Whole("routes", run => run.Feasible ? run.Routes.Length : null),
            Whole("iterations_done", run => run.Iterations),
            Number("seconds", row => row.Run.Seconds),
            Number("cpu_seconds", row => row.Run.CpuSeconds),
            Whole("peak_bytes", run => run.PeakBytes),
            Number("time_limit", row => row.Run.TimeLimit),
            Whole("threads", run => run.Threads),
            .. Notes.Details(rows, row => [row.Outcome]),
            .. Cells.Features(rows, row => row.Outcome.Result.Instance),
            .. Cells.Swept(analysis, rows, row => row.Outcome.Variant),
        ];

        Column Number(string key, Func<RunRow, double?> value) =>
            rows.Number(key, key, row => Cell.Of(value(row), Numbers.Short));

        Column Whole(string key, Func<RunRecord, long?> value) =>
            rows.Number(key, key, row => value(row.Run) is { } whole ? Cell.Of(Numbers.Whole(whole)) : Cell.None);
    }

    private sealed record RunRow(Outcome Outcome, RunRecord Run);
}
