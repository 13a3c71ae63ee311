namespace AntMstVrp.Solving;

/// <summary>The parts of the search that an experiment can leave out, to see what each contributes.</summary>
[Flags]
internal enum TunedParts
{
    None = 0,

    /// <summary>Without it, each thread anneals one solution for the whole budget.</summary>
    Population = 1,

    /// <summary>Without it, overload and overtime cost so much that they are as good as forbidden.</summary>
    SoftCapacity = 2,

    /// <summary>Without it, the same search runs on scalars.</summary>
    Simd = 4,

    /// <summary>The search no longer restarts, so this changes nothing. Stored studies may name it.</summary>
    Restarts = 8,
}
