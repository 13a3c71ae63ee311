namespace AntMstVrp.Experiments.Plans;

/// <summary>
/// Two plans cannot be joined. The message names the difference, and the caller adds where and what to do.
/// </summary>
/// <param name="difference">As in <c>rho of aco: 0.8 against 0.5</c>.</param>
/// <param name="label">The solver that differs, if it is a solver.</param>
/// <param name="isOfCode">Whether only its code differs, and not its settings.</param>
internal sealed class PlanConflictException(string difference, string? label = null, bool isOfCode = false) : Exception(difference)
{
    public string? Label => label;

    public bool IsOfCode => isOfCode;
}
