using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>A customer's arcs and cost at each position of the route that is being scanned.</summary>
internal sealed class InsertionCosts(int stops)
{
    private readonly FlatMatrix rows = new(3, stops + 2);

    public int Customer { get; set; }

    public ref float ArcsIn => ref rows[0, 0];

    public ref float ArcsOut => ref rows[1, 0];

    public ref float Costs => ref rows[2, 0];
}
