namespace AntMstVrp;

/// <summary>The search to run.</summary>
public enum Algorithm
{
    /// <summary>The solver to plan routes with. It is not the paper's algorithm.</summary>
    Tuned,

    /// <summary>The paper's ant colony, guided by a spanning tree.</summary>
    AcoMst,

    /// <summary>The paper's ant colony without the tree and the weights.</summary>
    Aco,
}
