namespace AntMstVrp;

/// <summary>Which customers an ant frees, starting from one of them.</summary>
public enum FocusRule
{
    /// <summary>The nearest along the arcs of the tree.</summary>
    Tree,

    /// <summary>Its branch, and then the nearest others.</summary>
    Branch,

    /// <summary>The nearest by distance.</summary>
    Distance,
}
