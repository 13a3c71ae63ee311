namespace AntMstVrp.Kernels;

/// <summary>
/// A vector of floats. Kernels are written once against this, and the JIT compiles them for each width.
/// No operation's result depends on the width.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf Broadcast(float value);

    /// <summary>Reads without a bounds check: arrays are padded for it.</summary>
    static abstract TSelf Load(ref readonly float source, int offset);

    /// <summary>Reads a pinned table at whole indices, without a bounds check.</summary>
    static abstract TSelf Gather(ref readonly float table, TSelf indices);

    /// <summary>Writes without a bounds check.</summary>
    static abstract void Store(TSelf value, ref float destination, int offset);

    /// <summary>
    /// a · b + c. This alone may round differently on another processor, so it is only for bounds with slack.
    /// </summary>
    static abstract TSelf MultiplyAddEstimate(TSelf a, TSelf b, TSelf c);

    static abstract TSelf Sqrt(TSelf value);

    /// <summary>Undefined for NaN.</summary>
    static abstract TSelf Min(TSelf a, TSelf b);

    /// <summary>Undefined for NaN.</summary>
    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>Bit i is set where lane i of <paramref name="a"/> is below that of <paramref name="b"/>.</summary>
    static abstract uint LessThan(TSelf a, TSelf b);

    /// <summary>0, 1, 2, …</summary>
    static abstract TSelf Indices();

    /// <summary>
    /// Lane i comes from <paramref name="set"/> where bit i is set, and otherwise from <paramref name="clear"/>.
    /// </summary>
    static abstract TSelf Select(uint bits, TSelf set, TSelf clear);

    /// <summary>In each lane, <c>a &lt; b ? less : otherwise</c>.</summary>
    static abstract TSelf SelectLess(TSelf a, TSelf b, TSelf less, TSelf otherwise);

    /// <summary>The largest lane, in every lane. Undefined for NaN.</summary>
    static abstract TSelf MaxAcross(TSelf value);

    static abstract float First(TSelf value);

    /// <summary>
    /// The bits of <paramref name="set"/> where <paramref name="mask"/> has ones, else those of
    /// <paramref name="clear"/>.
    /// </summary>
    static abstract TSelf Splice(TSelf mask, TSelf set, TSelf clear);

    /// <summary>
    /// Moves <paramref name="current"/> up one lane; the last lane of <paramref name="previous"/> comes in first.
    /// </summary>
    static abstract TSelf ShiftIn(TSelf previous, TSelf current);

    /// <summary>The least lane. Undefined for NaN.</summary>
    static abstract float Least(TSelf value);
}
