namespace AntMstVrp.Tuned;

/// <summary>How costly it is to break a constraint.</summary>
internal enum Strictness
{
    /// <summary>The weights move until each constraint holds in a set share of the steps.</summary>
    Soft,

    /// <summary>They are fixed, and so high that a constraint is broken only for want of any other place.</summary>
    Strict,

    /// <summary>They are higher still, so that a customer is left out instead.</summary>
    Hard,

    /// <summary>
    /// As hard, but leaving a customer out is a soft constraint, whose penalty grows while it is out.
    /// </summary>
    Ejecting,
}
