namespace AntMstVrp.Tuned;

/// <summary>How many customers a step removes: about so many in all, and at most so many from one route.</summary>
internal readonly record struct StringSize(double MeanRemoved, double Longest)
{
    public static StringSize Usual => new(MeanRemoved: 10, Longest: 7);

    /// <summary>Enough small orders to make room for a large one.</summary>
    public static StringSize Long => new(MeanRemoved: 15, Longest: 14);
}
