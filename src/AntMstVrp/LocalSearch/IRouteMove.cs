namespace AntMstVrp.LocalSearch;

/// <summary>A kind of move between two routes.</summary>
internal interface IRouteMove
{
    /// <summary>
    /// Makes improving moves found from one route, and says whether there were any. When this fails for every route,
    /// no improving move of its kind is left.
    /// </summary>
    bool Improve(int route);
}
