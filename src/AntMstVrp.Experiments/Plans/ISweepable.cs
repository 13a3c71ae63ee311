namespace AntMstVrp.Experiments.Plans;

/// <summary>A solver's description, whose settings a <see cref="ParameterSweep"/> can vary.</summary>
internal interface ISweepable<TSelf>
{
    /// <summary>Whether it has this setting, and leaves it open.</summary>
    bool Takes(string name);

    /// <summary>Whether this setting can change its runs, given its other settings.</summary>
    bool IsAffectedBy(string name);

    /// <exception cref="ArgumentException">The setting or its value is wrong.</exception>
    TSelf With(string name, string value);
}
