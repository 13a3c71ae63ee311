namespace AntMstVrp;

/// <summary>The customer from which an ant starts to free others.</summary>
public enum FocusSeed
{
    /// <summary>Any.</summary>
    Random,

    /// <summary>One that has other neighbours in another ant's plan.</summary>
    Disagreement,
}
