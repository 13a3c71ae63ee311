namespace AntMstVrp.Tuned.Evolution;

/// <summary>How an ant treats the solution that it starts from.</summary>
internal enum Temper
{
    /// <summary>It melts it down.</summary>
    Bold,

    /// <summary>It melts it down and, for a while, pays for each vehicle. That finds tight packings, which annealing alone rarely does.</summary>
    Thrifty,

    /// <summary>It keeps its shape: for a start that is good already, or a budget too short to rebuild one.</summary>
    Gentle,
}
