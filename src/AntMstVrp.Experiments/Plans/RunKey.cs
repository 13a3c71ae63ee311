namespace AntMstVrp.Experiments.Plans;

/// <summary>Names a run within a plan: the instance's name, the variant's label and the repetition, from 1.</summary>
internal readonly record struct RunKey(string Instance, string Variant, int Run)
{
    public override string ToString() => FormattableString.Invariant($"{Instance} {Variant} run {Run}");
}
