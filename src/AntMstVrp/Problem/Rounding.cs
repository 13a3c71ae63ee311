namespace AntMstVrp;

/// <summary>What is done to each distance before it is added to a cost.</summary>
public enum Rounding
{
    /// <summary>The distance is used as the metric gives it.</summary>
    Exact,

    /// <summary>The distance is rounded to the nearest integer, halves up.</summary>
    Nearest,

    /// <summary>The distance is cut down to an integer.</summary>
    Truncate,

    /// <summary>The distance and the travel time are cut down to one decimal, as in the DIMACS challenge.</summary>
    Dimacs,
}
