using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Rules;

/// <summary>A customer's legs and cost at each place of the route that is being scanned.</summary>
internal sealed class Places(int customers)
{
    private readonly FlatMatrix rows = new(3, customers + 2);

    public int Customer { get; set; }

    public ref float LegsIn => ref rows[0, 0];

    public ref float LegsOut => ref rows[1, 0];

    public ref float Costs => ref rows[2, 0];
}
