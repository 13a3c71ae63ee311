namespace AntMstVrp.Experiments;

/// <summary>A finished <see cref="Study"/>.</summary>
public sealed class StudyResult
{
    internal StudyResult(IReadOnlyList<RunResult> runs, IReadOnlyList<string> warnings, string reportPath)
    {
        Runs = runs;
        Warnings = warnings;
        ReportPath = reportPath;
    }

    /// <summary>
    /// Every run in the folder, those of earlier calls included: by seed, then instance, then solver.
    /// </summary>
    public IReadOnlyList<RunResult> Runs { get; }

    /// <summary>
    /// What was amiss, a line each: failed or late runs, mixed builds, routes that could not be checked again.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The report's page. The tables and the log are beside it.</summary>
    public string ReportPath { get; }
}
