using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>What was measured of one case.</summary>
/// <param name="Case">The work.</param>
/// <param name="Rounds">At least one. Each has a run of every seed, so rounds differ by noise and not by work.</param>
/// <param name="Probe">The microseconds of the <see cref="MachineProbe"/> between these rounds.</param>
internal sealed record CaseProfile(ProfileCase Case, IReadOnlyList<IReadOnlyList<ProfiledRun>> Rounds, TimeEstimate? Probe)
{
    /// <summary>Beyond this share of waiting for a processor, even CPU times suffer from cold caches.</summary>
    public const double MostWaiting = 0.05;

    /// <summary>One for each seed.</summary>
    public IReadOnlyList<RepeatedRun> Runs { get; } =
        [.. Rounds[0].Select((_, seed) => new RepeatedRun([.. Rounds.Select(round => round[seed])]))];

    /// <summary>Whether not even one round was finished.</summary>
    public bool IsInterrupted => Runs.Count < Case.Seeds || Runs.Any(run => run.First.IsCutShort);

    /// <summary>
    /// Those that were called. The colony shows all of its own, so that runs with and without the tree line up.
    /// </summary>
    public IEnumerable<Phase> Phases => Case.Entry.Phases
        .Union(Enum.GetValues<Phase>())
        .Where(phase => IsCalled(phase) || (Case.Entry.IsColony && Case.Entry.Phases.Contains(phase)));

    /// <summary>The phases that were called, and then the whole iteration.</summary>
    public IEnumerable<TimedPart> Parts => Phases.Where(IsCalled).Select(PartOf).Append(TimedPart.Iteration);

    public double Iterations => Over(run => run.Iterations).Mean;

    /// <summary>The least of the seeds' costs; infinite when none is feasible.</summary>
    public double Cost => Runs.Min(run => run.First.Result.Cost);

    /// <summary>The share of the phases' wall time for which their threads had no processor.</summary>
    public double Waiting
    {
        get
        {
            ProfiledRun[] all = [.. Rounds.SelectMany(round => round)];
            double waiting = all.Sum(run => run.Profile.Waiting.TotalSeconds);
            return waiting > 0 ? waiting / (waiting + all.Sum(run => run.Seconds)) : 0;
        }
    }

    public bool IsStarved => Waiting > MostWaiting;

    public string NameOf(Phase phase) => PhaseProfile.NameOf(phase, Case.Options.Colony.LocalSearch);

    public TimedPart PartOf(Phase phase) =>
        new(NameOf(phase), run => run.SecondsOf(phase), IsPerRun: phase == Phase.Setup);

    /// <summary>In microseconds; null when it took no time.</summary>
    public TimeEstimate? TimeOf(TimedPart part) => TimeEstimate.Of(Rounds.Select(part.MicrosecondsIn));

    /// <summary>The percentage, as a mean over the seeds.</summary>
    public Sample ShareOf(Phase phase) => Over(run => 100 * run.ShareOf(phase));

    public Sample Over(Func<RepeatedRun, double> measure) => Sample.Of(Runs.Select(measure))!;

    private bool IsCalled(Phase phase) => Runs.Any(run => run.CallsOf(phase) > 0);
}
