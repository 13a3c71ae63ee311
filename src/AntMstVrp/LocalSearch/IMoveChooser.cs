namespace AntMstVrp.LocalSearch;

/// <summary>Picks among the moves of a <see cref="GranularScan"/>.</summary>
internal interface IMoveChooser
{
    /// <summary>Only moves that cost less are offered.</summary>
    double Bound { get; }

    void Offer(in Move move, double price);
}
