namespace AntMstVrp.Experiments.Plans;

/// <summary>The versions that plans and records are stamped with.</summary>
internal static class Versions
{
    /// <summary>
    /// The version of the stored files. Every release reads all earlier versions, and refuses later ones.
    /// </summary>
    public const int Format = 2;

    public static string Product { get; } = typeof(Solver).Assembly.GetName().Version!.ToString(3);
}
