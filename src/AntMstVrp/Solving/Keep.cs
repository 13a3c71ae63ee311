namespace AntMstVrp;

/// <summary>What the search must leave as it is in <see cref="SolveOptions.Initial"/>.</summary>
public enum Keep
{
    /// <summary>Any stop may move.</summary>
    None,

    /// <summary>Every planned stop stays on its vehicle.</summary>
    Vehicles,

    /// <summary>Every planned stop stays on its vehicle, in its order. New stops may come between them.</summary>
    Order,
}
