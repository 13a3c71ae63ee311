namespace AntMstVrp;

/// <summary>The plan that an ant rebuilds part of.</summary>
public enum KeptPlanRule
{
    /// <summary>The best that this ant has made.</summary>
    Own,

    /// <summary>The best that any ant has made.</summary>
    Best,
}
