namespace AntMstVrp.Kernels;

/// <summary>A test of one vector of nodes at a time.</summary>
internal interface INodeFilter
{
    /// <summary>The nodes in a vector.</summary>
    static abstract int Count { get; }

    /// <summary>Bit i is set when node <paramref name="first"/> + i passes.</summary>
    uint Test(int first);
}
