using AntMstVrp.Solving;

namespace AntMstVrp.Tuned.Regions;

/// <summary>Some pieces as a small problem of their own, in a numbering of their own.</summary>
internal sealed class Region(List<Piece> pieces)
{
    public List<Piece> Pieces { get; } = pieces;

    public int Customers { get; } = pieces.Sum(piece => piece.Stops.Length);

    /// <summary>The vehicles that it may add, or −1 if it must give one up.</summary>
    public int ExtraVehicles { get; set; }

    /// <summary>The routes that it added.</summary>
    public List<Piece> Added { get; } = [];

    /// <summary>The free capacity of its whole routes.</summary>
    public long Room(LoadUnits loads) => Pieces.Where(piece => piece.IsWholeRoute).Sum(piece => loads.Capacity - Pricing.Load(loads, piece.Stops));

    public bool CanSpareVehicle(LoadUnits loads) => Pieces.Count(piece => piece.IsWholeRoute) > 1 && Room(loads) >= loads.Capacity;

    /// <summary>The search space, and the present routes in it. A route that is given up comes after the last frame.</summary>
    public (SearchSpace Space, int[][] Routes) Open(Instance instance, LoadUnits loads)
    {
        if (ExtraVehicles < 0)
        {
            Piece lightest = Pieces.Where(piece => piece.IsWholeRoute).MinBy(piece => Pricing.Load(loads, piece.Stops))!;
            Pieces.Remove(lightest);
            Pieces.Add(lightest);
        }
        List<int> nodes = [0];
        int[][] routes = [.. Pieces.Select(piece => Array.ConvertAll(piece.Stops, Number))];
        var frames = new RouteFrame[Pieces.Count + ExtraVehicles];
        for (int i = 0; i < Math.Min(frames.Length, Pieces.Count); i++)
            frames[i] = Pieces[i].Frame with { Start = Number(Pieces[i].Frame.Start), End = Number(Pieces[i].Frame.End) };
        return (new SearchSpace(instance, loads, [.. nodes], Customers, frames), routes);

        int Number(int node)
        {
            if (node == 0)
                return 0;
            nodes.Add(node);
            return nodes.Count - 1;
        }
    }

    /// <summary>Writes a solution of the search space back into the pieces.</summary>
    public void Close(SearchSpace space, Routing routing)
    {
        int[][] routes = Array.ConvertAll(routing.Routes, route => Array.ConvertAll(route, customer => space.Nodes[customer]));
        for (int i = 0; i < Pieces.Count; i++)
            Pieces[i].Stops = i < routes.Length ? routes[i] : [];
        Added.AddRange(routes.Skip(Pieces.Count).Select(route => new Piece(route, default)));
    }
}
