using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>
/// The checker's verdict on a stored plan, with what only its file can get wrong: its stops and its stated cost.
/// </summary>
internal sealed class PlanReview
{
    public PlanReview(FoundInstance found, StoredPlan stored, FileReading reading, bool allowUnserved)
    {
        Found = found;
        File = stored.File;
        Plan = new Itinerary(found.Instance, stored.Solution, reading);
        // A solution file knows its stops by number, and a table by name.
        Verdict = File is null
            ? Plan.Check(allowUnserved)
            : Checker.Check(found.Instance, stored.Solution, allowUnserved);
        Scale = File is null ? 1 : File.ScaleOf(found.Instance, Verdict);
        IsFeasible = Verdict.IsFeasible && stored.UnknownStops.Count == 0;
        Faults = [.. stored.UnknownStops, .. Verdict.Faults, .. Scale is null ? [WrongCost(File!)] : (string[])[]];
    }

    public FoundInstance Found { get; }

    /// <summary>Null for a routes CSV or a workbook.</summary>
    public SolutionFile? File { get; }

    public Itinerary Plan { get; }

    public Verdict Verdict { get; }

    /// <summary>What the stated cost is the true one times; null if it is wrong.</summary>
    public double? Scale { get; }

    public bool IsFeasible { get; }

    public string[] Faults { get; }

    private string WrongCost(SolutionFile file)
    {
        Instance instance = Found.Instance;
        string fault =
            Invariant($"the file states cost {file.StatedCost}, but its routes cost {SafeText.Cost(Verdict.Cost)}");
        foreach (Rounding other in Enum.GetValues<Rounding>().Where(rounding => rounding != instance.Rounding))
        {
            Instance otherwise = instance.With(instance.Options with { Rounding = other, AllowUnserved = true });
            if (file.ScaleOf(otherwise, Checker.Check(otherwise, file.Solution)) is not null)
                return $"{fault}; it would be right with --rounding {Describe.Word(other)}";
        }
        return fault;
    }
}
