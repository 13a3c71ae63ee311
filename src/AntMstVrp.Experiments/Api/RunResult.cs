using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments;

/// <summary>One logged run.</summary>
public sealed class RunResult
{
    private readonly RunRecord record;

    internal RunResult(RunRecord record) => this.record = record;

    /// <summary>The instance's name.</summary>
    public string Instance => record.Instance;

    /// <summary>The solver's label.</summary>
    public string Solver => record.Key.Variant;

    /// <summary>The run's seed.</summary>
    public long Seed => record.Seed;

    /// <summary>The checker's price of <see cref="Solution"/>; null when the run failed.</summary>
    public double? Cost => record.Cost;

    /// <summary>Its best feasible solution; null when the run failed.</summary>
    public Solution? Solution => record.Feasible ? record.ToSolution() : null;

    /// <summary>The wall time that it took.</summary>
    public TimeSpan Elapsed => TimeSpan.FromSeconds(record.Seconds);

    /// <summary>Whether its solution came only after the time limit.</summary>
    public bool IsLate => record.IsLate;

    /// <summary>What went wrong, if anything.</summary>
    public string? Message => record.Message;
}
