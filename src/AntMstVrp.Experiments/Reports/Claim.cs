namespace AntMstVrp.Experiments.Reports;

/// <summary>One of the paper's claims, in our words, and what an experiment makes of it.</summary>
internal sealed record Claim(string Text, string Measured, Standing Standing)
{
    public string Verdict => Standing switch
    {
        Standing.Holds => "holds",
        Standing.Partly => "holds in part",
        Standing.Fails => "does not hold",
        Standing.Impossible => "impossible",
        _ => "not tested by this run",
    };

    /// <summary>The standing of a claim that has several parts.</summary>
    public static Standing OfParts(params bool[] hold) =>
        hold.All(part => part) ? Standing.Holds : hold.Any(part => part) ? Standing.Partly : Standing.Fails;
}

internal enum Standing
{
    NotTested,
    Holds,

    /// <summary>Some of its parts hold.</summary>
    Partly,
    Fails,

    /// <summary>No run of any algorithm could bear it out.</summary>
    Impossible,
}
