using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>A solver in an experiment, ours or anyone's.</summary>
internal interface ISolverAdapter
{
    Variant Variant { get; }

    /// <summary>Whether it would only repeat another solver's runs. One that would on all is left out.</summary>
    bool IsRedundantOn(LoadedInstance loaded) => false;

    /// <summary>Fails now, before any run, if the solver cannot take the instance.</summary>
    /// <exception cref="ArgumentException">It cannot.</exception>
    void Admit(LoadedInstance loaded);

    /// <summary>
    /// Runs briefly and keeps nothing, so that its code is compiled. Another program starts anew each time.
    /// </summary>
    void WarmUp(LoadedInstance loaded, CancellationToken cancellation)
    {
    }

    /// <summary>Does one run. Another program's failure is a record, not an exception.</summary>
    /// <exception cref="OperationCanceledException">The run was cut short, and must not be logged.</exception>
    RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation);
}
