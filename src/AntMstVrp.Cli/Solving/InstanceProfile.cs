using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Charts;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Solving;

namespace AntMstVrp.Cli;

/// <summary>One run, with the cost of its phases.</summary>
internal sealed record ProfiledRun(SolveOptions Options, SolveResult Result, PhaseProfile Profile)
{
    public double Seconds => Enum.GetValues<Phase>().Sum(phase => Profile[phase].Time.TotalSeconds);

    public double ShareOf(Phase phase) => Seconds > 0 ? Profile[phase].Time.TotalSeconds / Seconds : 0;
}

/// <summary>The profiled runs of one instance: at least one, and alike but for their seeds.</summary>
internal sealed record InstanceProfile(FoundInstance Found, IReadOnlyList<ProfiledRun> Runs)
{
    public SolveOptions Options => Runs[0].Options;

    /// <summary>Those that were called. The colony shows all of its own, so that runs with and without the tree line up.</summary>
    public IEnumerable<Phase> Phases => Entry.Phases
        .Where(phase => Entry.IsColony || Runs.Any(run => run.Profile[phase].Calls > 0));

    private AlgorithmEntry Entry => AlgorithmTable.Of(Options.Algorithm);

    public string NameOf(Phase phase) => PhaseProfile.NameOf(phase, Options.Colony.LocalSearch);

    public Sample Over(Func<ProfiledRun, double> measure) => Sample.Of(Runs.Select(measure))!;

    /// <summary>The mean run, for a chart.</summary>
    public PhaseTimes ToTimes() => new(
        Found.Instance.Name, Found.Instance.CustomerCount, Over(run => run.Result.Iterations).Mean,
        new OrderedDictionary<string, double>(
            from phase in Phases
            let seconds = Over(run => run.Profile[phase].Time.TotalSeconds).Mean
            where seconds > 0
            select KeyValuePair.Create(NameOf(phase), seconds)));
}
