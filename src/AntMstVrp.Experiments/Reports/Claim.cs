namespace AntMstVrp.Experiments.Reports;

/// <summary>One of the paper's claims, in our words, and what an experiment makes of it.</summary>
internal sealed record Claim(string Text, string Measured, Standing Standing);

internal enum Standing
{
    NotTested,
    Holds,

    /// <summary>One of its two parts holds.</summary>
    Partly,
    Fails,

    /// <summary>No run of any algorithm could bear it out.</summary>
    Impossible,
}
