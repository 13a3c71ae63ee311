namespace AntMstVrp.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>
    /// No feasible solution was found, <c>verify</c> rejects, or a repeated run differs from its log.
    /// </summary>
    public const int Infeasible = 1;

    /// <summary><c>profile</c> found a phase slower than its baseline.</summary>
    public const int Slower = 1;

    public const int BadInput = 2;

    public const int Interrupted = 130;
}
